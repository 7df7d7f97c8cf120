// The register's remarks: which numbers are void, returned, withdrawn or lost, and since when.
import type { CallContext } from "../../../engine/call-context";
import { cellsAfter, inOrder, stands, withFates } from "../../../engine/history";
import { rowsWith } from "../../../engine/needs";
import type { Records } from "../../../engine/records";
import { read } from "../../../engine/storage/load";
import { history } from "../../../engine/system";
import { recordName } from "../../../engine/table";
import { readEarlierYears } from "../../../engine/upkeep/linked-workbook";
import { type Day, dayOfMoment } from "../../../values/days";
import { groupBy } from "../../../values/lists";
import { joined } from "../../../values/text";
import { copies, type Copy, COPY_STATUSES } from "../../catalogue/copies";
import { withdrawalInWords } from "../../catalogue/withdrawals";
import { returns } from "../receipts/returns";

type Listed = Pick<Copy, "accessionNumber" | "status" | "details">;

/** History has the day on which each was voided or lost. It is read only if there are such copies. */
function datesOfLeaving(
  context: CallContext,
  records: Records,
  gone: readonly Listed[],
): (copy: Listed) => Day | null {
  const nameOf = (copy: Listed): string => recordName(copies, copy.accessionNumber);
  const needs = [rowsWith(history, "record", gone.map(nameOf))];
  const everywhere =
    gone.length > 0 ? [...readEarlierYears(context, records, needs), read(context, needs)] : [];
  const stories = groupBy(
    everywhere.flatMap((one) => one.readable(history)),
    ({ record }) => record,
  );
  return (copy) => {
    // Undo voids a number, so an undoing counts for that status. Any other must have been set by a step that stands.
    const line = withFates(inOrder(stories.get(nameOf(copy)) ?? []))
      .filter((one) => one.before && cellsAfter(one).status === COPY_STATUSES.get(copy.status))
      .filter((one) => (copy.status === "void" ? !one.isUndone : stands(one)))
      .pop();
    return line ? dayOfMoment(line.when) : null;
  };
}

/** Needs `returns`, `withdrawals` and `files` read. */
export function remarker(
  context: CallContext,
  records: Records,
  all: readonly Listed[],
): (copy: Listed) => string | null {
  const isGone = ({ status }: Listed): boolean => status === "void" || status === "lost";
  const dateOf = datesOfLeaving(context, records, all.filter(isGone));
  return (copy) => {
    if (copy.status === "withdrawn") return withdrawalInWords(records, copy.accessionNumber);
    const number = copy.details.set ?? copy.accessionNumber;
    const returned = copy.status === "returned" ? records.find(returns, number) : undefined;
    if (!returned && !isGone(copy)) return null;
    const what = joined(
      [COPY_STATUSES.get(copy.status), records.show(returned?.date ?? dateOf(copy))],
      " on ",
    );
    return joined(
      [
        joined([what, returned?.reason], ": "),
        returned?.replacement && `Replaced by ${returned.replacement}`,
      ],
      ". ",
    );
  };
}
