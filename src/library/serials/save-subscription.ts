import { defineAction } from "../../engine/action";
import type { Draft } from "../../engine/draft";
import * as field from "../../engine/fields";
import { demand, given, type Partly } from "../../engine/input";
import { skim } from "../../engine/needs";
import type { Filling } from "../../engine/protocol";
import type { Records } from "../../engine/records";
import { Refusal, refuse, unlessRefused } from "../../engine/refusal";
import { keyText, plainRow, rowFromPlain } from "../../engine/table";
import { addDays, addMonths, showDay } from "../../values/days";
import { issnOf, validIssn } from "../../values/issn";
import { groupBy, mapValues } from "../../values/lists";
import { showMoney } from "../../values/money";
import { counted, joined, sameCode } from "../../values/text";
import { agents, getWorkingAgent, workingAgent } from "../agents/agents";
import { guardFunds } from "../funds/ledger";
import { setReceived } from "./check-in";
import { comingNext, isAwaited, type Issue, issuesFrom, issuesOf } from "./issues";
import { issueName, overlaps } from "./labels";
import { noteOn } from "./naming-issues";
import { checkPattern, patternFields } from "./pattern";
import { latestPeriod, openPeriod, price, priceFields, pricingReads, termsOf } from "./pricing";
import { journalReads, SOURCES, type Subscription, subscriptions } from "./subscriptions";

const MORE = { fold: "Code, claims and back issues" };
const LONGEST_CODE = 24;
const SHOWN_IN_A_PREVIEW = 60;
/** One write has room for this many issues' dates. Each earlier volume keeps one date, to give its year. */
const MOST_DATES_KEPT = 500;

const fields = {
  title: field.text("Title", { required: "new" }),
  agent: field.pick("Agent or publisher", workingAgent, { required: "new" }),
  issn: field.code("ISSN"),
  source: field.choice("Got by", SOURCES, { short: true }),
  ...priceFields,
  ...patternFields,
  code: field.code("Code", { ...MORE, identifies: true, help: "Left empty, the next number." }),
  graceDays: field.whole("Days of grace", { ...MORE, help: "Sea mail takes 70 to 105." }),
  claimDays: field.whole("Claim within", {
    ...MORE,
    least: 1,
    unit: "days",
    help: "The publisher's window, if it has one.",
  }),
  receivedUpTo: field.day("We have all issues up to", { ...MORE, help: "They are ticked as received." }),
  note: field.lines("Note", MORE),
};

type Input = field.InputOf<typeof fields>;

const onFile = skim(subscriptions, ["code", "issn", "stoppedOn"]);

/** The journal as it would be saved. A field that is cleared goes back to its usual value. */
function merged(records: Records, old: Subscription | undefined, input: Partly<Input>): Subscription {
  const firstDate = input.firstDate ?? old?.firstDate ?? records.today;
  const until = input.until ?? old?.until ?? addDays(addMonths(firstDate, 12), -1);
  const blank = rowFromPlain(
    subscriptions,
    { code: "-", title: "-", agent: "-", firstDate, until },
    records.library,
  );
  const sent: Record<string, unknown> = { ...given(input), firstDate, until };
  if (input.rhythm && input.issuesPerYear === undefined) sent.issuesPerYear = null;
  if (input.issuesPerYear && input.rhythm === undefined) sent.rhythm = null;
  return mapValues({ ...blank, ...old }, (value, name) =>
    name in sent ? (sent[name] ?? blank[name]) : value,
  ) as Subscription;
}

function checkedIssn(draft: Draft, typed: string, code: string): string {
  const issn =
    issnOf(typed) ?? refuse(`ISSN must be eight digits, like 0378-5955. “${typed}” is not.`, "issn");
  if (!validIssn(issn))
    draft.warn(`The ISSN ${issn} has a wrong check digit, so it is probably mistyped.`, "issn");
  const twin = draft
    .skim(onFile)
    .find((one) => one.issn === issn && !one.stoppedOn && !sameCode(one.code, code));
  if (twin) draft.warn(`The subscription ${twin.code} has that ISSN already.`, "issn");
  return issn;
}

function newCode(draft: Draft): string {
  const code = `J-${draft.take("subscription")}`;
  return draft.holds(subscriptions, "code", code) || draft.find(subscriptions, code) ? newCode(draft) : code;
}

/**
 * When the pattern changes, saves the dates of issues that it no longer predicts, as notes. This covers
 * issues already received, and missing ones from before the new first issue.
 */
function keepEarlierIssues(draft: Draft, journal: Subscription, before: readonly Issue[]): void {
  const now = groupBy(
    issuesOf(draft, journal).filter((one) => one.expected),
    (one) => one.volume,
  );
  const hadBegun = before.some((one) => !isAwaited(one) && (one.expected ?? "9") < journal.firstDate);
  for (const [at, old] of before.entries()) {
    const isKnown = now.get(old.volume)?.some((one) => overlaps(one.issue, old.issue));
    if (!old.expected || old.note || isKnown) continue;
    if (old.status !== "received") {
      if (hadBegun && old.expected < journal.firstDate) noteOn(draft, journal, old, {});
    } else if (at >= before.length - MOST_DATES_KEPT || old.volume !== before[at - 1]?.volume)
      noteOn(draft, journal, old, { closed: "received" });
  }
}

function preview(records: Records, journal: Subscription): Pick<Filling, "preview"> {
  try {
    checkPattern(journal);
  } catch (error) {
    if (error instanceof Refusal) return { preview: [{ heading: error.message, items: [] }] };
    throw error;
  }
  const from = addMonths(journal.until, -12);
  const year = issuesFrom(journal, [], [], records.today).filter(
    ({ expected }) => (expected ?? from) >= from,
  );
  const volumes = [...groupBy(year.slice(0, SHOWN_IN_A_PREVIEW), (one) => keyText([one.volume, one.year]))];
  return {
    preview:
      volumes.length === 0
        ? [{ heading: "Irregular: issues are recorded as they come.", items: [] }]
        : volumes.map(([, its]) => ({
            heading: `Volume ${its[0]?.volume ?? ""}, ${its[0]?.year ?? ""}`,
            items: its.map(
              ({ issue, expected }) =>
                [issue, showDay(expected ?? from, "day-first").replace(/( \w{3}).*/, "$1")] as const,
            ),
          })),
  };
}

export const saveSubscription = defineAction({
  name: "save-subscription",
  title: "Subscription",
  summary:
    "Adds a journal, or changes the one that has this code. Its price is committed, and its issues are expected.",
  submit: "Save the subscription",
  fields,
  reads: ({ code }) => [...journalReads(code), ...pricingReads(code), onFile],
  decide(input, draft) {
    const old = draft.find(subscriptions, input.code ?? "");
    const code = old?.code ?? input.code ?? newCode(draft);
    if (code.length > LONGEST_CODE)
      refuse(`Code is too long. Keep it to ${LONGEST_CODE} characters.`, "code");
    const title = demand(input.title ?? old?.title, fields, "title");
    const named = demand(input.agent ?? old?.agent, fields, "agent");
    const agent = (
      sameCode(named, old?.agent) ? draft.get(agents, named, "agent") : getWorkingAgent(draft, named)
    ).code;
    const issn =
      input.issn && (issnOf(input.issn) === old?.issn ? old.issn : checkedIssn(draft, input.issn, code));
    const wanted = merged(draft, old, { ...input, code, title, agent, issn });
    checkPattern(wanted);
    const before = old ? (unlessRefused(() => issuesOf(draft, old)) ?? []) : [];
    const journal = draft.save(subscriptions, wanted, old ? "Changed" : "Subscribed");
    if (old) keepEarlierIssues(draft, journal, before);
    const { receivedUpTo } = input;
    if (receivedUpTo && receivedUpTo > draft.today)
      refuse("We have all issues up to: that day is in the future.", "receivedUpTo");
    if (receivedUpTo)
      setReceived(
        draft,
        journal,
        issuesOf(draft, journal).filter((one) => isAwaited(one) && (one.expected ?? "9") <= receivedUpTo),
        true,
      );

    const period = latestPeriod(draft, code) ?? openPeriod(draft, journal, journal.firstDate);
    const { committed } = price(draft, period, journal, input, `Subscription ${period.order}`);
    guardFunds(draft);
    const issues = issuesOf(draft, journal);
    const [[next], late] = [comingNext(issues), issues.filter(({ status }) => status === "late").length];
    return {
      message: joined(
        [
          `${title} is saved, with the code ${code}.`,
          committed.units > 0 && `${showMoney(committed)} is committed.`,
          next && `Next is ${issueName(next)}, of ${draft.show(next.expected)}.`,
          late > 0 &&
            `${counted(late, "issue is", "issues are")} late already: tick any that you have before they are claimed.`,
        ],
        " ",
      ),
      next: [{ label: "Open the journal", journal: code }],
    };
  },
  form: {
    reads: ({ code }) => [...journalReads(code), ...pricingReads(code)],
    fill(input, records, { changed }) {
      const old = records.find(subscriptions, input.code ?? "");
      const shown = preview(records, merged(records, old, input));
      if (!old || changed) return shown;
      const saved = {
        ...plainRow(subscriptions, old),
        source: old.source,
        rhythm: old.rhythm,
        continuous: old.continuous,
      };
      return { ...shown, onFile: true, values: { ...saved, ...termsOf(latestPeriod(records, old.code)) } };
    },
  },
});
