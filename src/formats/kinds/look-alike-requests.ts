import { BookIndex, matchKey } from "../../values/book-match";
import { present } from "../../values/lists";
import { codeKey } from "../../values/text";
import { type LookAlikes, type RecordValues, textIn } from "../kind";

/** Caches match keys, which are slow to compute and needed twice: to look a record up, and to add it. */
const keys = new WeakMap<RecordValues, string>();

function keyOf(values: RecordValues): string {
  const [title, authors, isbn, volume] = ["title", "authors", "isbn", "volume"].map((name) =>
    textIn(values, name),
  );
  const key = keys.get(values) ?? matchKey({ title: title ?? "", authors, isbn, volume });
  keys.set(values, key);
  return key;
}

function numberOf(values: RecordValues): string {
  return codeKey(textIn(values, "number") ?? "");
}

/** Two rows are possible duplicates if they describe the same book or have the same request number. */
export function lookAlikes<T>(): LookAlikes<T> {
  const books = new BookIndex<T>();
  const numbers = new Map<string, T>();
  return {
    add(values, item) {
      books.add(keyOf(values), item);
      if (numberOf(values)) numbers.set(numberOf(values), item);
    },
    of: (values) => present([...books.matches(keyOf(values)), numbers.get(numberOf(values))]),
  };
}
