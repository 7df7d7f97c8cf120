// A book in words, for messages, letters and lists.
import { counted, joined } from "../../values/text";

export function copiesIn(count: number): string {
  return counted(count, "copy", "copies");
}

export function authorOf(book: { authors: string | null; corporateAuthor: string | null }): string | null {
  return book.authors ?? book.corporateAuthor;
}

/** "3" and "3rd" are both "3rd edition". Anything else is as it was typed. */
export function editionOf({ edition }: { edition: string | null }): string | null {
  const number = /^(\d+)(st|nd|rd|th)?$/i.exec(edition ?? "")?.[1];
  if (!number) return edition;
  const ending = /1\d$/.test(number) ? undefined : ["th", "st", "nd", "rd"][Number(number) % 10];
  return `${number}${ending ?? "th"} edition`;
}

export function titleWithVolume({ title, volume }: { title: string; volume: string | null }): string {
  return joined([title, volume && (/^(\d+|[ivx]+)$/i.test(volume) ? `volume ${volume}` : volume)]);
}
