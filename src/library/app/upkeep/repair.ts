import { defineAction } from "../../../engine/action";
import * as field from "../../../engine/fields";
import { MOST_AT_ONCE } from "../../../engine/input";
import type { Option } from "../../../engine/protocol";
import type { Records } from "../../../engine/records";
import { eachOrRefuse, refuse } from "../../../engine/refusal";
import { counted, fingerprint, joined } from "../../../values/text";
import { numberReads } from "../../buying/requests/enter-request";
import { type Repair, repairReads, repairsIn } from "./repairs";

const MOST = MOST_AT_ONCE / 2;

/** Hashes the repair's description, so that a tick on a stale form cannot select a different repair. */
function idOf({ words }: Repair): string {
  return fingerprint(words);
}

function options(records: Records): Option[] {
  return repairsIn(records)
    .slice(0, MOST)
    .map((one) => ({ value: idOf(one), label: one.words }));
}

export const repair = defineAction({
  name: "repair",
  title: "Repair from History",
  summary: "Puts back cells and rows that were changed by hand, and enters requests that were pasted in.",
  submit: "Repair",
  role: "administrator",
  undo: "final",
  instead: "History has what each cell held: correct the record from its card or its form.",
  fields: {
    repairs: field.picks(
      "What was found",
      { reads: repairReads, list: options },
      { help: "All, unless you tick some." },
    ),
    keep: field.flag("They were meant: keep them, and tell History"),
  },
  reads: () => [...repairReads, ...numberReads(false)],
  decide({ repairs: ids, keep }, draft) {
    const all = repairsIn(draft);
    const picked = ids?.length ? all.filter((one) => ids.includes(idOf(one))) : all.slice(0, MOST);
    if (picked.length < (ids?.length ?? 0))
      refuse("The tabs have changed since this form was opened. Open it again.", "repairs");
    eachOrRefuse(picked, (one) => {
      if (!keep) one.putRight(draft);
      else
        (one.keep ?? refuse(`${one.words} It cannot stay so: untick it, or put it right.`, "repairs"))(draft);
    });
    return {
      message: joined(
        [
          picked.length > 0
            ? `${counted(picked.length, "thing")} ${keep ? "kept" : "put right"}.`
            : "There is nothing to repair.",
          all.length > picked.length && `${all.length - picked.length} more are left.`,
        ],
        " ",
      ),
      next: [{ label: "Check the workbook", report: "check" }],
    };
  },
});
