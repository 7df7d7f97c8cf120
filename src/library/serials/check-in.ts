import { defineAction } from "../../engine/action";
import type { Draft } from "../../engine/draft";
import { rowsWith, whole } from "../../engine/needs";
import { refuse } from "../../engine/refusal";
import { groupBy } from "../../values/lists";
import { byNumber } from "../../values/text";
import { agents } from "../agents/agents";
import { reportPrepaidArrival } from "../buying/advances/adjust-advance";
import { advanceOn, advances } from "../buying/advances/advances";
import { periodItem, periodReads, periodsOf } from "../buying/orders/journal-orders";
import { ofSubscription, writePurchase } from "../buying/orders/purchase";
import { funds } from "../funds/funds";
import { comingNext, issuesIn, issuesOf, type Piece } from "./issues";
import { issueName, overlaps, partsOf } from "./labels";
import { inWords, issueFields, issueForm, type Named, namedIssues } from "./naming-issues";
import { getSubscription, holdings, issueNotes, journalReads, type Subscription } from "./subscriptions";

/** Puts issues on their volumes' rows, or takes them off, and ends or reopens any claims for them. */
export function setReceived(
  draft: Draft,
  { code }: Subscription,
  pieces: readonly Pick<Piece, "volume" | "issue">[],
  isIn: boolean,
): void {
  for (const [volume, its] of groupBy(pieces, (piece) => piece.volume)) {
    const isMeant = (label: string): boolean => its.some(({ issue }) => overlaps(issue, label));
    const before = draft.find(holdings, [code, volume]);
    const others = (before?.received ?? []).filter((label) => !isMeant(label));
    const received = [...others, ...(isIn ? its.map(({ issue }) => issue) : [])].sort(byNumber);
    const lastReceived = isIn ? draft.today : before?.lastReceived;
    draft.save(
      holdings,
      { subscription: code, volume, received, lastReceived },
      `${isIn ? "Checked in" : "Check-in undone"}: ${inWords(its)}`,
    );
    for (const note of draft.where(issueNotes, "subscription", code))
      if (note.volume === volume && isMeant(note.issue))
        draft.update(issueNotes, note, { closed: isIn ? "received" : null });
  }
}

/** Warns of a repeated or unexpected issue. Returns false if there is nothing new to check in. */
function isNew(draft: Draft, journal: Subscription, named: Named): boolean {
  const { touched, known, issue } = named;
  const name = `${journal.title}, ${issueName(named)},`;
  const before = touched.filter(({ status }) => status === "received");
  const isCovered = (label: string, by: readonly string[]): boolean =>
    partsOf(label).every((part) => by.flatMap(partsOf).includes(part));
  if (before.length > 0) {
    draft.warn(`${name} has been checked in already${known ? "" : `, as ${inWords(before)}`}.`, "issues");
    return !known && before.every((one) => isCovered(one.issue, [issue]));
  }
  const broken = touched.find((one) => !isCovered(one.issue, [issue]));
  if (broken)
    draft.warn(
      `${name} was expected as ${broken.issue}. Go on only if it came by itself: the rest is still expected.`,
      "issues",
    );
  else if (touched.length === 0 && (journal.issuesPerYear || journal.rhythm))
    draft.warn(`${name} is not one that was expected. Go on to add it.`, "issues");
  return true;
}

/** Accounts are told when the last issue of a prepaid period has come. */
function reportLastIssues(draft: Draft, journal: Subscription, come: readonly Named[]): void {
  for (const period of periodsOf(draft, journal.code).filter((one) => advanceOn(draft, one))) {
    const its = issuesIn(period, issuesOf(draft, journal));
    const last = its[its.length - 1];
    if (!come.some(({ volume, issue }) => volume === last?.volume && issue === last.issue)) continue;
    const due = its.filter(({ status }) => status !== "received").length;
    reportPrepaidArrival(draft, period, {
      ...periodItem(draft, period),
      copies: its.length - due,
      due,
      accessionNumbers: null,
    });
  }
}

export const checkIn = defineAction({
  name: "check-in",
  title: "Check in issues",
  instead: "Use “Undo a check-in”, which takes back any one issue.",
  summary:
    "Records that issues have come: the next one, unless you name some. Write 7/8 for two that came as one.",
  submit: "Check in",
  role: "desk",
  fields: issueFields,
  reads: ({ subscription }) => [
    ...journalReads(subscription),
    periodReads([ofSubscription(subscription)]),
    rowsWith(advances, "request", [writePurchase(ofSubscription(subscription))]),
    whole(agents),
    whole(funds),
  ],
  decide(input, draft) {
    const journal = getSubscription(draft, input.subscription);
    const named = namedIssues(draft, journal, input, (issues) => comingNext(issues).slice(0, 1));
    if (named.length === 0) refuse(`No issue of ${journal.title} is expected. Say which has come.`, "issues");
    const twice = named.find((one, at) =>
      named.slice(0, at).some((other) => other.volume === one.volume && overlaps(other.issue, one.issue)),
    );
    if (twice) refuse(`Issues has ${issueName(twice)} twice. Take one out.`, "issues");
    const fresh = named.filter((one) => isNew(draft, journal, one));
    setReceived(draft, journal, fresh, true);
    reportLastIssues(draft, journal, fresh);
    return {
      message:
        fresh.length > 0
          ? `${journal.title}, ${inWords(fresh)}, is checked in.`
          : "That is a second copy, so nothing was changed.",
      next: [{ label: "Open the journal", journal: journal.code }],
    };
  },
  form: issueForm,
});

export const undoCheckIn = defineAction({
  name: "undo-check-in",
  title: "Undo a check-in",
  summary: "Takes back issues that were checked in by mistake. Any claims for them carry on.",
  submit: "Undo",
  role: "desk",
  fields: issueFields,
  reads: ({ subscription }) => journalReads(subscription),
  decide(input, draft) {
    const journal = getSubscription(draft, input.subscription);
    const isIn = ({ status }: { status: string }): boolean => status === "received";
    const named = namedIssues(draft, journal, input, (issues) => issues.filter(isIn).slice(-1), isIn);
    const stray = named.find(({ known }) => !known || !isIn(known));
    if (stray || named.length === 0)
      refuse(
        `${journal.title}${stray ? `, ${issueName(stray)},` : ""} has not been checked in. Check the volume and number.`,
        "issues",
      );
    setReceived(draft, journal, named, false);
    return {
      message: `The check-in of ${journal.title}, ${inWords(named)}, is undone.`,
      next: [{ label: "Open the journal", journal: journal.code }],
    };
  },
  form: issueForm,
});
