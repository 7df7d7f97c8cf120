// What is asked about a bill, however it is entered or corrected.
import * as field from "../../../engine/fields";
import type { Decimal } from "../../../values/decimal";
import { ofSubscription, writePurchase } from "../orders/purchase";

export const billLineFields = {
  price: field.required(field.amount("Price billed, a copy")),
  discount: field.percent("Discount", { help: "Left empty, the order's." }),
  tax: field.percent("Tax"),
};

const FOREIGN = { fold: "Currency and rate" };

export const billFields = {
  number: field.required(field.code("Bill number")),
  date: field.day("Date of the bill", { refills: true }),
  charges: field.amount("Postage and other charges"),
  taxAmount: field.amount("Tax, as one amount"),
  discountAmount: field.amount("Discount on the whole bill"),
  total: field.amount("Total on the bill", { help: "Optional. It is checked against the lines." }),
  currency: field.currency("Currency", {
    ...FOREIGN,
    refills: true,
    help: "Left empty, that of the first title's order.",
  }),
  rate: field.rate("Rate on the bill", { ...FOREIGN, help: "Left empty, the rate on file." }),
};

export const copiesBilledField = field.whole("Copies billed", {
  least: 1,
  help: "Left empty, all that are unbilled. On a supplementary bill, how many times the price counts: left empty, once.",
});

const FOR_JOURNALS = { ifAnyKeyBegins: writePurchase(ofSubscription("")) };

export const periodFields = {
  period: field.day("Period", {
    ...FOR_JOURNALS,
    help: "For a subscription: any day within the period that is billed.",
  }),
  part: field.flag("Part", {
    ...FOR_JOURNALS,
    help: "For a subscription: this is one of several bills for the period.",
  }),
};

export type BillHeadInput = Partial<field.InputOf<typeof billFields>>;

export type BillLineInput = Partial<field.InputOf<typeof billLineFields & typeof periodFields>> & {
  readonly price: Decimal;
  readonly request?: string | null;
  readonly subscription?: string | null;
  readonly copies?: number | null;
};
