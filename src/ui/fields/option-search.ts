import type { Option } from "../../engine/protocol";
import { validIsbn } from "../../values/isbn";
import { joined, sameCode, words } from "../../values/text";

/** Caches each option's normalised text on first use, since normalising thousands of titles is slow. */
const searchTexts = new WeakMap<Option, string>();

function searchText(option: Option): string {
  const text =
    searchTexts.get(option) ??
    ` ${words(joined([option.label, option.detail, option.value], " ")).join(" ")}`;
  searchTexts.set(option, text);
  return text;
}

/** The options that the text names outright, by code, barcode or label. */
export function named(options: readonly Option[], text: string): Option[] {
  const isbn = validIsbn(text);
  const coded = options.filter((option) => sameCode(option.value, text) || option.barcode === isbn);
  return coded.length > 0 ? coded : options.filter((option) => sameCode(option.label, text));
}

/** The options in which every word of the query begins some word. Exact matches come first. */
export function matching<O extends Option>(options: readonly O[], query: string): readonly O[] {
  if (query.trim() === "") return options;
  const wanted = words(query).map((word) => ` ${word}`);
  const exact = new Set<Option>(named(options, query));
  const hasAll = (option: O): boolean => wanted.every((word) => searchText(option).includes(word));
  return [
    ...options.filter((option) => exact.has(option)),
    ...options.filter((option) => !exact.has(option) && hasAll(option)),
  ];
}

export function labelOf(options: readonly Option[] | undefined, value: string): string {
  return options?.find((option) => sameCode(option.value, value))?.label ?? value;
}
