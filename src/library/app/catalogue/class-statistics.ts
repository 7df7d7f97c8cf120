// Which parts of the stock are used, and by whom.
import * as field from "../../../engine/fields";
import type { Records } from "../../../engine/records";
import { defineReport } from "../../../engine/report";
import { groupBy, unique } from "../../../values/lists";
import { byNumber, capitalised, codeKey } from "../../../values/text";
import { broadClass } from "../../catalogue/class-range";
import { currentYear } from "../../funds/funds";
import { checkedYear } from "../../funds/years";
import { HELD, useColumns } from "./annual-statistics";
import { isHeld, shelf, staysOf, type Use, usesOf, yearlyReads } from "./yearly-counts";

function byClass(records: Records, uses: readonly Use[]): Map<string, Use[]> {
  const classes = new Map(
    records.skim(shelf).map((copy) => [codeKey(copy.accessionNumber), copy.classNumber]),
  );
  return groupBy(uses, ({ copy }) => broadClass(classes.get(codeKey(copy))));
}

/** A class from which nothing was lent still gets a row. */
function byCategory(uses: readonly Use[] | undefined): [category: string | null, uses: Use[]][] {
  if (!uses) return [[null, []]];
  const groups = groupBy(uses, ({ category }) => capitalised(category?.toLowerCase() ?? "No category"));
  return [...groups].sort(([a], [b]) => byNumber(a, b));
}

export const classStatistics = defineReport({
  name: "class-statistics",
  title: "Stock and loans by class",
  summary: "Each class's copies, and its loans by category of member.",
  empty: "No copy was held then.",
  filters: { year: field.code("Year", { help: "Left empty, this one." }) },
  reads: () => yearlyReads,
  rows(records, filters, context) {
    const year = checkedYear(records, filters.year ?? currentYear(records));
    const stock = staysOf(records).filter((stay) => isHeld(stay, year));
    const held = groupBy(stock, ({ classNumber }) => broadClass(classNumber));
    const lent = byClass(records, usesOf(context, records).get(year) ?? []);
    return unique([...held.keys(), ...lent.keys()])
      .sort(byNumber)
      .flatMap((group) =>
        byCategory(lent.get(group)).map(([category, uses], at) => ({
          group,
          // Only in a class's first row, so that the column adds up.
          held: at === 0 ? (held.get(group)?.length ?? 0) : null,
          category,
          uses,
        })),
      );
  },
  notes: (records, _, { year }) => [`For ${year ?? currentYear(records)}. ${HELD}`],
  totals: ["copiesHeld", "firstLoans", "renewals", "reserveLoans"],
  columns: (shows) => ({
    class: shows.text("Class", (row) => row.group, { groups: true }),
    copiesHeld: shows.number("Copies held", (row) => row.held),
    category: shows.text("Lent to", (row) => row.category),
    ...useColumns(shows),
  }),
});
