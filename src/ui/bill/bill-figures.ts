// A bill's figures as it is typed, computed with the same arithmetic that the script uses to post it.
import type { BillFacts } from "../../library/common/protocol";
import { isCurrency } from "../../values/currencies";
import type { Decimal } from "../../values/decimal";
import { present } from "../../values/lists";
import { AmountTooLarge, type Money, plus, sum } from "../../values/money";
import { costsOfLines, coverOf, sharesOfTotal } from "../../values/prepaid";
import { netOf, rateOfBill, totalToPay } from "../../values/reckon-bill";
import { codeKey, counted } from "../../values/text";
import { asMoney, readAmount, readPercent, readRate, readWhole } from "../../values/typed-figures";
import { listOf, textOf } from "../fields/control";
import { type Entries, pathOf, shownAt } from "../forms/entries";

/** A figure is absent until all its inputs have been typed. `nets` and `costs` are keyed by row key. */
export interface BillFigures {
  readonly home: string;
  readonly currency: string;
  readonly nets?: ReadonlyMap<string, Money | null>;
  readonly parts?: Readonly<Record<"lines" | "charges" | "tax" | "discount", Money>>;
  readonly total?: Money;
  /** The total that was typed from the bill. */
  readonly stated?: Money | null;
  readonly rate?: { readonly perUnit: Decimal; readonly isStated: boolean };
  readonly homeTotal?: Money;
  readonly costs?: ReadonlyMap<string, Money | undefined>;
  /** Why figures are absent: `awaiting` if more must be typed, `wrong` if there is a mistake. */
  readonly awaiting?: string;
  readonly wrong?: string;
}

function textAt(entries: Entries, path: string): string {
  return textOf(shownAt(entries, path)).trim();
}

/** A field's text, or the script's suggestion if the field is empty. */
function meantAt(entries: Entries, path: string): string {
  return textAt(entries, path) || textOf(entries.suggested[path]);
}

function moneyIn(text: string, currency: string): Money | null {
  const amount = readAmount(text).value;
  return (amount && asMoney(amount, currency).value) ?? null;
}

function netAt(entries: Entries, key: string, currency: string): Money | null {
  const at = (cell: string): string => pathOf("lines", key, cell);
  // Until the script has filled a row in, the order's discount is not known.
  if (!textAt(entries, at("discount")) && !(at("copies") in entries.suggested)) return null;
  const copies = readWhole(meantAt(entries, at("copies")), 1).value;
  const price = moneyIn(textAt(entries, at("price")), currency);
  const discount = readPercent(meantAt(entries, at("discount")) || "0").value;
  const tax = readPercent(textAt(entries, at("tax")) || "0").value;
  return copies && price && discount && tax ? netOf({ copies, price, discount, tax }) : null;
}

function rateOf(
  entries: Entries,
  bill: BillFacts,
  currency: string,
): Pick<BillFigures, "rate" | "awaiting" | "wrong"> {
  const typed = textAt(entries, "rate");
  const stated = typed ? readRate(typed).value : null;
  const isForeign = currency !== bill.home;
  if (isForeign && (currency !== bill.currency || meantAt(entries, "date") !== bill.date))
    return { awaiting: "The rate for that currency and date is still to be looked up." };
  if (isForeign && stated === undefined) return { awaiting: "The rate is unfinished." };
  const perUnit =
    stated === undefined ? "not wanted" : rateOfBill({ currency, home: bill.home }, stated, bill.rateOnFile);
  if (perUnit === "not wanted")
    return { wrong: `A bill in ${currency} needs no rate. Clear “Rate on the bill”.` };
  if (perUnit === "missing")
    return { wrong: `There is no rate for ${currency} on file for that date. Fill in “Rate on the bill”.` };
  return { rate: { perUnit, isStated: isForeign && stated !== null } };
}

function reckoned(entries: Entries, bill: BillFacts, currency: string): Partial<BillFigures> {
  const keys = listOf(shownAt(entries, "lines"));
  if (keys.length === 0) return { awaiting: "There is no title on the bill yet." };
  if (!isCurrency(currency)) return { awaiting: "Choose the currency." };
  const nets = new Map(keys.map((key) => [key, netAt(entries, key, currency)]));
  const known = present([...nets.values()]);
  const soFar = { nets, ...rateOf(entries, bill, currency) };
  if (known.length < keys.length)
    return { ...soFar, awaiting: `${counted(keys.length - known.length, "line")} to finish or correct.` };

  const amountAt = (path: string): Money | null => moneyIn(textAt(entries, path) || "0", currency);
  const [charges, tax, discount] = [amountAt("charges"), amountAt("taxAmount"), amountAt("discountAmount")];
  if (!charges || !tax || !discount)
    return {
      ...soFar,
      awaiting: `Finish or correct the ${!charges ? "charges" : tax ? "discount" : "tax"}.`,
    };
  const total = totalToPay(known, plus(charges, tax), discount);
  if (!total) return { ...soFar, wrong: "The discount is more than the bill." };

  const parts = { lines: sum(known, currency), charges, tax, discount };
  const totalled = { ...soFar, parts, total, stated: moneyIn(textAt(entries, "total"), currency) };
  if (!soFar.rate) return totalled;
  const lines = known.map((net) => ({ net }));
  const shares = sharesOfTotal({ total }, lines);
  const covered = lines.map(({ net }, at) => ({
    net,
    ...coverOf(shares[at] ?? net, bill.prepaid?.[keys[at] ?? ""]),
  }));
  const costs = costsOfLines({ total, rate: soFar.rate.perUnit }, covered, bill.home);
  return {
    ...totalled,
    homeTotal: sum(costs, bill.home),
    costs: new Map(keys.map((key, index) => [key, costs[index]])),
  };
}

/** Undefined for a form that is not a bill. */
export function billFigures(entries: Entries): BillFigures | undefined {
  const { bill } = entries;
  if (!bill) return undefined;
  const head = { home: bill.home, currency: codeKey(meantAt(entries, "currency")) };
  try {
    return { ...head, ...reckoned(entries, bill, head.currency) };
  } catch (error) {
    if (error instanceof AmountTooLarge) return { ...head, wrong: error.message };
    throw error;
  }
}
