// What a list of requests may have in its columns, and the headings under which each is usually found.
import { type Detail, REQUEST_DETAILS } from "../../values/request-details";
import { countIn } from "../cells/counts";
import { holdsDate, yearIn } from "../cells/dates";
import { holdsIsbn } from "../cells/isbns";
import { withoutTrailingMarks } from "../cells/text";
import { headingKey } from "../headings";
import type { Column } from "../kind";

/** Matches any of these space-separated headings, each written as `headingKey` would write it. */
export function either(headings: string): RegExp {
  return new RegExp(`^(${headings.replaceAll(" ", "|")})$`);
}

export function column(name: string, label: string, ...headings: string[]): Column {
  return { name, label, headings: headings.map(either) };
}

export const CURRENCY_COLUMN = column(
  "currency",
  "Currency",
  "(price|invoice|bill)?currency(code)? curr? ccy wahrung devise moneda",
);

/** A column without `read` is imported as text under its own name, so no column is silently dropped. */
export interface RequestColumn extends Column {
  /** What one of its cells means. "with others" leaves it to `requestKind`, which reads several together. */
  readonly read?: ((cell: string) => string | number) | "with others";
}

/** The label is always one of the headings, so that Shelfward's own exports can be imported again. */
function detailColumn(name: string, { label, headings = [], isPunctuated }: Detail): RequestColumn {
  return {
    ...column(name, label, ...headings, headingKey(label)),
    read: isPunctuated ? withoutTrailingMarks : undefined,
  };
}

export const REQUEST_COLUMNS: readonly [RequestColumn, ...RequestColumn[]] = [
  {
    ...column(
      "title",
      "Title",
      "(book|item|publication|full|main|product)title title(book|item|publication|work) name(book|title)s? booksname bookname",
      "titles? titlename titleandsubtitle titel titre titulo titolo tytul शीर्षक पुस्तककानाम название 245a?",
      "books? (book|title)s?(requested|wanted|recommended|details) (requested|recommended|suggested)(book|title)s?",
      "particulars (item|product)name (item|product)?description",
    ),
    read: "with others",
  },
  { ...column("subtitle", "Subtitle", "subtitle untertitel soustitre"), read: "with others" },
  {
    ...column(
      "authors",
      "Authors",
      "(name|book|main|first|primary)?authors?(names?|1)? authors?(and|or)?editors?",
      "author(last|sur)name authorlf autor(en|es|e)? auteurs? verfasser लेखक автор writers? creators? by writtenby",
      "editors? contributors?",
    ),
    also: either("(additional|other|co|joint|second|third|secondary)authors? author[2-9]"),
    read: "with others",
  },
  { ...column("forenames", "Author's first name", "author(first|fore|given)names?"), read: "with others" },
  {
    ...column("isbn", "ISBN", "isbn13", "isbns?"),
    also: /isbn|^ean(13)?$/,
    shows: holdsIsbn,
    read: "with others",
  },
  {
    ...column(
      "publisher",
      "Publisher",
      "(name|book)?publishers?(name)? publishedby verlag editeur editorial प्रकाशक",
      "pub publ publications?",
    ),
    fits: (cell) => /\p{L}/u.test(cell) && !holdsDate(cell),
    read: withoutTrailingMarks,
  },
  {
    ...column(
      "imprint",
      "Place and publisher",
      "place(and)?publishers?((and)?year)? publishers?(and)?year imprint",
    ),
    read: "with others",
  },
  {
    ...column(
      "year",
      "Year",
      "(pub|publication|publishing|published|copyright)year year(pub|publication|published)",
      "year yr jahr annee ano anno वर्ष",
      "(pub|publication|published|release)date date(publication|published) published",
    ),
    read: yearIn,
  },
  {
    ...column(
      "copies",
      "Copies",
      "(no|num|number|total)?(copies|qty|quantity|qnty)(req|reqd|requested|wanted|needed|ordered|recommended|suggested|proposed|approved|tobe(purchased|ordered|procured))? (order|req|reqd|requested|recommended)(qty|quantity|copies)",
      "nos units anzahl menge quantite cantidad exemplare exemplaires प्रतियाँ",
    ),
    read: countIn,
  },
  {
    ...column(
      "price",
      "Price each",
      "(unit|list)(price|cost) (price|cost|rate)(per|a|one)?(copy|unit|each|book)",
      "(approx|approximate|est|estimated|book|retail|printed|cover|publishers)?price(approx)? mrp rrp preis prix precio prezzo मूल्य цена",
      "(approx|approximate|est|estimated)?cost rate (net|sale|selling|our)price",
    ),
    // If the file also has a copies column, an amount is the line's total and not the price.
    otherwise: { headings: either("amount amt value"), unless: "copies" },
    read: "with others",
  },
  { ...CURRENCY_COLUMN, read: "with others" },
  column(
    "requester",
    "Requester",
    "(name)?request[eo]rs?(name)? (requested|recommended|suggested|indented|proposed|asked)by",
    "yourname (name)?(faculty|teacher|patron|reader|member|staff)name name(faculty|teacher) patron indentor",
  ),
  column("section", "Section", "section department dept division"),
  column("email", "Requester's e-mail", "(request[eo]rs?|your)?email(address|id)?"),
  column("fund", "Fund", "fund(code)?", "fundname budget(code|head)"),
  {
    ...column(
      "date",
      "Requested on",
      "request(ed)?(on|date) daterequest(ed)? daterecommend(ed|ation)",
      "timestamp dateadded",
      "date datum fecha दिनांक",
    ),
    fits: holdsDate,
    read: "with others",
  },
  column("subject", "Subject group", "subjectgroup"),
  {
    ...column("place", "Place", "place(publication|published)? (pub|publication)place"),
    read: withoutTrailingMarks,
  },
  column("edition", "Edition", "edition edn? auflage"),
  ...Object.entries(REQUEST_DETAILS).map(([name, detail]) => detailColumn(name, detail)),
  column("kind", "Kind", "requestkind kindrequest kind"),
  column("use", "Use", "use"),
  column("agent", "Agent who left it on approval", "agentwholeftitonapproval"),
  column("sendBy", "How it is to be sent", "sendby howitistobesent"),
  {
    ...column("note", "Note", "notes?"),
    also: either("remarks? comments? reason justification"),
    read: "with others",
  },
  // A bare "No." is nearly always a row counter, so the heading must say "request" to set the number.
  column("number", "Request number", "request(no|number)"),
];
