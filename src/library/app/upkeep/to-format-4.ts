// From format 4, History has a copy of every tab, the logs too, and a seal.
import { checkSeal } from "../../../engine/check/broken-seals";
import { Amender } from "../../../engine/check/damage";
import { compareWithHistory } from "../../../engine/check/find-damage";
import { cellsAfter } from "../../../engine/history";
import { mirrorRevokedLinks } from "../../../engine/safeguards/guarded-save";
import type { Migration } from "../../../engine/set-up/migrate";
import { history } from "../../../engine/system";
import { TABLES } from "../areas";
import { raiseCounters } from "./counters";
import { checkReads } from "./findings";

/** Until now these could be edited, and their rows deleted, with no word from Check. What was done there stands. */
const FREE_UNTIL_NOW = [
  "Rates",
  "Terms",
  "Staff",
  "Subjects",
  "Categories",
  "Settings",
  "Templates",
  "Letters",
  "Revoked links",
  "Archive",
];

export const TO_FORMAT_4: Migration = {
  to: 4,
  reads: checkReads,
  step(draft, context) {
    // Before the write that records this format, so that a run which is cut off cannot leave it undone.
    mirrorRevokedLinks(context.ports.properties, draft);
    const moved = draft
      .readable(history)
      .filter(({ record }) => record === "System movingBefore")
      .pop();
    if (moved) draft.setFact("movedBefore", String(cellsAfter(moved).value));
    const { damage, allowed } = compareWithHistory(draft, TABLES, { takesAnyRow: true });
    const standing = damage.filter(
      ({ table, column }) => !column && FREE_UNTIL_NOW.includes(table?.name ?? ""),
    );
    const amender = new Amender(draft);
    if (!amender.make(standing.flatMap(({ keep }) => keep ?? []))) return "more";
    // A large library would wait too long for the rest, so its next mornings tell History.
    if (!amender.make(allowed)) draft.setFact("catchingUp", "yes");
    for (const table of TABLES.filter(({ sealed }) => sealed)) checkSeal(draft, table).reseal(draft);
    return raiseCounters.step(draft, context);
  },
};
