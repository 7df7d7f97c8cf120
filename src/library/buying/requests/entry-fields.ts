// What is asked about a request, when it is entered and when it is edited.
import * as field from "../../../engine/fields";
import { workingAgent } from "../../agents/agents";
import { ABOUT_THE_BOOK, bookFields, detailFields, isbnField } from "../../common/book-fields";
import { anySubject } from "../../common/subjects";
import { fundThisYear } from "../../funds/funds";
import { ENTERED_KINDS, USES } from "./requests";

const HANDLING = { fold: "Kind, number and notes" };

export const titleField = bookFields.title;

/** The title and requester are declared apart, since a new request must have them and an edit need not. */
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
  place: bookFields.place,
  edition: bookFields.edition,
  volumes: field.whole("Volumes in a set", {
    least: 1,
    most: 200,
    help: "If one copy is several volumes. Each gets its own accession number.",
    ...ABOUT_THE_BOOK,
  }),
  ...detailFields,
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
  pages: bookFields.pages,
  keywords: bookFields.keywords,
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
