import { defineAction } from "../../../engine/action";
import type { Draft } from "../../../engine/draft";
import * as field from "../../../engine/fields";
import { given } from "../../../engine/input";
import { rowsWith } from "../../../engine/needs";
import type { Records } from "../../../engine/records";
import { eachRow } from "../../../engine/refusal";
import { authorNames } from "../../../values/authors";
import { matchKey } from "../../../values/book-match";
import { total } from "../../../values/lists";
import { folded, joined } from "../../../values/text";
import { ownFields } from "../../catalogue/add-copy";
import { copies, copiesOf, copyName } from "../../catalogue/copies";
import { merged, sharedParts, withCorrection } from "../../catalogue/description";
import { withDetails } from "../../catalogue/details";
import { describe, titleFor } from "../../catalogue/titles";
import { copiesIn } from "../../common/book-words";
import { isbnField } from "../../common/book-fields";
import { namesOf, numbersOf } from "../requests/describe";
import { checkEntry } from "../requests/entry-checks";
import { classing, details, moreDetails, titleField } from "../requests/entry-fields";
import { fillRows, numbersIn, titleRows } from "../requests/picking";
import { ledgerMark, type Request, requests } from "../requests/requests";
import { Stage } from "../requests/stages";
import { stepIfAny } from "../requests/steps";
import { moveTo, requestFor } from "../requests/transitions";
import { entryOf, tracingsOf } from "./cards";
import { redescribeCopies, redescriptionReads, shelfMates } from "./redescribe";
import { bookOnShelf, describedIn, shelfMateReads } from "./request-book";

/** Marks a field that appears on the catalogue card, so that changing it refreshes the form's proof. */
function onCard<T>(base: field.Field<T>, fold?: string): field.Field<T> {
  return { ...base, fold, refills: true };
}

const CORRECT = "Correct the description";

const each = {
  classNumber: onCard(field.required(classing.classNumber)),
  authorMark: onCard(classing.authorMark),
  pages: onCard(classing.pages),
  keywords: onCard(classing.keywords),
  title: onCard(titleField, CORRECT),
  authors: onCard(details.authors, CORRECT),
  corporateAuthor: onCard(moreDetails.corporateAuthor, CORRECT),
  edition: onCard(moreDetails.edition, CORRECT),
  volume: onCard(moreDetails.volume, CORRECT),
  place: onCard(moreDetails.place, CORRECT),
  publisher: onCard(details.publisher, CORRECT),
  year: onCard(details.year, CORRECT),
  series: onCard(moreDetails.series, CORRECT),
  conference: onCard(moreDetails.conference, CORRECT),
  isbn: onCard(isbnField("ISBN", {}), CORRECT),
};

const lineFields = { ...each, location: { ...ownFields.location, help: undefined } };

type Corrections = Partial<field.InputOf<typeof lineFields>>;

/** The request with its book as the catalogue has it, and then as the cataloguer does. */
function corrected(records: Records, request: Request, corrections: Corrections): Request {
  const [own, mates] = [bookOnShelf(records, request), shelfMates(records, request)];
  const typed = withCorrection(own, describedIn(corrections));
  const isStillTheirs = mates && titleFor(typed, matchKey(typed), mates.copies);
  const shelved = isStillTheirs ? merged(own, sharedParts(describe(mates))) : own;
  const book = {
    ...request,
    ...describedIn(shelved),
    ...given({ ...corrections, request: undefined, location: undefined }),
    title: corrections.title ?? shelved.title,
  };
  return { ...book, matchKey: matchKey(book) };
}

/** Three letters of the surname, or of the title if there is no author. */
function usualAuthorMark({ authors, corporateAuthor, title }: Request): string {
  const name =
    authorNames(authors)[0]?.surname ?? folded((corporateAuthor ?? title).replace(/^(the|an?) /i, ""));
  return [...name].slice(0, 3).join("").toUpperCase();
}

function catalogueOne(
  draft: Draft,
  request: Request,
  corrections: Corrections,
): { done: Request; others: number } {
  const book = { ...corrected(draft, request, corrections), cataloguedDate: draft.today };
  checkEntry(draft, { isbn: book.isbn === request.isbn ? null : book.isbn });
  // A partly delivered request stays on order. It moves to Catalogued once no more copies are due.
  const stage = request.stage === Stage.received ? Stage.catalogued : request.stage;
  const done = moveTo(
    draft,
    request,
    stage,
    `Catalogued at ${joined([book.classNumber, book.authorMark], " ")}`,
    { ...book, ledger: ledgerMark(book) },
  );
  const others = redescribeCopies(
    draft,
    done,
    describedIn(done),
    done.volume === request.volume ? undefined : done.volume,
  );
  for (const copy of copiesOf(draft, done.number))
    draft.update(copies, copy, {
      status: copy.status === "in-cataloguing" ? "lendable" : undefined,
      classNumber: copy.classNumber ?? done.classNumber,
      details: withDetails(copy.details, { location: corrections.location ?? undefined }),
    });
  return { done, others };
}

export const catalogue = defineAction({
  name: "catalogue",
  title: "Catalogue",
  summary:
    "Corrects the description and classes the book. Its copies become lendable, and its cards can be printed.",
  instead: "Use Edit on the request's card.",
  fields: { lines: titleRows("catalogue", lineFields) },
  reads: ({ lines }) => [
    rowsWith(requests, "number", numbersIn(lines)),
    rowsWith(copies, "request", numbersIn(lines)),
    ...redescriptionReads(lines),
  ],
  decide({ lines }, draft) {
    const all = eachRow("lines", lines, (line) =>
      catalogueOne(draft, requestFor("catalogue", draft, line.request), line),
    );
    const [done, others] = [all.map((one) => one.done), total(all.map((one) => one.others))];
    const next = [...stepIfAny("print-register", done, draft), ...stepIfAny("enter-bill", done, draft)];
    return {
      message: `Catalogued and ready to lend: ${namesOf(done)}.${others > 0 ? ` The changes apply to ${copiesIn(others)} that the library had before, too: check the spine labels.` : ""}`,
      requests: numbersOf(done),
      next: [...next, { label: "Print the cards", report: "cards", filters: { requests: numbersOf(done) } }],
    };
  },
  form: {
    reads: ({ lines }) => [
      rowsWith(requests, "number", numbersIn(lines)),
      rowsWith(copies, "request", numbersIn(lines)),
      shelfMateReads(numbersIn(lines).map((request) => ({ request }))),
    ],
    fill(input, records) {
      const { lines, notes } = fillRows(records, numbersIn(input.lines), (request) => {
        const mates = shelfMates(records, request);
        const onFile = corrected(records, request, {});
        const book = corrected(
          records,
          request,
          input.lines?.find((line) => line.request === request.number) ?? {},
        );
        const authorMark = book.authorMark ?? usualAuthorMark(book);
        const values = Object.fromEntries(
          Object.keys(each).map((name) => [name, onFile[name as keyof typeof each]]),
        );
        return {
          values: { ...values, authorMark, location: mates?.copies[0].details.location },
          notes: [
            `Proof: ${joined([book.classNumber, authorMark], " ")}`,
            mates !== undefined &&
              `The library has this title, as ${copyName(mates.copies[0])}. Give the edition or year if it is another.`,
            ...entryOf(book),
            tracingsOf(book) || null,
          ],
        };
      });
      return { values: { lines }, notes };
    },
  },
});
