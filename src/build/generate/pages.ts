import { LETTER_KINDS } from "../../library/app/contents";
import { letterText } from "./letter-text";
import { names, NAMES_FILE } from "./names";
import { reference } from "./reference";

export const LETTERS_FOLDER = "sheets-template/letters";

/** The text of each generated page, by its path. */
export function pages(): Map<string, string> {
  return new Map([
    ["docs/reference.md", reference()],
    [NAMES_FILE, names()],
    ...LETTER_KINDS.map((kind) => [`${LETTERS_FOLDER}/${kind.kind}.md`, letterText(kind)] as const),
  ]);
}
