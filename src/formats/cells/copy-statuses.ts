import type { Reading } from "../kind";
import { isPlaceholder, quoted } from "./text";

const STATUSES = Object.entries({
  lost: /^(lost|missing)\b/i,
  withdrawn: /^(withdrawn|weeded|discarded|written.?off|write.?off)\b/i,
  "in-repair": /^(in |under |at )?(repair|binding|bindery)\b/i,
  reference: /^(for )?(ref|reference|not for (loan|issue)|no loan|non.?circulating|library use only)\b/i,
});

/** Loans are not imported, so a copy that is out is simply in stock. */
const IN_STOCK =
  /^(lendable|available|issued|lent|borrowed|active|present|good|ok|(in|out)$|checked (in|out)|on (loan|(the )?shelf)|in (stock|library|circulation))\b/i;

/** Nothing for a copy that can be lent. */
export function statusIn(cell: string): Reading<string | undefined> {
  const value = STATUSES.find(([, words]) => words.test(cell))?.[0];
  if (value || isPlaceholder(cell) || IN_STOCK.test(cell)) return { value };
  return {
    value,
    note: `The status ${quoted(cell)} is left out. Unless another is filled in, the copy can be lent.`,
  };
}
