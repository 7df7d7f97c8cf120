export type IsbnReading =
  | { readonly is: "valid"; readonly isbn: string }
  /** Shaped like an ISBN, but its check digit is wrong. The digits are as typed. */
  | { readonly is: "mistyped"; readonly isbn: string }
  | { readonly is: "no-isbn" };

function checkDigit13(first12: string): number {
  let total = 0;
  for (let at = 0; at < first12.length; at++) total += Number(first12[at]) * (at % 2 ? 3 : 1);
  return (10 - (total % 10)) % 10;
}

function holds10(isbn: string): boolean {
  const total = [...isbn].reduce(
    (all, digit, at) => all + (digit === "X" ? 10 : Number(digit)) * (10 - at),
    0,
  );
  return total % 11 === 0;
}

export function withCheckDigit(first12: string): string {
  return first12 + String(checkDigit13(first12));
}

/** Takes either length, with hyphens and spaces. A valid one always comes out as 13 digits. */
export function readIsbn(text: string): IsbnReading {
  const isbn = text
    .toUpperCase()
    .replace(/^\s*ISBN(-1[03])?:?/, "")
    .replace(/[\s\u2010-\u2015-]/g, "");
  if (/^\d{9}[\dX]$/.test(isbn)) {
    return holds10(isbn)
      ? { is: "valid", isbn: withCheckDigit(`978${isbn.slice(0, 9)}`) }
      : { is: "mistyped", isbn };
  }
  if (!/^\d{13}$/.test(isbn)) return { is: "no-isbn" };
  const valid = /^97[89]/.test(isbn) && withCheckDigit(isbn.slice(0, 12)) === isbn;
  return { is: valid ? "valid" : "mistyped", isbn };
}

export function validIsbn(text: string | null | undefined): string | null {
  const reading = readIsbn(text ?? "");
  return reading.is === "valid" ? reading.isbn : null;
}

/** The title of a book that was scanned or listed by its ISBN alone, until it is looked up. */
export function untitled(isbn: string | null | undefined): string {
  return `${isbn ?? ""} (title not known)`;
}
