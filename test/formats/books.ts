// Reads a file of books in any format, with its columns as guessed.
import fc from "fast-check";
import { expect } from "vitest";
import { guessLayout } from "../../src/formats/headings";
import { copyKind } from "../../src/formats/kinds/copies";
import { openFile } from "../../src/formats/open-file";
import { readRecords } from "../../src/formats/read-records";
import { UnreadableFile } from "../../src/formats/unreadable-file";

export const seeded = { seed: 2026, numRuns: 100 };

/** A book with every part of a description. */
export const FULL = {
  title: "Tides",
  authors: "Müller, É.; Sample, A.",
  isbn: "9780306406157",
  classNumber: "551.46",
  authorMark: "MUL",
  publisher: "Hill Press",
  year: "2019",
  edition: "2",
  keywords: "estuaries; =moon",
  place: "Pune",
  pages: "320",
  series: "Coast Studies",
  language: "Hindi and English",
  corporateAuthor: "Harbour Works and Tide Watch",
  conference: "Third Coast Meeting",
  otherTitle: "Ebb and flow",
  reportNumber: "TR-07",
  medium: "Print",
  material: "Report",
  note: 'Has a map, "folded".',
};

export async function readBooks(file: string | Uint8Array, kind = copyKind) {
  const grid = await openFile(typeof file === "string" ? Buffer.from(file) : file, kind);
  const conventions = { currency: "INR", dateOrder: "day-first", fill: {} } as const;
  return readRecords(grid, guessLayout(grid, kind), kind, conventions);
}

export async function booksIn(file: string | Uint8Array, kind = copyKind) {
  return (await readBooks(file, kind)).records.map(({ values }) => values);
}

/** Text in several scripts, with the signs that one format or another must escape. */
export const awkwardText = fc
  .array(
    fc.constantFrom("Tides", "é", "नदियाँ", "海", "𠮷", "&", "<b>", "$5", "50%", "{x}", '"a"', "@", "#"),
    { maxLength: 6 },
  )
  .map((words) => ["Sample", ...words, "end"].join(" "));

/** Whatever bytes are changed or lost, the answer is records or a message. */
export async function expectNoCrash(file: string | Uint8Array) {
  const whole = Buffer.from(file);
  const slips = fc.array(fc.tuple(fc.nat(whole.length - 1), fc.nat(255)), { maxLength: 5 });
  const law = fc.asyncProperty(
    slips,
    fc.oneof(fc.constant(0), fc.nat(whole.length)),
    async (changes, lost) => {
      const bytes = Buffer.from(whole);
      for (const [at, byte] of changes) bytes[at] = byte;
      await booksIn(bytes.subarray(0, bytes.length - lost)).then(
        (books) => books.map((book) => copyKind.summary(book)),
        (error) => expect(error).toBeInstanceOf(UnreadableFile),
      );
    },
  );
  await fc.assert(law, seeded);
}
