// The action behind the screen that adds a shelf of books. Scans made during a save arrive as the next batch.
import { type Decision, defineAction } from "../../engine/action";
import type { Draft } from "../../engine/draft";
import * as field from "../../engine/fields";
import { refuse } from "../../engine/refusal";
import { matchKey } from "../../values/book-match";
import { readIsbn, untitled, validIsbn } from "../../values/isbn";
import { present, unique } from "../../values/lists";
import { MOST_SCANS } from "../../values/scans";
import { joined, quoted } from "../../values/text";
import { authorOf } from "../common/book-words";
import { asOwnStep, type ScanLine } from "../common/scans";
import { nextAccessionNumber } from "./accession-numbers";
import { ownFields } from "./add-copy";
import { type Copy, isOffTheBooks } from "./copies";
import { descriptionOf, merged } from "./description";
import { type LookUp, lookUpIsbns } from "./look-up-isbn";
import { addToTitle, titleOnFile } from "./new-copy";
import { describe, joiningReads } from "./titles";

export interface ShelfAnswer {
  readonly scanned: readonly ScanLine[];
  /** The accession numbers that were given. */
  readonly added: readonly string[];
}

function isbnsIn(scans: readonly string[]): string[] {
  return unique(present(scans.map(validIsbn)));
}

function noIsbn(scan: string): ScanLine {
  const words =
    readIsbn(scan).is === "mistyped"
      ? `${scan} is not a sound ISBN. Scan it again, or look for a barcode that begins with 978 or 979.`
      : `${quoted(scan)} is not an ISBN.`;
  return { is: "refused", words, steps: [{ label: "Type the book in", action: "add-copy" }] };
}

function addScanned(
  draft: Draft,
  isbn: string,
  found: LookUp,
  location: string | null | undefined,
): [Copy, ScanLine] {
  const book = { ...(found.book ?? { title: untitled(isbn) }), isbn };
  const title = titleOnFile(draft, book);
  const lookedUp = "trouble" in found ? undefined : draft.today;
  // The library's own description of a book that it has is preferred to the service's.
  const described = title ? merged(describe(title), book) : book;
  const copy = addToTitle(
    draft,
    title,
    described,
    { accessionNumber: nextAccessionNumber(draft) },
    { location, lookedUp },
  );
  const edit = {
    label: "Type its details",
    action: "edit-title",
    values: { copy: copy.accessionNumber },
  } as const;
  if (copy.title === untitled(isbn)) {
    const why = "trouble" in found ? `${found.trouble} Look it up later.` : "Its details are not known.";
    return [copy, { is: "doubtful", words: `${copy.accessionNumber}: ISBN ${isbn}. ${why}`, steps: [edit] }];
  }
  const count = 1 + (title?.copies.filter((one) => !isOffTheBooks(one)).length ?? 0);
  const facts = [
    `“${copy.title}”`,
    authorOf(descriptionOf(copy)),
    copy.classNumber,
    count > 1 && `copy ${count}`,
  ];
  return [copy, { is: "taken", words: `${copy.accessionNumber}: ${joined(facts, " · ")}` }];
}

export const addShelf = defineAction({
  name: "add-shelf",
  title: "Add books by their ISBNs",
  summary: "Adds a copy for each ISBN, with whatever a look-up brings. The same ISBN again is another copy.",
  submit: "Add them",
  role: "desk",
  instead: "Correct it, or withdraw it, from the copy's card.",
  fields: { isbns: field.required(field.list("ISBNs", { most: MOST_SCANS })), location: ownFields.location },
  lookUp: ({ isbns }, web, library) => lookUpIsbns(web, isbnsIn(isbns), library),
  reads: ({ isbns }, found) => [
    joiningReads(
      isbnsIn(isbns).map((isbn) => matchKey({ title: found?.get(isbn)?.book?.title ?? "", isbn })),
    ),
  ],
  decide({ isbns, location }, draft, found): Decision & ShelfAnswer {
    if (isbns.length === 0) refuse("ISBNs are needed. Type or scan at least one.", "isbns");
    const added: string[] = [];
    const scanned = isbns.map((scan) =>
      asOwnStep(draft, () => {
        const isbn = validIsbn(scan);
        if (!isbn) return noIsbn(scan);
        const [copy, line] = addScanned(draft, isbn, found?.get(isbn) ?? { book: null }, location);
        added.push(copy.accessionNumber);
        return line;
      }),
    );
    return { message: scanned.map(({ words }) => words).join("\n"), scanned, added };
  },
});
