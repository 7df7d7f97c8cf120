import { present } from "../../values/lists";
import { codeKey } from "../../values/text";
import { type LookAlikes, type RecordValues, textIn } from "../kind";
import { lookAlikes } from "./look-alike-requests";

export function linesOf(values: RecordValues, name: string): string[] {
  return (textIn(values, name) ?? "").split("\n").filter(Boolean);
}

function numbersOf(values: RecordValues): string[] {
  return linesOf(values, "accessionNumber").map(codeKey);
}

/** A record of several volumes may repeat, or be repeated by, any volume. */
function asOneBook(values: RecordValues): RecordValues {
  return textIn(values, "volume")?.includes("\n") ? { ...values, volume: undefined } : values;
}

/** Finds duplicates by accession number. Titles are indexed lazily, only if some row has no number. */
export function lookAlikeCopies<T>(): LookAlikes<T> {
  const [books, numbered] = [lookAlikes<T>(), new Map<string, T>()];
  const waiting: [RecordValues, T][] = [];
  return {
    add(values, item) {
      waiting.push([values, item]);
      for (const number of numbersOf(values)) numbered.set(number, item);
    },
    of(values) {
      const numbers = numbersOf(values);
      if (numbers.length > 0) return present(numbers.map((number) => numbered.get(number)));
      for (const [book, item] of waiting.splice(0)) books.add(asOneBook(book), item);
      return books.of(asOneBook(values));
    },
  };
}
