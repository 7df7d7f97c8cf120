// What is asked about a request, when it is entered and when it is edited.
import * as field from "../../../engine/fields";
import { workingAgent } from "../../agents/agents";
import { ABOUT_THE_BOOK, bookFields, isbnField } from "../../common/book-fields";
import { anySubject } from "../../common/subjects";
import { fundThisYear } from "../../funds/funds";
import { ENTERED_KINDS, USES } from "./requests";

const HANDLING = { fold: "Kind, number and notes" };

export const titleField = bookFields.title;

/** Everything but the title and the requester, which a new request must have and an edit need not send. */
export const details = {
  authors: bookFields.authors,
  publisher: bookFields.publisher,
  year: bookFields.year,
  copies: field.whole("Copies", { least: 1 }),
  price: field.amount("Price of one copy"),
  currency: field.currency(),
  fund: field.pick("Fund", fundThisYear),
};

export const requesterField = field.text("Requester", { most: 150, refills: true });

export const moreDetails = {
  section: field.text("Section", { most: 150 }),
  email: field.email("Requester's e-mail", { help: "They are told when the book arrives." }),
  subject: field.pick("Subject group", anySubject, ABOUT_THE_BOOK),
  place: field.text("Place", { most: 100, ...ABOUT_THE_BOOK }),
  edition: bookFields.edition,
  volume: field.text("Volume or part", { most: 60, ...ABOUT_THE_BOOK }),
  series: field.text("Series", ABOUT_THE_BOOK),
  language: field.text("Language", { most: 60, ...ABOUT_THE_BOOK }),
  corporateAuthor: field.text("Corporate author", ABOUT_THE_BOOK),
  conference: field.text("Conference", ABOUT_THE_BOOK),
  otherTitle: field.text("Other title", ABOUT_THE_BOOK),
  reportNumber: field.text("Report number", { most: 60, ...ABOUT_THE_BOOK }),
  medium: field.text("Medium", { most: 60, help: "Print, CD, online…", ...ABOUT_THE_BOOK }),
  material: field.text("Type of material", {
    most: 60,
    help: "Book, report, standard, map…",
    ...ABOUT_THE_BOOK,
  }),
  kind: field.choice("Kind", ENTERED_KINDS, { help: "A gift is accessioned at once.", ...HANDLING }),
  use: field.choice("Use", USES, {
    help: "A personal purchase touches no fund and stays out of the catalogue.",
    ...HANDLING,
  }),
  agent: field.pick("Agent who left it on approval", workingAgent, HANDLING),
  sendBy: field.text("How it is to be sent", { most: 60, help: "Air mail, courier…", ...HANDLING }),
  date: field.day("Requested on", HANDLING),
  note: field.lines("Note", { help: "For staff only.", ...HANDLING }),
};

/** What cataloguing adds. */
export const classing = {
  classNumber: bookFields.classNumber,
  authorMark: bookFields.authorMark,
  pages: field.text("Pages", { most: 60, fold: "Cataloguing" }),
  keywords: field.text("Keywords", { help: "With a semicolon between them.", fold: "Cataloguing" }),
};

export const entryFields = {
  isbn: isbnField("ISBN", { refills: true, help: "Scan or type it, and the rest fills in." }),
  title: field.required(titleField),
  ...details,
  requester: field.required(requesterField),
  ...moreDetails,
  number: field.code("Request number", { help: "Left empty, the next one.", ...HANDLING }),
};

export type Entry = field.InputOf<typeof entryFields>;
