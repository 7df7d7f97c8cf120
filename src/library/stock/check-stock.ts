// The action behind the stock check's scan box. A batch of scans is one step, and a few rows.
import { type Decision, defineAction } from "../../engine/action";
import type { CallContext } from "../../engine/call-context";
import * as field from "../../engine/fields";
import { rowsWith } from "../../engine/needs";
import type { Records } from "../../engine/records";
import { refuse, unlessRefused } from "../../engine/refusal";
import { read } from "../../engine/storage/load";
import { asCode, codesInText, MOST_SCANS } from "../../values/scans";
import { codeKey, joined } from "../../values/text";
import { copies, copyName } from "../catalogue/copies";
import type { ScanLine } from "../common/scans";
import { loans } from "../loans/tables";
import { checkUnderWay, tally } from "./check-actions";
import { judge, unknown } from "./judge-scan";
import { openCheckReads } from "./results";
import {
  type Finding,
  findingsOf,
  openCheck,
  record,
  saysMore,
  scansOf,
  scopeInWords,
  type StockCheck,
  stockChecks,
} from "./tables";

const MOST_PASTED = 25_000;

export interface Progress {
  readonly scope: string;
  readonly scanned: number;
  readonly expected: number;
}

export interface StockAnswer {
  /** Of a long list, only the scans that need a word. */
  readonly scanned: readonly ScanLine[];
  readonly progress: Progress;
}

function progressOf(records: Records, check: StockCheck): Progress {
  const seen = [...findingsOf(records, check.number).values()].filter(
    ({ result }) => result === "seen" || result === "found",
  );
  return { scope: scopeInWords(check), scanned: seen.length, expected: check.expected };
}

/** Null if no check is open. */
export function stockProgress(context: CallContext): { progress: Progress | null } {
  const records = read(context, openCheckReads);
  const check = openCheck(records);
  return { progress: check ? progressOf(records, check) : null };
}

const scansField = field.list("Accession numbers", {
  most: MOST_PASTED,
  help: "One to a line, or with commas between them.",
});

/** One odd entry must not lose the rest of a batch, so each is made into a code, and an empty one is dropped. */
function parseScans(sent: unknown): string[] {
  if (typeof sent === "string") return scansField.parse(codesInText(sent));
  const cleaned = (one: unknown): unknown => (typeof one === "string" ? asCode(one) : one);
  return scansField.parse(Array.isArray(sent) ? sent.map(cleaned).filter((one) => one !== "") : sent);
}

export const checkStock = defineAction({
  name: "check-stock",
  title: "Scans for the stock check",
  summary:
    "Notes that these copies are on the shelf. Paste the numbers from a scanner's file, if it keeps one.",
  submit: "Save the scans",
  role: "desk",
  instead: "A copy that was not really there will be missed by the next check.",
  fields: { copies: { ...field.required(scansField), control: "lines" as const, parse: parseScans } },
  reads: (input) => [
    ...openCheckReads,
    rowsWith(copies, "accessionNumber", input.copies),
    rowsWith(loans, "copy", input.copies),
  ],
  decide({ copies: codes }, draft): Decision & StockAnswer {
    if (codes.length === 0) refuse("Accession numbers are needed. Type or scan at least one.", "copies");
    // Looked up by its key, so that the start of the check cannot be undone while its scans stand.
    const check = draft.get(stockChecks, String(checkUnderWay(draft).number));
    const [known, fresh] = [findingsOf(draft, check.number), new Map<string, Finding>()];
    function take(code: string): ScanLine {
      // `where` and not `find`: having been seen on a shelf is no reason to bar the undoing of a copy's other steps.
      const [copy] = draft.where(copies, "accessionNumber", code);
      const before = (fresh.get(codeKey(code)) ?? known.get(codeKey(code)))?.result;
      const [result, line] = copy ? judge(draft, check, copy) : (["unknown", unknown(code)] as const);
      // A second scan is kept too, so that it stands if the first is undone.
      fresh.set(codeKey(code), { copy: copy?.accessionNumber ?? code, result });
      const isRepeat = copy && before && !saysMore(result, before);
      return isRepeat ? { is: "doubtful", words: `${copyName(copy)} has been scanned already.` } : line;
    }
    const unreadable = (code: string): ScanLine => ({
      is: "refused",
      words: `The row of ${code} cannot be read. Check the workbook, and scan it again.`,
    });
    const lines = codes.map((code) => unlessRefused(() => take(code)) ?? unreadable(code));
    record(draft, check.number, [...fresh.values()]);
    draft.affects(scansOf(check.number));
    const progress = progressOf(draft, check);
    const notable = lines.filter(({ is }) => is !== "taken");
    const words = [
      `${tally(fresh.values()) || "Nothing saved"}. So far ${progress.scanned} of ${progress.expected}.`,
      ...notable.slice(0, MOST_SCANS).map((line) => line.words),
      notable.length > MOST_SCANS && "The report “Stock check” has the rest.",
    ];
    return {
      message: joined(words, "\n"),
      scanned: codes.length > MOST_SCANS ? notable.slice(0, MOST_SCANS) : lines,
      progress,
    };
  },
});
