import { showMoney } from "../../values/money";
import { byNumber, joined } from "../../values/text";
import { defineList } from "../common/staff-list";
import { fundKey } from "./fund-card";
import { funds } from "./funds";
import { availableOf } from "./ledger";
import { rates } from "./rates";

export const fundList = defineList({
  name: "funds",
  table: funds,
  title: "Funds",
  empty: "Add a fund with this year's allocation. Orders are committed against it.",
  action: "save-fund",
  order: (a, b) => byNumber(b.year, a.year) || byNumber(a.name, b.name),
  row: (fund) => ({
    label: fund.name,
    detail: `${fund.code} · ${fund.year} · ${showMoney(availableOf(fund))} available${fund.retired ? " · retired" : ""}`,
    card: { kind: "fund", key: fundKey(fund) },
  }),
});

export const rateList = defineList({
  name: "rates",
  table: rates,
  title: "Rates",
  empty: "Add a rate before you order in a foreign currency.",
  action: "save-rate",
  order: (a, b) => byNumber(b.date, a.date) || byNumber(a.currency, b.currency),
  row: ({ currency, rate, per, date, source }, records) => ({
    label: `${per} ${currency} = ${rate} ${records.library.currency}`,
    detail: joined([`From ${records.show(date)}`, source], " · "),
    values: { currency },
  }),
});
