// Fills in the books that were entered with an ISBN and little else.
import { defineAction } from "../../engine/action";
import type { Draft } from "../../engine/draft";
import { linked, type Need, rowsWhere, rowsWith, skim } from "../../engine/needs";
import { refuse } from "../../engine/refusal";
import { matchKey } from "../../values/book-match";
import type { Day } from "../../values/days";
import { untitled, validIsbn } from "../../values/isbn";
import { present, unique } from "../../values/lists";
import { counted, joined } from "../../values/text";
import { copies, type Copy, isOffTheBooks } from "./copies";
import { cellsOf, descriptionOf, merged, sharedParts } from "./description";
import { rewrite } from "./correcting";
import { type Found, ISBNS_A_REQUEST, lookUpIsbns } from "./look-up-isbn";
import { loans } from "./on-loan";
import { describe, joiningReads, titleFor, titleKey } from "./titles";

const TELLING = ["title", "authors", "classNumber", "isbn", "status", "details"] as const;
const shelf = skim(copies, TELLING);

/** One that a service has answered for today is left for another day, so that the rest get their turn. */
function isWanting(copy: Pick<Copy, (typeof TELLING)[number]>, today: Day): boolean {
  const isBare = copy.title === untitled(copy.isbn) || !copy.authors || !copy.classNumber;
  const isShelved = !isOffTheBooks(copy) && copy.status !== "in-cataloguing";
  return isBare && isShelved && copy.details.lookedUp !== today && validIsbn(copy.isbn) !== null;
}

/** Books that have no title come first, and then those that have waited longest for an answer. */
function turnOf(copy: Pick<Copy, "title" | "isbn" | "details">): string {
  return `${copy.details.lookedUp ?? "0"} ${copy.title === untitled(copy.isbn) ? 0 : 1}`;
}

/** A book that gets its title only now may turn out to be one that the library had with no ISBN. */
function fillIn(draft: Draft, copy: Copy, found: Found | null): void {
  const book = merged(descriptionOf(copy), found ?? {});
  const others = draft.readable(copies).filter((one) => titleKey(one) !== titleKey(copy));
  const title = copy.title === untitled(copy.isbn) ? titleFor(book, matchKey(book), others) : undefined;
  const own = title ? merged(descriptionOf(copy), sharedParts(describe(title)), book) : book;
  const cells = cellsOf(own, copy.details, { lookedUp: draft.today, of: title?.key });
  rewrite(draft, copy, cells, found ? "Looked up" : "Looked up, and not known");
}

export const lookUpTitles = defineAction({
  name: "look-up-titles",
  title: "Look up missing details",
  summary:
    "Looks up each book that has an ISBN, but no title, author or class number. It fills only what is empty.",
  submit: "Look them up",
  role: "desk",
  instead: "Correct the title from its card.",
  ifIdle: "No book is waiting to be looked up. Those that were not known today can be tried again tomorrow.",
  fields: {},
  lookUp(_, web, library) {
    const records = library([shelf]);
    const wanting = records.skim(shelf).filter((copy) => isWanting(copy, records.today));
    const isbns = unique(
      present(wanting.sort((a, b) => turnOf(a).localeCompare(turnOf(b))).map(({ isbn }) => isbn)),
    );
    return {
      answers: lookUpIsbns(web, isbns.slice(0, ISBNS_A_REQUEST), () => records),
      isLast: isbns.length <= ISBNS_A_REQUEST,
    };
  },
  reads(_, found): Need[] {
    const its = rowsWhere(copies, ["isbn"], ({ isbn }) => found?.answers.has(isbn ?? "") ?? false);
    const keys = [...(found?.answers.values() ?? [])].flatMap(({ book }) => (book ? matchKey(book) : []));
    return [its, joiningReads(keys), rowsWith(loans, "copy", linked(its, "accessionNumber"))];
  },
  decide(_, draft, found) {
    const asked = draft.all(copies).filter(({ isbn }) => found?.answers.has(isbn ?? ""));
    const wanting = asked.filter((copy) => isWanting(copy, draft.today));
    const now = wanting.slice(0, draft.asManyAsFit(400));
    for (const copy of now) {
      const answer = found?.answers.get(copy.isbn ?? "");
      if (answer && !("trouble" in answer)) fillIn(draft, copy, answer.book);
    }
    const answers = [...(found?.answers.values() ?? [])];
    const [trouble] = answers.flatMap((one) => ("trouble" in one ? one.trouble : []));
    const known = answers.filter(({ book }) => book).length;
    const unknown = answers.filter((one) => !one.book && !("trouble" in one)).length;
    if (trouble && known + unknown === 0) refuse(`${trouble} Try again later.`);
    const words = [
      known > 0 && `${counted(known, "title")} found.`,
      unknown > 0 && `${counted(unknown, "title")} not known.`,
      trouble && `${trouble} Try again later for the rest.`,
    ];
    return {
      message: joined(words, " "),
      more: !trouble && (found?.isLast === false || now.length < wanting.length),
    };
  },
});
