// A reader's loans, and the box that says whether a book is in.
import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import type { MyLoans } from "../../library/app/readers/my-loans";
import type { ReaderAnswered } from "../../library/app/readers/reader-calls";
import { newSubmissionId, visit } from "../server";

export function Loans({ owes, suspension, books }: MyLoans): JSX.Element {
  return (
    <section aria-labelledby="loans">
      <h2 id="loans">My loans</h2>
      {suspension && <p class="notice wrong">You cannot borrow for now: {suspension}.</p>}
      {owes && <p class="notice caution">You owe {owes}.</p>}
      {books.length === 0 && <p class="quiet">You have no books out.</p>}
      {books.map(({ title, status, late }) => (
        <article class="request">
          <p class={late ? "status is-late" : "status"}>{status}</p>
          <h3>{title}</h3>
        </article>
      ))}
    </section>
  );
}

interface Props {
  readonly linkKey: string;
  readonly isMember: boolean;
  readonly onRecalled: () => void;
}

function RecallButton({
  copy,
  title,
  linkKey,
  onRecalled,
}: Props & { copy: string; title: string }): JSX.Element {
  const [id] = useState(newSubmissionId);
  const [answer, setAnswer] = useState<ReaderAnswered<"recall"> | "sending">();
  async function recall(): Promise<void> {
    setAnswer("sending");
    setAnswer(await visit("recall", linkKey, { copy, id }));
    onRecalled();
  }
  const said = typeof answer === "object" ? answer : null;
  return (
    <div role="status">
      {said && <p class={said.ok ? "notice" : "notice wrong"}>{said.ok ? said.message : said.error}</p>}
      {!said?.ok && (
        <button
          type="button"
          aria-label={`Recall ${title}`}
          disabled={answer === "sending"}
          onClick={() => void recall()}
        >
          Recall it
        </button>
      )}
    </div>
  );
}

export function IsItIn(props: Props): JSX.Element {
  const box = useRef<HTMLInputElement>(null);
  const [answer, setAnswer] = useState<ReaderAnswered<"look"> | "looking">();
  async function look(event: Event): Promise<void> {
    event.preventDefault();
    setAnswer("looking");
    setAnswer(await visit("look", props.linkKey, { query: box.current?.value ?? "" }));
  }
  const said = typeof answer === "object" ? answer : null;
  return (
    <section aria-labelledby="look">
      <h2 id="look">Is it in?</h2>
      <form class="look" role="search" onSubmit={(event) => void look(event)}>
        <input
          ref={box}
          type="search"
          aria-label="Title, author or class number"
          placeholder="Title, author or class number"
        />
        <button type="submit" disabled={answer === "looking"}>
          Look
        </button>
      </form>
      <p class="quiet" role="status">
        {said &&
          (!said.ok
            ? said.error
            : said.more
              ? "These are the first. Add a word to narrow them down."
              : said.found.length === 0 && "Nothing was found.")}
      </p>
      {said?.ok &&
        said.found.map(({ title, status, detail, copy }) => (
          <article class="request" key={detail}>
            <p class={copy ? "status is-suggestion" : "status"}>{status}</p>
            <h3>{title}</h3>
            <p class="quiet">{detail}</p>
            {copy && props.isMember && <RecallButton {...props} {...{ copy, title }} />}
          </article>
        ))}
    </section>
  );
}
