import * as column from "../../../engine/columns";
import { defineTable, type RowOf } from "../../../engine/table";

export const quotations = defineTable({
  name: "Quotations",
  id: 7206,
  noun: "quotation",
  about: "What each agent has offered for each request.",
  key: ["request", "agent"],
  hiddenUntilUsed: true,
  guarded: true,
  columns: {
    request: column.required(column.code("Request")),
    agent: column.required(column.code("Agent")),
    date: column.required(column.day("Date")),
    price: column.money("Price", { currencyIn: "currency", note: "Empty if the agent cannot supply it." }),
    currency: column.code("Currency", { width: 80 }),
    discount: column.decimal("Discount %"),
    deliveryDays: column.whole("Delivery days"),
  },
});

export type Quotation = RowOf<typeof quotations>;
