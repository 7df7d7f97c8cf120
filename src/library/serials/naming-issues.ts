// How an action says which issues of a journal it is about.
import type { FormFiller } from "../../engine/action";
import type { Draft } from "../../engine/draft";
import * as field from "../../engine/fields";
import type { Records } from "../../engine/records";
import { refuse } from "../../engine/refusal";
import { addDays, type Day } from "../../values/days";
import { groupBy, unique } from "../../values/lists";
import { listed, sameCode } from "../../values/text";
import { comingNext, type Issue, isAwaited, isMissing, issuesOf, type Piece } from "./issues";
import { inRuns, overlaps, tidyLabel } from "./labels";
import {
  type IssueNote,
  issueNotes,
  journalReads,
  type Subscription,
  subscriptionField,
  subscriptions,
} from "./subscriptions";

export const issueFields = {
  subscription: subscriptionField,
  volume: field.code("Volume"),
  issues: field.list("Issues", { help: "Such as 3, 4, 7/8. For one of another volume, write 19:12." }),
};

type Naming = field.InputOf<typeof issueFields>;

/** How early an issue may arrive. Any earlier, and its number is taken to mean last year's issue. */
const EARLY_DAYS = 60;

/**
 * Guesses the volume of an issue given by number alone. Prefers the latest volume in which that issue is
 * already due and `suits` the action.
 */
function likeliestVolume(
  all: readonly Issue[],
  label: string,
  today: Day,
  suits: (issue: Issue) => boolean,
): string | undefined {
  const alike = all.filter(({ issue }) => overlaps(issue, label));
  const datedBy = (day: Day): Issue[] =>
    alike.filter((one) => one.status === "received" || (one.expected ?? day) <= day);
  const [due, near] = [datedBy(today), datedBy(addDays(today, EARLY_DAYS))];
  const likeliest = due.filter(suits).pop() ?? near.find(suits) ?? near.pop() ?? alike[0];
  return (likeliest ?? comingNext(all)[0] ?? all[all.length - 1])?.volume;
}

export interface Named extends Pick<Piece, "volume" | "issue"> {
  /** The issue with exactly this label, if there is one. */
  readonly known?: Issue;
  /** The issues that share a number with this label, as "7" does with "7/8". */
  readonly touched: readonly Issue[];
}

/** Resolves the issues named in an action's input. If none is named, `usual` chooses the defaults. */
export function namedIssues(
  records: Records,
  journal: Subscription,
  input: Naming,
  usual: (issues: Issue[]) => Issue[],
  suits = isAwaited,
): Named[] {
  const all = issuesOf(records, journal);
  const volume = input.volume && tidyLabel(input.volume);
  const labels = input.issues?.length
    ? input.issues
    : usual(all.filter((one) => !volume || sameCode(one.volume, volume))).map(
        (one) => `${one.volume}:${one.issue}`,
      );
  const byVolume = groupBy(all, (one) => one.volume.toUpperCase());
  return unique(labels).map((typed) => {
    const [issue = "", own] = typed.split(":").map(tidyLabel).reverse();
    if (!/^[^/]+(\/[^/]+)*$/.test(issue) || own === "")
      refuse(`“${typed}” is not an issue. Write it like 3 or 7/8.`, "issues");
    const wanted =
      own ?? volume ?? likeliestVolume(all, issue, records.today, suits) ?? String(journal.firstVolume);
    const its = byVolume.get(wanted.toUpperCase()) ?? [];
    const touched = its.filter((one) => overlaps(one.issue, issue));
    const known = touched.find((one) => sameCode(one.issue, issue));
    return { volume: its[0]?.volume ?? wanted, issue: known?.issue ?? issue, known, touched };
  });
}

/** "vol. 20: 1-3, 7/8 and vol. 21: 1". */
export function inWords(pieces: readonly Pick<Piece, "volume" | "issue">[]): string {
  const volumes = [...groupBy(pieces, (piece) => piece.volume)];
  return listed(volumes.map(([volume, its]) => `vol. ${volume}: ${inRuns(its.map((piece) => piece.issue))}`));
}

/** Saves a note on an issue. An issue with a note stays listed, even if the pattern is changed later. */
export function noteOn(
  draft: Draft,
  { code }: Subscription,
  piece: Piece,
  facts: Partial<IssueNote>,
  note?: string,
): void {
  const { volume, issue } = piece;
  draft.save(
    issueNotes,
    { subscription: code, volume, issue, expected: piece.expected ?? draft.today, ...facts },
    note,
  );
}

export const issueForm: FormFiller<Naming> = {
  reads: ({ subscription }) => journalReads(subscription),
  fill({ subscription }, records) {
    const journal = records.find(subscriptions, subscription ?? "");
    const all = journal ? issuesOf(records, journal) : [];
    const [next, missing] = [comingNext(all).slice(0, 1), all.filter(isMissing)];
    return {
      notes: {
        issues: [
          next.length > 0 ? `Next is ${inWords(next)}.` : "",
          missing.length > 0 ? `Missing: ${inWords(missing)}.` : "",
        ].filter(Boolean),
      },
    };
  },
};
