// A letter that should not have been written is withdrawn if it is still here, and corrected if it has gone.
import { groupBy, present, unique } from "../../values/lists";
import { joined, listed } from "../../values/text";
import type { Draft } from "../draft";
import { notify, writeLetter } from "./compose";
import { defineLetter, defineNotice, type LetterKind, letterSettings } from "./kinds";
import type { Texts } from "./merge";
import { formalLetter, paragraph, table } from "./stationery";
import { type Letter, letters, type LetterStatus } from "./tables";

export const correction = defineLetter({
  kind: "correction",
  title: "Correction",
  subject: "Correction {{reference}} from {{library}}",
  prefix: (records) => records.settings(letterSettings).correctionPrefix,
  copies: 2,
  values: ["explanation"],
  items: ["reference", "date", "what"],
  blocks: formalLetter("Correction", [
    paragraph("This corrects what we sent you under the reference below."),
    table(
      ["Our reference", 28, "{{item.reference}}"],
      ["Dated", 24, "{{item.date}}"],
      ["About", 48, "{{item.what}}"],
    ),
    paragraph("{{explanation}}"),
    paragraph("We are sorry for the trouble."),
  ]),
});

export const correctionNotice = defineNotice({
  kind: "correction-notice",
  family: "correction",
  title: "Correction to a reader",
  subject: "A correction from {{library}}",
  values: [],
  items: ["date", "what"],
  text: "Dear {{name}},\n\nPlease disregard what we sent you in error:\n\n“{{item.what}}”, of {{item.date}}\n\nWe are sorry for the confusion.\n\n{{signatory}}\n{{library}}",
});

const STILL_HERE: readonly LetterStatus[] = ["held", "waiting", "failed", "to-print"];

export function isStillHere({ status }: Pick<Letter, "status">): boolean {
  return STILL_HERE.includes(status);
}

function titleOf(kinds: readonly LetterKind[], letter: Letter): string {
  return kinds.find(({ kind }) => kind === letter.kind)?.title ?? letter.kind;
}

/** Sends each addressee one correction, which lists their letters. Returns the references of the formal ones. */
export function correct(
  draft: Draft,
  kinds: readonly LetterKind[],
  wrong: readonly Letter[],
  explain: (theirs: readonly Letter[]) => string,
): string[] {
  const references: string[] = [];
  const groups = groupBy(wrong, ({ agent, name, to, reference }) =>
    JSON.stringify([agent, name, to, !reference]),
  );
  for (const theirs of groups.values()) {
    const [first] = theirs;
    if (!first) continue;
    const { address = "" } = JSON.parse(first.values) as Texts;
    const to = { code: first.agent, name: first.name ?? "", address, email: first.to };
    const about = unique(theirs.flatMap((letter) => letter.about));
    const items = theirs.map((letter) => ({
      reference: letter.reference,
      date: draft.show(letter.date),
      what: (first.reference ? null : letter.subject) ?? titleOf(kinds, letter),
    }));
    if (first.reference)
      references.push(
        writeLetter(draft, correction, { to, about, items, values: { explanation: explain(theirs) } }),
      );
    else notify(draft, correctionNotice, to, { about: about[0], items, values: {} });
  }
  return references;
}

/** Asks before it writes any correction. `why` replaces the usual explanation. */
export function takeBack(
  draft: Draft,
  kinds: readonly LetterKind[],
  wrong: readonly Letter[],
  why?: string,
): void {
  const standing = wrong.filter(({ takenBack }) => !takenBack);
  for (const letter of standing)
    draft.update(letters, letter, {
      takenBack: draft.today,
      status: isStillHere(letter) ? "withdrawn" : undefined,
    });
  const gone = standing.filter((letter) => !isStillHere(letter) && letter.status !== "discarded");
  if (gone.length === 0) return;
  const names = gone.map((letter) => {
    const title = titleOf(kinds, letter);
    return `${letter.reference ? `${title} ${letter.reference}` : `The notice “${title}”`} to ${letter.name ?? ""}`;
  });
  draft.warn(
    `${listed(names, "and", 4)} ${gone.length > 1 ? "have" : "has"} gone. A correction will follow, to the same address.`,
  );
  correct(draft, kinds, gone, (theirs) => {
    const asks = kinds.map(
      (kind) => kind.form === "letter" && theirs.some((one) => one.kind === kind.kind) && kind.ifTakenBack,
    );
    return why ?? joined(["It was sent in error, and is withdrawn.", ...unique(present(asks))], " ");
  });
}
