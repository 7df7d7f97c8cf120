// What the import dialog and the import command ask of the script.
import { admitCaller } from "../../../engine/auth/admit";
import { staff } from "../../../engine/auth/staff";
import type { CallContext } from "../../../engine/call-context";
import { Draft } from "../../../engine/draft";
import { openForm } from "../../../engine/form";
import { given, parseInput } from "../../../engine/input";
import { whole } from "../../../engine/needs";
import { perform } from "../../../engine/perform";
import type { Done, Form, Values } from "../../../engine/protocol";
import { refuse } from "../../../engine/refusal";
import { load, read } from "../../../engine/storage/load";
import type { DateOrder } from "../../../values/days";
import { mapValues } from "../../../values/lists";
import { listed } from "../../../values/text";
import { classifier, classifyReads, parseRow } from "./classify-rows";
import { type Classified, importAction, sentRows } from "./import-action";
import { quotationImporter, replyImporter } from "./import-answers";
import { billImporter } from "./import-bills";
import { copyImporter } from "./import-copies";
import {
  agentImporter,
  fundImporter,
  memberImporter,
  rateImporter,
  subscriptionImporter,
} from "./import-lists";
import { requestImporter } from "./import-requests";
import type { Importer, SentRow } from "./importer";

const IMPORTERS: readonly Importer[] = [
  requestImporter,
  copyImporter,
  agentImporter,
  fundImporter,
  rateImporter,
  quotationImporter,
  replyImporter,
  billImporter,
  subscriptionImporter,
  memberImporter,
];

function importerOf(kind: string): Importer {
  const names = IMPORTERS.map(({ name }) => name);
  return (
    IMPORTERS.find(({ name }) => name === kind) ??
    refuse(`Shelfward cannot import ${kind}. It imports ${listed(names)}.`)
  );
}

/** The fields that can be filled in for a whole file. */
export function importForm(context: CallContext, sent: { kind: string }): Form {
  const importer = importerOf(sent.kind);
  return openForm(context, { ...importAction(importer), fields: importer.fields, form: importer.form }, {});
}

export interface ImportStart {
  readonly currency: string;
  readonly dateOrder: DateOrder;
  /** The values given for rows that lack them, checked once here rather than in every row. */
  readonly fill: Readonly<Record<string, string | number | null>>;
}

/** Returns what is needed to parse a file: the library's currency and date order, and the fill-in values. */
export function startImport(context: CallContext, sent: { kind: string; fill: Values }): ImportStart {
  const optional = mapValues(importerOf(sent.kind).fields, (field) => ({ ...field, required: undefined }));
  const fill = given(parseInput(optional, sent.fill)) as ImportStart["fill"];
  const { currency, dateOrder } = read(context, []).library;
  return { currency, dateOrder, fill };
}

/** What importing these rows would do, in two reads. It takes no lock, and its draft is thrown away. */
export function previewImport(
  context: CallContext,
  sent: { kind: string; rows: readonly SentRow[] },
): Classified {
  const importer = importerOf(sent.kind);
  const rows = sentRows(sent.rows).map((row) => parseRow(importer, row));
  const draft = new Draft(load(context, [whole(staff), ...classifyReads(importer, rows)]));
  admitCaller(context, draft, importAction(importer));
  return {
    verdicts: rows
      .map(classifier(importer, draft, true))
      .map((verdict) => ({ ...verdict, number: undefined })),
  };
}

/** Adds as many of the rows as one write holds, checking them again under the lock. See `Submission` too. */
export function importRows(
  context: CallContext,
  { kind, rows, id, partOf }: { kind: string; rows: readonly SentRow[]; id: string; partOf?: number },
): Done & Classified {
  const done: Done & Partial<Classified> = perform(context, importAction(importerOf(kind)), {
    input: { rows },
    id,
    partOf,
  });
  return { ...done, verdicts: done.verdicts ?? refuse(`The id ${id} has been used for something else.`) };
}
