// The checks that a request passes whether it is typed, edited or imported.
import type { Draft } from "../../../engine/draft";
import { amountIn } from "../../../engine/input";
import { type Need, whole } from "../../../engine/needs";
import type { Records } from "../../../engine/records";
import { refuse } from "../../../engine/refusal";
import type { Decimal } from "../../../values/decimal";
import { agents, getWorkingAgent } from "../../agents/agents";
import { warnIfIsbnMistyped } from "../../common/book-fields";
import { subjects } from "../../common/subjects";
import { fundCode, funds } from "../../funds/funds";
import type { Entry } from "./entry-fields";
import type { Request } from "./requests";

export const entryReads: readonly Need[] = [whole(funds), whole(subjects), whole(agents)];

/** The fund, subject group and agent that were named, by their codes as they are on file. */
export function namedRecords(
  records: Records,
  { fund, subject, agent }: Partial<Pick<Entry, "fund" | "subject" | "agent">>,
): Partial<Request> {
  return {
    fund: fund && fundCode(records, fund),
    subject: subject && records.get(subjects, subject, "subject").code,
    agent: agent && getWorkingAgent(records, agent).code,
  };
}

export function priced(
  price: Decimal | null | undefined,
  currency: string,
): Pick<Request, "price" | "currency"> {
  return { currency, price: price ? amountIn(currency, price, "Price", "price") : null };
}

export function checkEntry(
  draft: Draft,
  { isbn, kind, use, date }: Partial<Pick<Entry, "isbn" | "kind" | "use" | "date">>,
): void {
  if (kind === "gift" && use === "personal")
    refuse(
      "A gift goes into the catalogue, so its use cannot be personal. Change the kind or the use.",
      "use",
    );
  if (date && date > draft.today)
    refuse("Requested on is in the future. Enter today's date or an earlier one.", "date");
  warnIfIsbnMistyped(draft, isbn);
}
