import { defineAction } from "../../engine/action";
import type { Draft } from "../../engine/draft";
import * as field from "../../engine/fields";
import { amountIn, type Partly } from "../../engine/input";
import { whole } from "../../engine/needs";
import type { Records } from "../../engine/records";
import { eachRow, refuse } from "../../engine/refusal";
import { addDays, addMonths } from "../../values/days";
import { unique } from "../../values/lists";
import { minus, type Money, negated, plainAmount, plus, rounded, showAmount, zero } from "../../values/money";
import { counted, joined, sameCode } from "../../values/text";
import { currentYear, type Fund, funds } from "./funds";
import { availableOf, post } from "./ledger";
import { checkedYear, closingOf, isClosed, lastMonthOf, openYear, yearAfter } from "./years";

function openYears(records: Records): string[] {
  return unique(records.readable(funds).map((fund) => fund.year))
    .filter((year) => year <= currentYear(records) && !isClosed(records, year))
    .sort();
}

const yearToClose: field.Options = {
  reads: [whole(funds)],
  list: (records) => openYears(records).map((year) => ({ value: year, label: year })),
};

const anyFund: field.Options = {
  reads: [whole(funds)],
  list: (records) => [
    ...new Map(
      records.readable(funds).map(({ code, name }) => [code, { value: code, label: name, detail: code }]),
    ).values(),
  ],
};

const fields = {
  year: field.required(field.pick("Year to close", yearToClose, { refills: true })),
  carryBalances: field.flag("Carry the balances forward", {
    refills: true,
    help: "What each fund has not spent is added to its new allocation.",
  }),
  allocations: field.optional(
    field.rows(
      "Next year's funds",
      {
        fund: field.required(field.pick("Fund", anyFund)),
        allocation: field.amount("New allocation", {
          refills: true,
          help: "Left empty, the same as before.",
        }),
      },
      {
        help: "Every fund that is not retired is carried on. One that is taken off this list keeps its allocation.",
      },
    ),
  ),
  preview: field.flag("Preview", {
    scriptsOnly: true,
    help: "Says what would happen, and changes nothing. The form always shows this.",
  }),
};

interface Move {
  readonly old: Fund;
  /** The same fund in the next year, if staff have already opened it. */
  readonly next: Fund | undefined;
  readonly year: string;
  readonly allocation: Money;
  readonly carried: Money;
}

/** The allocation without any balance brought forward. This is the default for the next year. */
function granted(fund: Fund): Money {
  return minus(fund.allocated, fund.broughtForward);
}

function ifEarly(records: Records, year: string): string[] {
  return year === currentYear(records)
    ? [`${year} has not ended. Once it is closed, nothing can be ordered until the next year begins.`]
    : [];
}

/**
 * The balance carried forward is allocated less spent. It includes committed money, because open orders move
 * to the new year too.
 */
function movesFor(records: Records, year: string, input: Partly<field.InputOf<typeof fields>>): Move[] {
  const home = records.library.currency;
  const nextYear = openYear(records, yearAfter(records, year));
  // A void or an undoing may have committed a retired fund's money again, and that must not be dropped.
  const going = records.where(funds, "year", year).filter((old) => !old.retired || old.committed.units !== 0);
  return going.map((old) => {
    const next = records.find(funds, [old.code, nextYear]);
    const typed = input.allocations?.find((row) => sameCode(row.fund, old.code))?.allocation;
    const allocation = typed ? rounded(typed, home) : granted(next ?? old);
    return {
      old,
      next,
      year: nextYear,
      allocation,
      carried: input.carryBalances ? minus(old.allocated, old.spent) : zero(home),
    };
  });
}

function describe({ old, next, year, allocation, carried }: Move): string[] {
  const none = zero(allocation.currency);
  const available = availableOf({
    allocated: plus(allocation, carried),
    committed: plus(old.committed, next?.committed ?? none),
    spent: next?.spent ?? none,
  });
  const brought = joined([
    `${showAmount(allocation)} allocated`,
    carried.units !== 0 && `${showAmount(carried)} carried forward`,
    `${showAmount(old.committed)} of open orders moved`,
  ]);
  return [
    `${old.year} closes with ${showAmount(old.spent)} spent of ${showAmount(old.allocated)}.`,
    `${year} has ${brought}, and so ${showAmount(available)} available.`,
  ];
}

function rollOne(draft: Draft, { old, year, allocation, carried }: Move): void {
  const { code, name, department, address, retired } = old;
  const next =
    draft.find(funds, [code, year]) ?? draft.add(funds, { code, year, name, department, address, retired });
  post(draft, next, { allocated: minus(allocation, granted(next)), cause: "Allocation" });
  post(draft, old, { committed: negated(old.committed), cause: `Open orders moved to ${year}` });
  post(draft, next, { committed: old.committed, cause: `Open orders moved from ${old.year}` });
  post(draft, next, { allocated: carried, cause: `Balance carried from ${old.year}` });
  draft.update(funds, next, { broughtForward: plus(next.broughtForward, carried) });
}

export const rollOver = defineAction({
  name: "roll-over",
  title: "Close the year",
  role: "administrator",
  summary:
    "Makes next year's funds, moves the open orders to them at the same value, and closes the old year.",
  wide: true,
  instead: "Make any correction in the open year.",
  fields,
  reads: () => [whole(funds)],
  decide(input, draft) {
    const year = checkedYear(draft, input.year);
    if (isClosed(draft, year)) return { message: `${year} has been closed already. Nothing was changed.` };
    if (year > currentYear(draft)) refuse(`Year ${year} has not begun, so it cannot be closed.`, "year");
    eachRow("allocations", input.allocations ?? [], ({ fund, allocation }) => {
      draft.get(funds, [fund, year], "fund");
      if (allocation) amountIn(draft.library.currency, allocation, "New allocation", "allocation");
    });
    const moves = movesFor(draft, year, { ...input, allocations: input.allocations ?? [] });
    const closing = draft.where(funds, "year", year);
    if (closing.length === 0) refuse(`Year ${year} has no funds to close.`, "year");
    const figures = [
      ...moves.map((move) => `${move.old.name}: ${describe(move).join(" ")}`),
      ...ifEarly(draft, year),
    ];
    if (input.preview) return { message: ["This is a preview. Nothing was changed.", ...figures].join("\n") };
    if (draft.today < lastMonthOf(draft, year))
      draft.warn(
        `${year} runs until ${draft.show(addDays(addMonths(lastMonthOf(draft, year), 1), -1))}. If you close it now, nothing can be ordered until the next year begins.`,
        "year",
      );
    for (const move of moves) rollOne(draft, move);
    for (const old of closing) draft.update(funds, old, { closed: true }, "Year closed");
    draft.affects(closingOf(year));
    return {
      message: [`${year} is closed, and ${counted(moves.length, "fund")} carried on.`, ...figures].join("\n"),
      next: [{ label: "Print the funds", report: "funds" }],
    };
  },
  form: {
    reads: () => [whole(funds)],
    fill(input, records) {
      const year = input.year ?? openYears(records)[0];
      if (!year || !openYears(records).includes(year))
        return { notes: { year: ["There is no open year to close."] } };
      const moves = movesFor(records, year, input);
      return {
        values: {
          year,
          allocations: moves.map(({ old, next }) => ({
            fund: old.code,
            allocation: plainAmount(granted(next ?? old)),
          })),
        },
        notes: {
          year: ifEarly(records, year),
          ...Object.fromEntries(moves.map((move) => [`allocations.${move.old.code}`, describe(move)])),
        },
      };
    },
  },
});
