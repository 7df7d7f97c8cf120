// Splits a cell into authors. A comma may also separate a surname from forenames, and "and" occurs in the
// names of organisations, so we split at these only where there is no doubt.
import type { Reading } from "../kind";
import { quoted, withoutTrailingMarks } from "./text";

const BODY =
  /\b(of|for|on|the|dept|department|ministry|institute|society|association|council|board|committee|commission|office|agency|bureau|organi[sz]ation|university|college|centre|center|press|sons|company|co|inc|ltd)\b/i;
const INITIALS = /^(\p{Lu}(\.[ -]?|[ -]|$)){1,4}$|^\p{Lu}{2,3}$/u;

function isInitials(text: string): boolean {
  return INITIALS.test(text);
}

/** Whether the text is two or more words, at least one of them spelt out. "PhD" and "1902-1980" fail. */
function isFullName(text: string): boolean {
  const words = text.split(/[ .]+/).filter(Boolean);
  return (
    words.length > 1 &&
    !/[\d/()]|^et al/.test(text) &&
    words.some((word) => word.length > 2 && !isInitials(word))
  );
}

/** Text with an initial in it is a whole name, and not the first half of "Surname, Forenames". */
function hasInitial(text: string): boolean {
  return text.split(" ").some(isInitials) || /^\p{Lu}\./u.test(text);
}

/** Splits text into names at its commas. Null if it could be either one name or two. */
function atCommas(text: string, isInList: boolean): string[] | null {
  const parts = text.split(",").map((part) => part.trim());
  const isPaired = parts.length % 2 === 0 && parts.every((part, at) => isInitials(part) === (at % 2 === 1));
  if (isPaired) return parts.flatMap((part, at) => (at % 2 ? [] : `${part}, ${parts[at + 1] ?? ""}`));
  if (parts.length < 2 || !parts.every(isFullName)) return [text];
  if (parts.length > 2 || isInList || hasInitial(parts[0] ?? "")) return parts;
  return isInitials(text.split(" ").at(-1) ?? "") ? [text] : null;
}

function namesIn(text: string): string[] | null {
  if (BODY.test(text)) return [text];
  const sides = text.split(/,? (?:and|&) /i);
  if (sides.length > 1 && !sides.every((side) => side.includes(" ") || side.includes(","))) return [text];
  const isInList = sides.length > 1 && !sides.at(-1)?.includes(",");
  const names = sides.map((side) => atCommas(side, isInList));
  return sides.length > 1 ? names.flatMap((found, at) => found ?? sides[at] ?? []) : (names[0] ?? null);
}

/** The names in a record's author cells, with a semicolon between them. */
export function authorsIn(cells: readonly string[]): Reading<string | undefined> {
  const pieces = cells
    .flatMap((cell) => cell.split(/[;|\n]| \/ /))
    .map((piece) => withoutTrailingMarks(piece.trim()))
    .filter(Boolean);
  const names = pieces.map(namesIn);
  const doubtful = pieces.length === 1 && names[0] === null ? pieces[0] : undefined;
  return {
    value: [...new Set(names.flatMap((found, at) => found ?? pieces[at] ?? []))].join("; ") || undefined,
    note:
      doubtful && `${quoted(doubtful)} is kept as one author. If it is two, put a semicolon between them.`,
  };
}
