import type { Draft } from "../../../engine/draft";
import { parseInput } from "../../../engine/input";
import { BookIndex, matchKey } from "../../../values/book-match";
import { validIsbn } from "../../../values/isbn";
import { duplicateReads, duplicateWarning, indexOfHoldings } from "../../buying/requests/duplicates";
import { admissionReads, admit, enterRequest, vet } from "../../buying/requests/enter-request";
import { type Entry, entryFields } from "../../buying/requests/entry-fields";
import { requests } from "../../buying/requests/requests";
import { copies } from "../../catalogue/copies";
import { subjects } from "../../common/subjects";
import { funds } from "../../funds/funds";
import { codeFor } from "./code-for";
import type { Importer, Intake, Verdict } from "./importer";
import { rowBytes } from "./row-bytes";

interface Listed {
  readonly entry: Entry;
  readonly key: string;
  readonly notes: readonly string[];
}

type Named = Pick<Entry, "fund" | "subject">;

function codesFor(draft: Draft, { fund, subject }: Named): Named {
  return { fund: codeFor(draft.readable(funds), fund), subject: codeFor(draft.readable(subjects), subject) };
}

function intake(draft: Draft, isPreview: boolean): Intake<Listed> {
  const held = indexOfHoldings(draft);
  const earlier = new BookIndex<number>();
  const take = ({ entry, key, notes }: Listed, row: number): Verdict => {
    const matches = held.matches(key);
    if (matches.length > 0) return { status: "duplicate", notes: [duplicateWarning(matches), ...notes] };
    const [first] = earlier.matches(key);
    if (first !== undefined) return { status: "duplicate", notes: [`Repeats row ${first}.`, ...notes] };
    const coded = entry.fund || entry.subject ? { ...entry, ...codesFor(draft, entry) } : entry;
    const request = isPreview && !entry.number ? vet(draft, coded) : admit(draft, coded, "Imported").request;
    earlier.add(key, row);
    return { status: "new", number: request.number, notes };
  };
  return { take };
}

export const requestImporter: Importer<Listed> = {
  name: "requests",
  noun: "request",
  fields: entryFields,
  form: enterRequest.form,
  parse(values) {
    const isBad = typeof values.isbn === "string" && !validIsbn(values.isbn);
    const entry = parseInput(entryFields, isBad ? { ...values, isbn: null } : values);
    return { entry, key: matchKey(entry), notes: isBad ? ["The ISBN is not valid, so it is left out."] : [] };
  },
  bytes({ entry, key }) {
    const accessioned = entry.kind === "gift" ? (entry.copies ?? 1) : 0;
    return rowBytes(requests, entry, key) + (accessioned && accessioned * rowBytes(copies, entry, key));
  },
  reads: (all) => [
    ...admissionReads(all.map(({ entry }) => entry)),
    ...duplicateReads(all.map(({ key }) => key)),
  ],
  intake,
};
