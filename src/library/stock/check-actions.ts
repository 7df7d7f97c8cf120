// Starting and finishing a stock check. The scanning between is in `check-stock.ts`.
import { defineAction } from "../../engine/action";
import * as field from "../../engine/fields";
import { whole } from "../../engine/needs";
import type { Records } from "../../engine/records";
import { refuse } from "../../engine/refusal";
import { dayOfMoment } from "../../values/days";
import { groupBy, present } from "../../values/lists";
import { codeKey, joined, listed } from "../../values/text";
import { checkClassRange, classRange } from "../catalogue/class-range";
import { isOffTheBooks } from "../catalogue/copies";
import { copiesIn } from "../common/book-words";
import { deskEvents, openCheckReads, places, unscanned, unscannedReads } from "./results";
import {
  END_OF_A_CHECK,
  type Finding,
  findingsOf,
  isCovered,
  openCheck,
  record,
  RESULTS,
  scansOf,
  scopeInWords,
  type StockCheck,
  stockChecks,
} from "./tables";

/** For Undo: a check can be reopened, or taken back, only until the next one starts. */
const THE_CHECKS = "the stock checks";
/** So many accession numbers fit one write, with History's copy of them and Undo's. */
const FINDINGS_A_WRITE = 20_000;

export function checkUnderWay(records: Records): StockCheck {
  return openCheck(records) ?? refuse("No stock check is open. Start one first.");
}

/** "2 missing, 1 on loan and 40 seen". */
export function tally(findings: Iterable<Finding>): string {
  const groups = groupBy(findings, ({ result }) => result);
  return listed(
    [...RESULTS].flatMap(([result, label]) => {
      const count = groups.get(result)?.length;
      return count ? `${count} ${label.toLowerCase()}` : [];
    }),
  );
}

function locationsIn(records: Records): string[] {
  const all = records.skim(places).map((copy) => !isOffTheBooks(copy) && copy.details.location);
  return [...new Map(present(all).map((name) => [codeKey(name), name])).values()].sort();
}

const anyLocation: field.Options = {
  reads: [places],
  list: (records) => locationsIn(records).map((name) => ({ value: name, label: name })),
};

export const startStockCheck = defineAction({
  name: "start-stock-check",
  title: "Start a stock check",
  summary: "Of the whole library, one location or a range of classes. Lending goes on meanwhile.",
  submit: "Start",
  instead: "Finish the check. That changes no copy.",
  fields: {
    location: field.pick("Location", anyLocation, { help: "Left empty, everywhere." }),
    ...classRange,
  },
  reads: () => [whole(stockChecks), places, deskEvents],
  decide({ location = null, fromClass = null, toClass = null }, draft) {
    const open = openCheck(draft);
    if (open)
      refuse(
        `The check of ${scopeInWords(open)}, started on ${draft.show(dayOfMoment(open.started))}, is still open. Finish it first.`,
      );
    const scope = { location, fromClass, toClass };
    checkClassRange(scope);
    const expected = draft.skimAll(places).filter((copy) => isCovered(scope, copy)).length;
    if (expected === 0 && (location ?? fromClass ?? toClass)) {
      const known = location && listed(locationsIn(draft));
      refuse(
        joined(["No copy is kept there.", known && `The locations in use are ${known}.`], " "),
        location ? "location" : "fromClass",
      );
    }
    const justNow = draft
      .skim(deskEvents)
      .filter(({ when, event }) => event === "returned" && when >= draft.now);
    draft.affects(THE_CHECKS);
    draft.restsOn(THE_CHECKS);
    const check = draft.add(
      stockChecks,
      {
        ...scope,
        number: 1 + Math.max(0, ...draft.all(stockChecks).map(({ number }) => number)),
        started: draft.now,
        expected,
        firstStep: draft.upcoming("step"),
        earlierReturns: justNow.map(({ copy }) => copy),
      },
      "Started",
    );
    return {
      message: `The check of ${scopeInWords(check)} has started, with ${copiesIn(expected)} to find.`,
      next: [{ label: "Scan the shelves", scanning: "stock" }],
    };
  },
});

export const finishStockCheck = defineAction({
  name: "finish-stock-check",
  title: "Finish the stock check",
  summary:
    "Whatever has not been seen, and is not on loan, is reported as missing. No copy's status changes.",
  submit: "Finish",
  instead: "Start another check.",
  fields: {},
  reads: () => [...openCheckReads, ...unscannedReads, places],
  decide(_, draft) {
    const check = checkUnderWay(draft);
    const rest = unscanned(draft, check, draft.skimAll(places));
    const now = rest.slice(0, draft.asManyAsFit(FINDINGS_A_WRITE));
    record(draft, check.number, now);
    draft.restsOn(scansOf(check.number));
    if (now.length < rest.length) return { message: "", more: true };
    draft.affects(THE_CHECKS);
    draft.affects(END_OF_A_CHECK);
    draft.update(stockChecks, check, { finished: draft.now }, "Finished");
    return {
      message: `The check of ${scopeInWords(check)} is finished: ${tally(findingsOf(draft, check.number).values()) || "there was nothing to find"}.`,
      next: [{ label: "Open the report for the committee", report: "stock-losses" }],
    };
  },
  form: {
    reads: () => [...openCheckReads, ...unscannedReads, places],
    fill(_, records) {
      const check = openCheck(records);
      if (!check)
        return {
          barred: "No stock check is open.",
          instead: [{ label: "Start one", action: "start-stock-check" }],
        };
      record(records, check.number, unscanned(records, check, records.skim(places)));
      const standing = tally(findingsOf(records, check.number).values());
      return {
        notes: {
          "": [
            `As it stands: ${standing || "nothing"}.`,
            "Make sure that everybody's scans have been saved.",
          ],
        },
      };
    },
  },
});
