// The readers' page: the catalogue, and for a known reader their own things. Either may come without the other.
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Answer, Failure } from "../../engine/protocol";
import { visit } from "../server";
import { Catalogue } from "./catalogue/catalogue";
import { RecallButton } from "./loans";
import { OwnThings } from "./own-things";
import { Trouble } from "./trouble";

interface Asked<T> {
  readonly answer?: T;
  readonly failure?: Failure;
  readonly load: () => void;
}

/** An answer that cannot be brought up to date just now stays on show, so that a reader keeps it. */
function useAnswer<T extends object>(ask: () => Promise<Answer<T>>): Asked<T> {
  const [answer, setAnswer] = useState<T>();
  const [failure, setFailure] = useState<Failure>();
  async function load(): Promise<void> {
    setFailure(undefined);
    const reply = await ask();
    if (!reply.ok) setFailure(reply);
    if (reply.ok || !reply.mustWait) setAnswer(reply.ok ? reply : undefined);
  }
  useEffect(() => void load(), []);
  return { answer, failure, load: () => void load() };
}

/** `onGiveUp` goes on without a link that has stopped working, in case the catalogue is open to anybody. */
function Closed(props: { failure?: Failure; onRetry: () => void; onGiveUp?: () => void }): JSX.Element {
  const { failure, onRetry, onGiveUp } = props;
  return (
    <main>
      <h1>The library</h1>
      <div role="status">{failure ? <Trouble failure={failure} onRetry={onRetry} /> : "Opening…"}</div>
      {failure && !failure.mustWait && onGiveUp && (
        <button type="button" onClick={onGiveUp}>
          Try the catalogue without the link
        </button>
      )}
    </main>
  );
}

function Page({ linkKey, onGiveUp }: { linkKey: string; onGiveUp?: () => void }): JSX.Element {
  const mine = useAnswer(() => visit("mine", linkKey, {}));
  const catalogue = useAnswer(() => visit("browse", linkKey, {}));
  const [page, front] = [mine.answer, catalogue.answer];
  const retry = (): void => [mine, catalogue].forEach(({ failure, load }) => failure && load());
  const library = (page ?? front)?.library;
  useEffect(() => void (document.title = library ?? document.title), [library]);
  if (!page && !front)
    return <Closed failure={mine.failure && catalogue.failure} onRetry={retry} onGiveUp={onGiveUp} />;

  const recall = (copy: string, title: string): JSX.Element[] | undefined =>
    page?.members.map((member, _, members) => (
      <RecallButton
        key={member.number}
        onRecalled={mine.load}
        {...{ linkKey, copy, title, member, members }}
      />
    ));
  const missing = page ? catalogue.failure : !front?.isStranger && mine.failure;
  return (
    <>
      <header>
        <div>
          <h1>{library}</h1>
          <p>{page?.email ?? "Catalogue"}</p>
        </div>
      </header>
      <main>
        {missing && <Trouble failure={missing} onRetry={retry} />}
        <Catalogue linkKey={linkKey} front={front} recall={recall}>
          {page && <OwnThings page={page} linkKey={linkKey} failure={mine.failure} load={mine.load} />}
        </Catalogue>
        {front?.isStranger && (
          <p class="quiet">
            To see your own loans, or recall a book, open the link in an e-mail from the library.
          </p>
        )}
      </main>
    </>
  );
}

export function MyLibrary({ linkKey }: { linkKey: string }): JSX.Element {
  const [key, setKey] = useState(linkKey);
  return <Page key={key} linkKey={key} onGiveUp={key ? () => setKey("") : undefined} />;
}
