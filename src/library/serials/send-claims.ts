import { defineAction } from "../../engine/action";
import type { Draft } from "../../engine/draft";
import { writeLetter } from "../../engine/letters/compose";
import { whole } from "../../engine/needs";
import type { Step } from "../../engine/protocol";
import type { Records } from "../../engine/records";
import { eachOrRefuse, refuse, unlessRefused } from "../../engine/refusal";
import { daysBetween } from "../../values/days";
import { groupBy, present, unique } from "../../values/lists";
import { codeKey, counted, joined, listed } from "../../values/text";
import { addresseeOf, type Agent, agents } from "../agents/agents";
import { CLAIMS, claimSettings } from "./claim-letters";
import { type Issue, issuesOf, type JournalIssue, windowEnds } from "./issues";
import { inRuns } from "./labels";
import { noteOn } from "./naming-issues";
import { anySubscription, everyJournal, type Subscription, subscriptions } from "./subscriptions";
import { morningAction } from "../common/morning-work";
import * as field from "../../engine/fields";

/** The number of claims that one write has room for. The remaining agents get their letters in the next. */
const MOST_CLAIMED = 600;

function isDue(records: Records, { status, note }: Issue): boolean {
  if ((note?.claims ?? 0) >= CLAIMS.length) return false;
  const waited = note?.claimedOn ? daysBetween(note.claimedOn, records.today) : 0;
  return (
    status === "late" || (status === "claimed" && waited > records.settings(claimSettings).claimAgainDays)
  );
}

/** One letter, in the words of the highest level that any of its issues has reached. */
function claimFrom(draft: Draft, agent: Agent, issues: readonly JournalIssue[]): void {
  const level = Math.max(...issues.map(({ note }) => note?.claims ?? 0));
  const lines = groupBy(issues, ({ journal, year, volume, note }) =>
    [journal.code, year, volume, note?.letter].join("\n"),
  );
  const letter = writeLetter(draft, CLAIMS[level] ?? refuse("There is no such level of claim."), {
    to: addresseeOf(draft, agent),
    about: [],
    values: {},
    items: [...lines.values()].flatMap((its) =>
      its.slice(0, 1).map(({ journal, year, volume, note }) => ({
        subscription: journal.code,
        title: journal.title,
        issn: journal.issn && `ISSN ${journal.issn}`,
        year,
        volume,
        issues: inRuns(its.map(({ issue }) => issue)),
        claimed: joined([note?.letter, draft.show(note?.claimedOn ?? null)], "\n"),
      })),
    ),
  });
  for (const issue of issues)
    noteOn(
      draft,
      issue.journal,
      issue,
      { claims: (issue.note?.claims ?? 0) + 1, claimedOn: draft.today, letter, promised: null },
      `Claimed in ${letter}`,
    );
}

const fields = {
  subscriptions: field.picks("Journals", anySubscription, { help: "All, unless you tick some." }),
  fromYear: field.whole("From the year", { least: 1000 }),
  toYear: field.whole("To the year", { least: 1000 }),
};

function dueIssues(
  draft: Draft,
  { subscriptions: codes, fromYear, toYear }: field.InputOf<typeof fields>,
): JournalIssue[] {
  if (fromYear && toYear && toYear < fromYear)
    refuse("To the year is before From the year. Choose a later one.", "toYear");
  const dueOf = (journal: Subscription): JournalIssue[] => {
    draft.get(agents, journal.agent);
    return issuesOf(draft, journal)
      .filter(
        (issue) =>
          isDue(draft, issue) &&
          Number(issue.year) >= (fromYear ?? 0) &&
          Number(issue.year) <= (toYear ?? Infinity),
      )
      .map((issue) => ({ ...issue, journal }));
  };
  // Skip a journal whose rows are unreadable, so that the others are still claimed. Check reports it.
  return codes?.length
    ? unique(eachOrRefuse(codes, (code) => draft.get(subscriptions, code, "subscriptions"))).flatMap(dueOf)
    : draft
        .readable(subscriptions)
        .flatMap(({ code }) => unlessRefused(() => dueOf(draft.get(subscriptions, code))) ?? []);
}

const claimReads = [...everyJournal, whole(agents)];

export const sendClaims = defineAction({
  name: "send-claims",
  title: "Claim missing issues",
  summary: "Writes one letter to each agent, for the issues that are late or due to be claimed again.",
  submit: "Send the claims",
  writesLetters: true,
  fields,
  reads: () => claimReads,
  decide(input, draft) {
    const due = dueIssues(draft, input);
    const inTime = due.filter((issue) => (windowEnds(issue) ?? draft.today) >= draft.today);
    const names: string[] = [];
    let claimed = 0;
    for (const [code, its] of groupBy(inTime, ({ journal }) => codeKey(journal.agent))) {
      if (claimed > 0 && claimed + its.length > MOST_CLAIMED) continue;
      const agent = draft.get(agents, code);
      claimFrom(draft, agent, its.slice(0, MOST_CLAIMED));
      claimed += Math.min(its.length, MOST_CLAIMED);
      names.push(agent.name);
    }
    const past = due.length - inTime.length;
    return {
      message: joined(
        [
          claimed > 0
            ? `${counted(claimed, "issue")} claimed from ${listed(names)}.`
            : "No issue is due to be claimed.",
          past > 0 && `Past the claim window, and not claimed: ${counted(past, "issue")}.`,
        ],
        " ",
      ),
      next: present<Step>([
        claimed > 0 && { label: "Print the despatch list", report: "claims", filters: { from: draft.today } },
        past > 0 && { label: "List those past the window", report: "claim-windows" },
      ]),
      more: claimed < inTime.length,
    };
  },
});

/** The morning run's claims. */
export const morningClaims = morningAction({
  summary: "Claims the issues that are due, if the library has asked for that.",
  reads: () => claimReads,
  decide: (_, draft) =>
    draft.settings(claimSettings).claimEachMorning
      ? sendClaims.decide({ subscriptions: null, fromYear: null, toYear: null }, draft)
      : { message: "" },
});
