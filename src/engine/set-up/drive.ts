// The library's folders and letter templates in Drive.
import { paperOf } from "../../values/countries";
import type { Draft } from "../draft";
import { type FormalLetter, placeholdersOf, wordingMark } from "../letters/kinds";
import { blocksOf } from "../letters/merge";
import { fileIdIn, templates } from "../letters/tables";
import type { Documents } from "../ports";
import type { CallContext } from "../call-context";

/** Creates the folder if it is missing, and returns its id. */
function ensureFolder(
  documents: Documents,
  draft: Draft,
  fact: "folder" | "lettersFolder",
  name: string,
  fresh: boolean,
  parent?: string,
): string {
  const known = fresh ? null : draft.fact(fact);
  if (known && documents.exists(known, "folder")) return known;
  const { id } = documents.createFolder(name, parent);
  draft.setFact(fact, id);
  return id;
}

/** Whether a template is still a standard wording that has since been replaced, untouched by the library. */
function isOutdated(documents: Documents, kind: FormalLetter, id: string): boolean {
  const blocks = kind.formerly && documents.readTemplate(id);
  return Boolean(blocks && kind.formerly.includes(wordingMark(blocks)) && !documents.wasEdited(id));
}

/**
 * Creates missing folders and templates, leaving edited wording alone, and returns the new templates' titles.
 * `fresh` (a new or copied workbook) makes new folders, and copies any templates that the original had.
 * `isUpdate` also renews outdated templates. Their old documents stay in Drive.
 */
export function ensureTemplates(
  { ports: { documents, others }, letterKinds }: CallContext,
  draft: Draft,
  { fresh, isUpdate }: { fresh: boolean; isUpdate: boolean },
): string[] {
  const folder = ensureFolder(documents, draft, "folder", `Shelfward: ${draft.library.name}`, fresh);
  ensureFolder(documents, draft, "lettersFolder", "Letters", fresh, folder);
  return letterKinds.flatMap((kind) => {
    const saved = draft.find(templates, kind.kind);
    const placeholders = placeholdersOf(kind)
      .map((name) => `{{${name}}}`)
      .join(" ");
    const row = { kind: kind.kind, title: kind.title, placeholders, subject: saved?.subject ?? kind.subject };
    if (kind.form === "notice") {
      const isOld = isUpdate && kind.formerly?.includes(wordingMark(blocksOf(saved?.text ?? "")));
      draft.save(templates, { ...row, text: isOld ? kind.text : (saved?.text ?? kind.text) });
      return [];
    }
    const [id, name] = [fileIdIn(saved?.document ?? null), `Template: ${kind.title}`];
    const made =
      id && documents.exists(id, "file") && !(isUpdate && isOutdated(documents, kind, id))
        ? fresh
          ? others.copy(id, name, folder)
          : undefined
        : documents.createTemplate(name, folder, kind.blocks, paperOf(draft.library.country));
    draft.save(templates, { ...row, document: made?.url });
    return made ? [kind.title] : [];
  });
}

/** True if this user cannot see the library's folder, though somebody else probably can. */
export function folderIsHidden(documents: Documents, draft: Draft): boolean {
  const folder = draft.fact("folder");
  return folder !== null && !documents.exists(folder, "folder");
}
