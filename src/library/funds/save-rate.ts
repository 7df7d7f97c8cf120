import Big from "big.js";
import { defineAction } from "../../engine/action";
import * as field from "../../engine/fields";
import { demand, type Partly } from "../../engine/input";
import { whole } from "../../engine/needs";
import type { Web } from "../../engine/ports";
import type { Records } from "../../engine/records";
import { refuse } from "../../engine/refusal";
import { unitRate } from "../../values/reckon-bill";
import { CURRENCY_AND_YEAR } from "./funds";
import { type Fetched, fetchRate, FRANKFURTER } from "./fetch-rate";
import { latestRate, previousRate, type Rate, rates, rateTopic } from "./rates";

const fields = {
  currency: field.required(field.currency("Currency", { refills: true })),
  fetch: field.flag("Fetch the day's rate", {
    refills: true,
    help: `From ${FRANKFURTER}, which publishes central banks' rates. A rate that you type wins.`,
  }),
  rate: field.rate("Rate", { required: "new", short: false, help: "In the library's currency." }),
  per: field.whole("Per", {
    least: 1,
    most: 1_000_000,
    refills: true,
    help: "How many units that buys: usually 1, but 100 for the yen.",
  }),
  date: field.day("From", { refills: true }),
  source: field.text("Source", { most: 100, help: "The bank or trade body that gave it." }),
};

function fetchFor(
  { currency, fetch, rate, date }: Partly<field.InputOf<typeof fields>>,
  per: number,
  records: Records,
  web: Web,
): Fetched | undefined {
  const home = records.library.currency;
  return fetch && !rate && currency && currency !== home
    ? fetchRate(web, currency, home, date ?? records.today, per)
    : undefined;
}

/** No currency moves this far between two rates, unless one of them is mistyped. */
const MOST_CHANGE = 0.25;

function isFarFrom(previous: Rate, rate: Rate): boolean {
  return Big(unitRate(rate))
    .minus(unitRate(previous))
    .abs()
    .gt(Big(unitRate(previous)).times(MOST_CHANGE));
}

export const saveRate = defineAction({
  name: "save-rate",
  title: "Exchange rate",
  summary:
    "Records what a foreign currency costs from a date on. Orders and bills already entered keep the rate that they used.",
  submit: "Save the rate",
  instead:
    "Save the right rate for that date, and correct the rate of each order or bill that used the wrong one.",
  fields,
  lookUp: (input, web, library) =>
    input.fetch && !input.rate ? fetchFor(input, input.per ?? 1, library(), web) : undefined,
  reads: () => [whole(rates)],
  decide({ currency, per, ...typed }, draft, fetched) {
    const home = draft.library.currency;
    if (currency === home)
      refuse(`Currency ${home} is the library's own, and needs no rate. Choose a foreign one.`, "currency");
    if (fetched && "trouble" in fetched) refuse(fetched.trouble, "rate");
    const { rate, date, source } = { ...typed, ...(fetched && { ...fetched, source: FRANKFURTER }) };
    const previous = previousRate(draft, currency, date ?? draft.today);
    draft.restsOn(CURRENCY_AND_YEAR);
    const saved = draft.save(rates, {
      currency,
      rate: demand(rate, fields, "rate"),
      per: per ?? 1,
      date: date ?? draft.today,
      source,
    });
    draft.affects(rateTopic(saved));
    if (previous && isFarFrom(previous, saved))
      draft.warn(
        `${saved.rate} for ${saved.per} ${currency} is far from the rate of ${draft.show(previous.date)}, which is ${previous.rate} for ${previous.per}.`,
        "rate",
      );
    return { message: `${saved.per} ${currency} is ${saved.rate} ${home} from ${draft.show(saved.date)}.` };
  },
  form: {
    reads: () => [whole(rates)],
    fill(input, records, { web }) {
      const last = input.currency ? latestRate(records, input.currency, records.today) : undefined;
      const per = input.per ?? last?.per ?? 1;
      const fetched = fetchFor(input, per, records, web);
      const notes = last ? [`Now ${last.rate} for ${last.per}, from ${records.show(last.date)}.`] : [];
      if (fetched && "rate" in fetched)
        return { values: { ...fetched, per, source: FRANKFURTER }, notes: { rate: notes } };
      const source = last?.source === FRANKFURTER ? null : (last?.source ?? null);
      return {
        values: { rate: null, date: records.today, per, source },
        notes: { rate: fetched ? [fetched.trouble, ...notes] : notes },
      };
    },
  },
});
