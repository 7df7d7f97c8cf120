import Big from "big.js";
import { isPlaceholder } from "../cells/text";
import { type RecordReading, textIn } from "../kind";
import { ORDER_COLUMNS } from "./order-columns";
import { asAnswer, asMoney, CURRENCY, DELIVERY, DISCOUNT } from "./plain-columns";
import { alikeIn, plainKind, type ReadColumn, showing } from "./plain-kind";
import { decimalIn, termsFor } from "./reckon-line";
import { replyIn } from "./replies";
import { column } from "./request-columns";

function meansNo(cell: string): boolean {
  return /^(no|regret(ted)?|can ?not (be )?suppl(y|ied))$/i.test(cell) || /^(OP|CAN)$/.test(replyIn(cell));
}

/** Reads a price, or words like "Out of print". A blank among prices must not default to the list price. */
const asOffer: ReadColumn = (name, cells, conventions) => {
  const prices = asMoney(name, cells, conventions);
  const hasPrices = cells.down(name).some(Boolean);
  const read = (record: number): RecordReading => {
    const cell = cells.at(record, name);
    if (meansNo(cell)) return { values: { availability: "no" }, notes: [] };
    return hasPrices && isPlaceholder(cell) ? { values: { [name]: null }, notes: [] } : prices.read(record);
  };
  return { ...prices, read };
};

export const quotationKind = plainKind({
  name: "quotations",
  noun: "quotation",
  about:
    "An agent's offers: an EDIFACT quotation, or a table with your request number or the ISBN, and the price.",
  usuallyLacks: ["agent", "currency", "discount", "deliveryDays"],
  columns: [
    ...ORDER_COLUMNS,
    {
      ...column(
        "price",
        "Price each",
        "(unit|list|quoted|publishers?)(price|cost|rate) (price|cost|rate)(per|a|one)?(copy|unit|each)",
        "price mrp rrp preis prix precio",
        "cost rate quote offer",
      ),
      read: asOffer,
    },
    {
      ...column(
        "net",
        "Price after discount",
        "(net|discounted|offer|our|sale|selling)(unit)?(price|rate) priceafterdiscount net",
      ),
      read: asOffer,
    },
    CURRENCY,
    DISCOUNT,
    DELIVERY,
    { ...column("availability", "Availability", "availability available status"), read: asAnswer(String) },
  ],
  finish({ values: all, notes, fault }, conventions) {
    const { net, availability, ...values } = all;
    const [price, netPrice] = [decimalIn(values, "price"), decimalIn({ net }, "net")];
    if (typeof availability === "string" && meansNo(availability))
      return {
        values: { ...values, price: null, cannotSupply: "yes" },
        notes: ["The agent cannot supply it."],
        fault,
      };
    if (netPrice && Number(netPrice) >= 0 && !(price && values.discount)) {
      if (price && Big(price).gt(0) && Big(netPrice).gt(price))
        return {
          values,
          notes,
          fault:
            fault ??
            `The price after discount, ${netPrice}, is above the price, ${price}. It may be for several copies, or in another currency.`,
        };
      const terms = termsFor(Big(netPrice), 1, price, textIn(values, "currency") ?? conventions.currency);
      const discount = terms.discount;
      return {
        values: { ...values, price: terms.price === price ? values.price : net, discount },
        notes,
        fault,
      };
    }
    // On the form, no price means list price or cannot supply. In a file it may just be unpriced, so reject
    // it.
    const isSilent = !price && (values.price === null || !values.discount);
    return {
      values,
      notes,
      fault: isSilent
        ? "There is no price. If the agent cannot supply it, write “Cannot supply” for the price."
        : fault,
    };
  },
  summary: showing("request", "title", "isbn", "agent", "price", "currency", "discount"),
  lookAlikes: alikeIn("request agent", "isbn agent"),
});
