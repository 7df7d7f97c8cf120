import { showMoney } from "../../../values/money";
import { folded } from "../../../values/text";
import { agents } from "../../agents/agents";
import { saveAgent } from "../../agents/save-agent";
import { currentYear, funds } from "../../funds/funds";
import { rates } from "../../funds/rates";
import { saveFund } from "../../funds/save-fund";
import { saveRate } from "../../funds/save-rate";
import { saveMember } from "../../loans/keeping-lists";
import { members } from "../../loans/tables";
import { saveSubscription } from "../../serials/save-subscription";
import { subscriptions } from "../../serials/subscriptions";
import { codeFor } from "./code-for";
import { listImporter } from "./list-importer";
import { agentFinder } from "./order-lines";

export const agentImporter = listImporter({
  name: "agents",
  action: saveAgent,
  table: agents,
  keys: ({ code, name }) => [code, name && `name ${folded(name) || name}`],
  describe: ({ code, name }) => `${name} (${code})`,
});

export const fundImporter = listImporter({
  name: "funds",
  action: saveFund,
  table: funds,
  keys: ({ code, year }, records) => [`${code} ${year ?? currentYear(records)}`],
  describe: ({ code, year, allocated }) => `${code} for ${year}, with ${showMoney(allocated)},`,
  moreBytes: () => 4000,
});

export const rateImporter = listImporter({
  name: "rates",
  action: saveRate,
  table: rates,
  keys: ({ currency, date }, { today }) => [`${currency} ${date ?? today}`],
  describe: ({ rate, per, currency }) => `That day's rate, ${rate} for ${per} ${currency},`,
});

export const subscriptionImporter = listImporter({
  name: "subscriptions",
  action: saveSubscription,
  table: subscriptions,
  keys: ({ code, issn }) => [code, issn],
  namesake: ({ title, issn }) => ({ name: folded(title ?? ""), mark: issn }),
  describe: ({ code, title }) => `${title} (${code})`,
  coded(records) {
    const agentOf = agentFinder(records);
    return (input) => ({
      ...input,
      agent: agentOf({ agent: input.agent, sender: null }),
      fund: codeFor(records.readable(funds), input.fund),
    });
  },
  moreBytes: ({ price, receivedUpTo }) => 1500 + (price ? 3000 : 0) + (receivedUpTo ? 30_000 : 0),
});

export const memberImporter = listImporter({
  name: "members",
  action: saveMember,
  table: members,
  keys: ({ number }) => [number],
  namesake: ({ name, email, number }) => ({ name: folded(`${name ?? ""} ${email ?? ""}`), mark: number }),
  describe: ({ number, name }) => `${name} (${number})`,
});
