// Every action, report and letter. A new one is added to its own area's list, not here.
import type { LetterKind } from "../../engine/letters/kinds";
import type { Report } from "../../engine/report";
import { undoAction } from "../../engine/undo/undo-action";
import { ACTION_HEADINGS, type Area, REPORT_HEADINGS } from "../common/declaration";
import { AREAS, TABLES } from "./areas";
import { ACTION_ORDER, inDisplayOrder, LETTER_ORDER, REPORT_ORDER } from "./display-order";
import { digest } from "./morning-run";
import { saveSettings } from "./save-settings";
import { todayReport } from "./today";
import { checkReport } from "./upkeep/check";
import { repair } from "./upkeep/repair";

const undo = undoAction({
  tables: TABLES,
  rules: AREAS.flatMap((area) => area.undoRules ?? []),
  letterKinds: () => LETTER_KINDS,
});

/** These are built from what all the areas declare, so no single area can declare them. */
const madeFromAreas: Area = {
  actions: { "The library": [undo, saveSettings, repair] },
  reports: { "The whole": [todayReport, checkReport] },
  letters: [digest],
};

const ALL = [...AREAS, madeFromAreas];

function byHeading<H extends string, T extends { readonly name: string }>(
  headings: readonly H[],
  declared: (area: Area) => Partial<Record<H, readonly T[]>> | undefined,
  order: Partial<Record<H, readonly string[]>>,
): Readonly<Record<string, readonly T[]>> {
  return Object.fromEntries(
    headings.map((heading) => {
      const its = ALL.flatMap((area) => declared(area)?.[heading] ?? []);
      return [heading, inDisplayOrder(its, order[heading] ?? [], (one) => one.name)];
    }),
  );
}

/** By the heading under which the sidebar and the reference list them. */
export const ACTIONS = byHeading(ACTION_HEADINGS, (area) => area.actions, ACTION_ORDER);

/** By the heading under which the sidebar lists them. */
export const REPORT_GROUPS = byHeading(REPORT_HEADINGS, (area) => area.reports, REPORT_ORDER);

export const REPORTS: readonly Report[] = Object.values(REPORT_GROUPS).flat();

export const LETTER_KINDS: readonly LetterKind[] = inDisplayOrder(
  ALL.flatMap((area) => area.letters ?? []),
  LETTER_ORDER,
  (letter) => letter.kind,
);
