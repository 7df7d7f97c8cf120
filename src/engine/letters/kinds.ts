import { unique } from "../../values/lists";
import { fingerprint, listed } from "../../values/text";
import * as field from "../fields";
import type { Need } from "../needs";
import type { Records } from "../records";
import { refuse } from "../refusal";
import { defineSettings, setting } from "../settings";
import { type Block, ITEM, placeholdersIn, repeats, textOf, type Texts } from "./merge";

interface Kind<V extends string, I extends string> {
  /** The name that scripts use: "first-reminder". */
  readonly kind: string;
  /** For one of several wordings of the same letter: the shared name that scripts see instead of `kind`. */
  readonly family?: string;
  readonly title: string;
  readonly subject: string;
  /** The `wordingMark` of each standard wording that it used to have. An update renews those. */
  readonly formerly?: readonly string[];
  /** Its own placeholders, beside those that every letter has. */
  readonly values: readonly V[];
  /** The placeholders of its repeating row, each written {{item.name}}. */
  readonly items: readonly I[];
}

/** Merged from a Google Doc, numbered, filed as a PDF, and mailed or printed. */
export interface FormalLetter<V extends string = string, I extends string = string> extends Kind<V, I> {
  readonly form: "letter";
  /** The prefix of the letter's reference numbers. */
  prefix(records: Records): string;
  /** The letter stays within the institution, so it is never held for review. */
  readonly internal?: boolean;
  /** What a correction asks the addressee to do, if the letter is taken back after it has gone. */
  readonly ifTakenBack?: string;
  /** How many copies to print, including the office copy. */
  readonly copies: number;
  /** The template as set-up makes it. */
  readonly blocks: readonly Block[];
}

/** A plain e-mail, from text on the Templates tab. */
export interface Notice<V extends string = string, I extends string = string> extends Kind<V, I> {
  readonly form: "notice";
  /** The notice goes to staff. All others go to readers, and end with a link to the requester page. */
  readonly toStaff?: boolean;
  /** Sending priority, which matters when the daily mail quota is too small for all waiting notices. */
  readonly goes?: "first" | "last";
  /** Run just before sending, to keep only the items still true. A notice with none left is discarded. */
  readonly recheck?: {
    readonly reads: readonly Need[];
    keep(records: Records, items: readonly Texts[]): Texts[];
  };
  readonly text: string;
}

export type LetterKind = FormalLetter | Notice;

export function defineLetter<V extends string = never, I extends string = never>(
  letter: Omit<FormalLetter<V, I>, "form">,
): FormalLetter<V, I> {
  return { ...letter, form: "letter" };
}

export function defineNotice<V extends string = never, I extends string = never>(
  notice: Omit<Notice<V, I>, "form">,
): Notice<V, I> {
  return { ...notice, form: "notice" };
}

/** Tells one wording from another, however Docs has laid it out. */
export function wordingMark(blocks: readonly Block[]): string {
  return fingerprint(textOf(blocks).replace(/[\s|]/g, ""));
}

export const letterSettings = defineSettings("Letters", {
  holdLetters: setting(
    field.flag("Hold letters for review", {
      help: "Letters to agents wait until somebody releases them. Notices to readers do not.",
    }),
    false,
  ),
  signatory: setting(field.text("Letters are signed", { most: 150, help: "A name or a post." }), "Librarian"),
  correctionPrefix: setting(
    field.code("Corrections begin", { help: "Followed by the year and a running number." }),
    "COR",
  ),
  coverNote: setting(
    field.lines("E-mail that carries a letter", { help: "The letter goes as a PDF attached to this." }),
    "Dear Sir or Madam,\n\nPlease see our letter {{reference}} of {{date}}, attached, and quote its number when you reply.\n\n{{signatory}}\n{{library}}",
  ),
});

const EVERY_LETTER = ["library", "libraryAddress", "libraryEmail", "signatory", "date", "name"];

export function placeholdersOf(kind: LetterKind): string[] {
  const formal = kind.form === "letter" ? ["address", "reference"] : [];
  return [...EVERY_LETTER, ...formal, ...kind.values, ...kind.items.map((name) => ITEM + name)];
}

/** Refuses wording with a placeholder that cannot be filled. `where` names the wording, for the message. */
export function checkWording(
  kind: LetterKind,
  blocks: readonly Block[],
  where: string,
  field?: string,
): void {
  const known = placeholdersOf(kind);
  const braced = (names: string[]): string[] => names.map((name) => `{{${name}}}`);
  const unknown = unique(placeholdersIn(textOf(blocks)).map(({ name }) => name)).filter(
    (name) => !known.includes(name),
  );
  if (unknown.length > 0)
    refuse(
      `${where} has ${listed(braced(unknown))}, which Shelfward does not know. It can have ${listed(braced(known), "and", 60)}.`,
      field,
    );
  if (kind.form === "letter" && blocks.some((block) => block.is === "paragraph" && repeats(block.text))) {
    refuse(`${where} has an {{${ITEM}…}} placeholder outside a table. Move it into the table's row.`, field);
  }
}
