import type { CallContext } from "../../engine/call-context";
import { type Letter, LETTER_STATUSES } from "../../engine/letters/tables";
import type { Records } from "../../engine/records";
import { joined } from "../../values/text";

export interface LetterSummary extends Pick<Letter, "id" | "status" | "problem" | "pdf" | "to"> {
  readonly title: string;
  readonly date: string;
  readonly statusName: string;
}

export function summaryOf({ letterKinds }: CallContext, records: Records, letter: Letter): LetterSummary {
  const { id, status, problem, pdf, to } = letter;
  const kind = letterKinds.find((one) => one.kind === letter.kind)?.title ?? letter.kind;
  const title = joined([joined([kind, letter.reference], " "), letter.name], ", to ");
  return {
    id,
    status,
    problem,
    pdf,
    to,
    title,
    date: records.show(letter.date),
    statusName: LETTER_STATUSES.get(status) ?? status,
  };
}
