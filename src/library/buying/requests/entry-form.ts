// The help that the entry form gives as it is typed in.
import type { FormEvent } from "../../../engine/action";
import type { Partly } from "../../../engine/input";
import { type Need, skim } from "../../../engine/needs";
import type { Filling } from "../../../engine/protocol";
import type { Records } from "../../../engine/records";
import { authorNames } from "../../../values/authors";
import { hasSurname } from "../../../values/book-match";
import { validIsbn } from "../../../values/isbn";
import { mapValues } from "../../../values/lists";
import { folded } from "../../../values/text";
import { holdings, surnameReads } from "./duplicates";
import type { Entry } from "./entry-fields";
import { lookUpIsbns } from "../../catalogue/look-up-isbn";
import { requests } from "./requests";

type Typed = Partly<Pick<Entry, "isbn" | "authors">> & { readonly requester?: string | null };

const requesters = skim(requests, ["requester", "section", "email"]);
const NOTHING_KNOWN = { title: null, authors: null, publisher: null, place: null, year: null };

function fromIsbn(isbn: string | null | undefined, records: Records, { web }: FormEvent): Filling {
  if (!isbn) return { notes: { isbn: [] } };
  if (!validIsbn(isbn)) return { notes: { isbn: ["The check digit is wrong. Look at the number again."] } };
  const found = lookUpIsbns(web, [isbn], () => records).get(isbn) ?? { book: null };
  const note =
    "trouble" in found
      ? `${found.trouble} The ISBN may well be right. Type the details, or try again later.`
      : "Nothing could be found for this ISBN. Type the details.";
  return {
    values: mapValues(NOTHING_KNOWN, (_, part) => found.book?.[part] ?? null),
    notes: { isbn: found.book ? [] : [note] },
  };
}

function booksBy(surname: string | undefined, records: Records): Filling {
  const books = surname ? holdings(records).filter((holding) => hasSurname(holding.matchKey, surname)) : [];
  return {
    notes: {
      authors:
        books.length > 0 ? ["Also under this surname:", ...books.slice(0, 8).map((book) => book.text)] : [],
    },
  };
}

/** Somebody who has asked before need not spell out their section and e-mail again. */
function contactOf(requester: string | null | undefined, records: Records): Filling {
  const name = folded(requester ?? "");
  const last = records
    .skim(requesters)
    .filter((earlier) => folded(earlier.requester) === name)
    .pop();
  return { values: { section: last?.section ?? null, email: last?.email ?? null } };
}

export function helpReads({ authors }: Typed, changed: string | undefined): Need[] {
  const surname = authorNames(authors)[0]?.surname;
  if (changed === "authors" && surname) return surnameReads(surname);
  return changed === "requester" ? [requesters] : [];
}

export function helpWith(typed: Typed, records: Records, event: FormEvent): Filling {
  if (event.changed === "isbn") return fromIsbn(typed.isbn, records, event);
  if (event.changed === "authors") return booksBy(authorNames(typed.authors)[0]?.surname, records);
  return event.changed === "requester" ? contactOf(typed.requester, records) : {};
}
