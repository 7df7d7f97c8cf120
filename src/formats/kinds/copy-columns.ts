// What an accession register or a catalogue may have in its columns. The book is described as in a request.
import { REQUEST_DETAILS } from "../../values/request-details";
import { holdsDate } from "../cells/dates";
import type { Column } from "../kind";
import { column, either, REQUEST_COLUMNS } from "./request-columns";

const [title, ...others] = REQUEST_COLUMNS;
const SHARED = [
  ..."subtitle authors forenames isbn publisher imprint place year copies currency edition".split(" "),
  ...Object.keys(REQUEST_DETAILS),
];

const ACCESSION = "(acc?n?|acce?ss?n?|acc?ess?ion(ed|ing)?)";
const NUMBER = "(nos?|num|numbers?|nr|id|code)";

export const COPY_COLUMNS: readonly [Column, ...Column[]] = [
  title,
  column(
    "accessionNumber",
    "Accession number",
    `(book|library)?${ACCESSION}(reg|register)?${NUMBER} accession परिग्रहण(संख्या|सं|क्रमांक) (inventar|zugangs)(nummer|nr)`,
    `(item|copy|book)?barcodes?${NUMBER}? acc accn`,
    `(inventory|stock|copy|item)${NUMBER} bookid`,
  ),
  ...others.filter(({ name }) => SHARED.includes(name)),
  column(
    "classNumber",
    "Class number",
    `(class|classification|ddc|udc|dewey)${NUMBER} ddc udc dewey(decimal)? वर्ग(संख्या|ांक)`,
    `(item|full)?call${NUMBER} classmark shelfmark signatur cote classification`,
  ),
  {
    ...column("status", "Status", "(item|book|copy)?status(name)? availability"),
    fits: (cell) => /\p{L}/u.test(cell),
  },
  column("authorMark", "Author mark", "(author|book)mark cutter(no|number)?"),
  column("pages", "Pages", "(no|num|number|total)?pages pagecount pagination", "pp collation extent"),
  column("keywords", "Keywords", "keywords?", "subjects?(headings?)? topics?", "tags"),
  // Readers see the note. A bare "Notes" or "Remarks" may be for staff alone, so it is taken only if the user says so.
  column("note", "Public note", "(public|opac|general)notes?"),
  column(
    "location",
    "Location",
    "(shelving|shelf|item|copy)?location(name)?",
    "(shelf|rack|almirah)(no|number)? room",
  ),
  column(
    "source",
    "Source",
    "source(acquisition|supply|purchase)? acquisitionsource",
    "(name)?(vendor|supplier|bookseller|donor)(name)? (donated|gifted|supplied)by",
  ),
  {
    ...column(
      "date",
      "Accessioned on",
      `${ACCESSION}(date|dt|on) date${ACCESSION} (entry|acquisition)date date(entry|acquired|acquisition|added) acquired(on)?`,
      "(purchased?|received?|receipt)(date|on) date(purchased?|received|receipt)",
      "date datum fecha दिनांक",
    ),
    fits: (cell) => cell.split("\n").some(holdsDate),
  },
  ...others
    .filter(({ name }) => name === "price")
    .map((price) => ({
      ...price,
      label: "Cost",
      headings: [either("(net|purchase)(price|cost) (price|cost)paid cost"), ...price.headings],
    })),
];
