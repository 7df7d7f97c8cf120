// What a scan shows about a copy, and what the person at the shelf is told.
import type { Records } from "../../engine/records";
import { validIsbn } from "../../values/isbn";
import { joined } from "../../values/text";
import { type Copy, copyName, isOffTheBooks, statusInWords } from "../catalogue/copies";
import type { ScanLine } from "../common/scans";
import { loans } from "../loans/tables";
import { isCovered, type Result, type StockCheck } from "./tables";

export function unknown(code: string): ScanLine {
  if (validIsbn(code)) return { is: "refused", words: `${code} is an ISBN. Scan the library's own barcode.` };
  const add = { label: "Add it", action: "add-copy", values: { accessionNumber: code } } as const;
  return { is: "refused", words: `${code} is not in the catalogue. Put the book aside.`, steps: [add] };
}

export function judge(records: Records, check: StockCheck, copy: Copy): [Result, ScanLine] {
  const [name, values] = [copyName(copy), { copy: copy.accessionNumber }];
  const doubtful = (words: string, ...steps: NonNullable<ScanLine["steps"]>): ScanLine => ({
    is: "doubtful",
    words,
    steps,
  });
  if (copy.status === "lost")
    return [
      "found",
      doubtful(`${name} is found: it was marked lost. If a member was billed for it, waive that.`, {
        label: "Mark it lendable",
        action: "set-copy-status",
        values: { ...values, status: "lendable" },
      }),
    ];
  if (copy.status === "withdrawn")
    return [
      "wrong-place",
      doubtful(`${name} has been withdrawn. Take it off the shelf.`, {
        label: "Put it back in stock",
        action: "restore-copy",
        values,
      }),
    ];
  if (isOffTheBooks(copy))
    return ["wrong-place", doubtful(`${name} is marked “${statusInWords(copy)}”. Put it aside.`)];
  const place = joined([copy.details.location, copy.classNumber]) || "no location and no class";
  if (!isCovered(check, copy)) return ["wrong-place", doubtful(`${name} belongs elsewhere: ${place}.`)];
  const [loan] = records.where(loans, "copy", copy.accessionNumber);
  if (loan)
    return [
      "seen",
      doubtful(`${name} is here, but still on loan to ${loan.member}.`, {
        label: "Return it",
        action: "return",
        values,
      }),
    ];
  return ["seen", { is: "taken", words: name }];
}
