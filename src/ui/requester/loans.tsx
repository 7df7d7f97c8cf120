// A reader's loans, and their button to recall a book.
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { MyLoans } from "../../library/app/readers/my-loans";
import type { ReaderAnswered } from "../../library/app/readers/reader-calls";
import { newSubmissionId, visit } from "../server";

function nameOf({ name, number }: MyLoans): string {
  return `${name} (${number})`;
}

/** `isShared`: other members have the same address, so the heading says whose these are. */
export function Loans({ member, isShared }: { member: MyLoans; isShared: boolean }): JSX.Element {
  const { owes, suspension, books } = member;
  const heading = isShared ? `Loans of ${nameOf(member)}` : "My loans";
  return (
    <section aria-label={heading}>
      <h2>{heading}</h2>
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

interface RecallProps {
  readonly linkKey: string;
  readonly copy: string;
  readonly title: string;
  readonly member: MyLoans;
  readonly members: readonly MyLoans[];
  readonly onRecalled: () => void;
}

/** Members who share an address have a button each. */
export function RecallButton({
  copy,
  title,
  member,
  members,
  linkKey,
  onRecalled,
}: RecallProps): JSX.Element {
  const [id] = useState(newSubmissionId);
  const [answer, setAnswer] = useState<ReaderAnswered<"recall"> | "sending">();
  async function recall(): Promise<void> {
    setAnswer("sending");
    const reply = await visit("recall", linkKey, { copy, member: member.number, id });
    setAnswer(reply);
    if (reply.ok) onRecalled();
  }
  const forWhom = members.length > 1 ? ` for ${nameOf(member)}` : "";
  const said = typeof answer === "object" ? answer : null;
  return (
    <div class="recall" role="status">
      {said && <p class={said.ok ? "notice" : "notice wrong"}>{said.ok ? said.message : said.error}</p>}
      {!said?.ok && (
        <button
          type="button"
          aria-label={`Recall ${title}${forWhom}`}
          disabled={answer === "sending"}
          onClick={() => void recall()}
        >
          Recall it{forWhom}
        </button>
      )}
    </div>
  );
}
