// Unicode ranges are spelt out, because Apps Script may not support \p{...} in a regular expression.
const ACCENTS = /[\u0300-\u036f\u0591-\u05bd\u05bf\u05c1\u05c2\u05c4\u05c5\u05c7\u064b-\u065f\u0670]/g;
const APOSTROPHES = /['\u2018\u2019\u02bc]/g;
const PUNCTUATION = /[\s!-/:-@[-`{-~\u00a1-\u00bf\u060c\u061b\u061f\u0964\u0965\u2000-\u206f\u3000-\u303f]+/;
const PLAIN_LETTERS: Readonly<Record<string, string>> = {
  ß: "ss",
  æ: "ae",
  œ: "oe",
  ø: "o",
  ł: "l",
  đ: "d",
  ı: "i",
  ς: "σ",
};

/** The words of a text with case, accents and punctuation gone, in any script. */
export function words(text: string): string[] {
  // A fast path for ASCII, since a large import calls this a million times.
  if (/^[ -%(-~]*$/.test(text)) return text.toLowerCase().match(/[a-z\d]+/g) ?? [];
  return text
    .replace(APOSTROPHES, "")
    .normalize("NFKD")
    .replace(ACCENTS, "")
    .toLowerCase()
    .replace(/[ßæœøłđıς]/g, (letter) => PLAIN_LETTERS[letter] ?? letter)
    .replace(/&/g, " and ")
    .split(PUNCTUATION)
    .filter(Boolean);
}

/** Equal for two names that differ only in case, accents, punctuation and spacing. */
export function folded(text: string): string {
  return words(text).join("");
}

/** Codes and record numbers are the same whatever their case. */
export function codeKey(code: string): string {
  return code.trim().toUpperCase();
}

export function sameCode(left: string | null | undefined, right: string | null | undefined): boolean {
  return left != null && right != null && codeKey(left) === codeKey(right);
}

/** Orders R2 before R10. */
export function byNumber(left: string, right: string): number {
  const padded = (text: string): string =>
    codeKey(text).replace(/\d+/g, (digits) => digits.padStart(16, "0"));
  const [a, b] = [padded(left), padded(right)];
  return a < b ? -1 : Number(a > b);
}

/** "1 copy", "2 copies". */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${count} ${count === 1 ? one : many}`;
}

/** "a, b and c". A long list ends with a count of the rest. */
export function listed(items: readonly string[], joiner: "and" | "or" = "and", most = 12): string {
  const shown = items.length > most ? [...items.slice(0, most), `${items.length - most} more`] : items;
  return shown.length < 2
    ? shown.join("")
    : `${shown.slice(0, -1).join(", ")} ${joiner} ${shown.slice(-1).join("")}`;
}

/** Joins the parts that are there. */
export function joined(parts: readonly (string | null | undefined | false)[], separator = ", "): string {
  return parts.filter(Boolean).join(separator);
}

export function shortened(text: string, most: number): string {
  const letters = [...text];
  return letters.length > most ? `${letters.slice(0, most - 1).join("")}…` : text;
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** A short code that differs, nearly always, if the text does. It is no defence against forgery. */
export function fingerprint(text: string): string {
  return [...text]
    .reduce((hash, letter) => (hash * 131 + letter.charCodeAt(0)) % 999_999_999_989, 7)
    .toString(36);
}

/** What somebody typed, to show in a message about it. */
export function quoted(typed: string): string {
  return `“${shortened(typed, 40)}”`;
}
