// A run of the shelves, by class number. Class numbers are decimals, so they file as plain text: 530.12 before 530.2.
import * as field from "../../engine/fields";
import { refuse } from "../../engine/refusal";
import { codeKey } from "../../values/text";
import type { Copy } from "./copies";

export const classRange = {
  fromClass: field.code("From class"),
  toClass: field.code("To class", { help: "599 takes in 599.9." }),
};

export type ClassRange = Partial<field.InputOf<typeof classRange>>;

function isUpTo(mark: string, last: string): boolean {
  return codeKey(mark).slice(0, last.length) <= codeKey(last);
}

export function checkClassRange({ fromClass, toClass }: ClassRange): void {
  if (fromClass && toClass && !isUpTo(fromClass, toClass))
    refuse("To class comes before the first. Swap them.", "toClass");
}

/** With no range, every copy is in it. With any, one that has no class number is not. */
export function isInClasses(
  { fromClass, toClass }: ClassRange,
  { classNumber }: Pick<Copy, "classNumber">,
): boolean {
  if (!classNumber) return !fromClass && !toClass;
  return codeKey(classNumber) >= codeKey(fromClass ?? "") && (!toClass || isUpTo(classNumber, toClass));
}

/** Groups by class number: "530" for Dewey 532.5, or the leading letters in other schemes, such as "QA". */
export function broadClass(classNumber: string | null | undefined): string {
  const [, digits, letters] = /^(?:(\d\d)\d|([a-z]+))/i.exec(classNumber ?? "") ?? [];
  return digits ? `${digits}0` : (letters?.toUpperCase() ?? "No class number");
}
