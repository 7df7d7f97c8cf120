import * as field from "../../engine/fields";
import { linked, rowsWhere, rowsWith, skim } from "../../engine/needs";
import { defineReport } from "../../engine/report";
import { fits, period } from "../../engine/report-filters";
import { present, unique } from "../../values/lists";
import { within } from "../../values/period";
import { byNumber, joined } from "../../values/text";
import { copies } from "../catalogue/copies";
import { type Withdrawal, withdrawals } from "../catalogue/withdrawals";
import { copiesIn } from "../common/book-words";

const heads = skim(withdrawals, ["list", "date", "reason"]);

const listFilter = field.pick("List", {
  reads: [heads],
  list: (records) =>
    [...new Map(records.skim(heads).map((one) => [one.list, one])).values()]
      .reverse()
      .map(({ list, date, reason }) => ({
        value: list,
        label: list,
        detail: `${records.show(date)} · ${reason}`,
      })),
});

const filters = { list: listFilter, ...period("The day of the withdrawal.") };

function isWanted(
  wanted: field.InputOf<typeof filters>,
  { list, date }: Pick<Withdrawal, "list" | "date">,
): boolean {
  return fits(wanted.list, list) && within(wanted, date);
}

export const writeOffReport = defineReport({
  name: "write-off",
  title: "Write-off list",
  summary: "The copies that were withdrawn, with what each cost, to be signed.",
  empty: "No copy has been withdrawn.",
  signatures: ["Librarian", "Checked by", "Sanctioning authority"],
  filters,
  reads(wanted) {
    const its = rowsWhere(withdrawals, ["list", "date"], (one) => isWanted(wanted, one));
    return [its, rowsWith(copies, "accessionNumber", linked(its, "copy"))];
  },
  rows: (records) =>
    records
      .all(withdrawals)
      .sort((a, b) => byNumber(a.list, b.list) || byNumber(a.copy, b.copy))
      .map((one) => ({ ...one, book: records.find(copies, one.copy), show: records.show.bind(records) })),
  notes(_, rows) {
    const unpriced = rows.filter(({ book }) => !book?.cost).length;
    return present([
      unique(rows.map(({ list }) => list)).length === 1 && `${copiesIn(rows.length)} written off, as below.`,
      unpriced > 0 && `The total leaves out ${copiesIn(unpriced)} whose cost is not on record.`,
    ]);
  },
  totals: ["cost"],
  columns: (shows) => ({
    list: shows.text("List", (row) => row.list, { groups: true }),
    date: shows.day("Date", (row) => row.date, { groups: true }),
    sanction: shows.text("Sanction", (row) => row.sanction, { groups: true }),
    reason: shows.text("Reason", (row) => row.reason, { groups: true }),
    copy: shows.text("Accession number", (row) => row.copy),
    title: shows.text("Title and author", ({ book, title }) =>
      joined([book?.title ?? title, book?.authors], "\n"),
    ),
    accessioned: shows.day("Accessioned on", ({ book }) => book?.date),
    cost: shows.money("Cost", ({ book }) => book?.cost),
    remarks: shows.text(
      "Remarks",
      ({ restoredOn, show }) => restoredOn && `Back in stock on ${show(restoredOn)}`,
    ),
  }),
});
