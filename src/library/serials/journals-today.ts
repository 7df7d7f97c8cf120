// The part of Today that is about journals.
import { skim } from "../../engine/needs";
import type { Records } from "../../engine/records";
import { daysBetween } from "../../values/days";
import { groupBy } from "../../values/lists";
import { codeKey } from "../../values/text";
import { general, type TodayItem, type TodayPart } from "../common/today";
import { CLAIMS, claimSettings } from "./claim-letters";
import { inWords } from "./naming-issues";
import { issueNotes, subscriptions } from "./subscriptions";

const journals = skim(subscriptions, ["code", "title", "until", "stoppedOn", "graceDays"]);
const claims = skim(issueNotes, [
  "subscription",
  "volume",
  "issue",
  "claims",
  "claimedOn",
  "promised",
  "closed",
]);

function journalItems(records: Records): TodayItem[] {
  const { claimAgainDays, renewalDays } = records.settings(claimSettings);
  const spent = groupBy(
    records.skim(claims).filter((note) => note.claims >= CLAIMS.length && !note.closed),
    (note) => codeKey(note.subscription),
  );
  return records.skim(journals).flatMap(({ code, title, until, stoppedOn, graceDays }) => {
    const items: TodayItem[] = [];
    const lost = (spent.get(codeKey(code)) ?? []).filter(({ claimedOn, promised }) =>
      promised
        ? daysBetween(promised, records.today) > graceDays
        : daysBetween(claimedOn ?? records.today, records.today) >= claimAgainDays,
    );
    const values = { subscription: code, issues: lost.map(({ volume, issue }) => `${volume}:${issue}`) };
    if (lost.length > 0)
      items.push(
        general(
          "decision",
          `${title}, ${inWords(lost)}, has not come after three claims.`,
          { label: "Unobtainable", action: "mark-unobtainable", values },
          { label: "On its way", action: "expect-issues", values },
        ),
      );
    if (!stoppedOn && daysBetween(records.today, until) <= renewalDays)
      items.push(
        general(
          "decision",
          `The subscription to ${title} ${until < records.today ? "ended" : "ends"} on ${records.show(until)}.`,
          { label: "Renew", action: "renew-subscription", values: { subscription: code } },
          { label: "Stop", action: "stop-subscription", values: { subscription: code } },
        ),
      );
    return items;
  });
}

export const journalsToday: TodayPart = { name: "journals", reads: [journals, claims], items: journalItems };
