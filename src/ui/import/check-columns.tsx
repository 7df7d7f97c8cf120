import type { JSX } from "preact";
import type { Form, Values } from "../../engine/protocol";
import type { Kind } from "../../formats/kind";
import { hasColumn, readRecords } from "../../formats/read-records";
import { type Judged, previewRecords } from "./chunks";
import { ColumnTable } from "./column-table";
import { FileFacts } from "./file-facts";
import { FillIn } from "./fill-in";
import { KindOffer } from "./kind-offer";
import { type OpenedList, openList } from "./opened-list";
import { ask, refuse, script } from "./script";
import { Step } from "./step";
import { useWork } from "./use-work";

export interface Preview {
  readonly judged: readonly Judged[];
  readonly notes: readonly string[];
}

interface Props {
  readonly kind: Kind;
  readonly list: OpenedList;
  readonly form: Form;
  readonly fill: Values;
  readonly onList: (list: OpenedList | null) => void;
  readonly onKind: (kind: Kind) => Promise<void>;
  readonly onFill: (name: string, value: unknown) => void;
  readonly onPreview: (preview: Preview) => void;
}

/** The fill-in form, in which a field is not required if the file has a column for it. */
function formFor({ kind, list, form }: Props): Form {
  const isInFile = (name: string): boolean =>
    hasColumn(list.layout, kind.columns.find((one) => one.name === name) ?? { name });
  return {
    ...form,
    fields: form.fields.map((field) => (isInFile(field.name) ? { ...field, required: undefined } : field)),
  };
}

/** Refuses if a required field has no column and no fill-in value, rather than fail every row. */
function demandRequired(props: Props): void {
  const { kind, fill } = props;
  for (const { name, label, required } of formFor(props).fields) {
    if (!required || fill[name]) continue;
    const cure = name === kind.columns[0].name ? "Choose" : "Fill it in, or choose";
    refuse(`${label} is needed. ${cure} the column to read as ${label}.`, name);
  }
}

export function CheckColumns(props: Props): JSX.Element {
  const { kind, list, fill, onList, onKind, onFill, onPreview } = props;
  const work = useWork();

  const preview = (): void =>
    work.start("Checking the rows", async (report) => {
      demandRequired(props);
      const conventions = await ask("startImport", { kind: kind.name, fill });
      const { records, notes } = readRecords(list.grid, list.layout, kind, conventions);
      const judged = await previewRecords(script, kind, records, (done) => report(done, records.length));
      onPreview({ judged, notes });
    });
  const reread = (encoding: string): void =>
    work.start("Reading the file", async () => onList(await openList(kind, list.name, list.bytes, encoding)));
  const buttons = (
    <>
      <button class="primary" onClick={preview}>
        Preview
      </button>
      <button onClick={() => onList(null)}>Back</button>
    </>
  );
  return (
    <Step
      name="Check the columns"
      work={work}
      buttons={buttons}
      remark="Nothing is written until you press Import."
    >
      <div class="two-parts" inert={work.progress !== null}>
        <div class="stack">
          <KindOffer
            kind={kind}
            grid={list.grid}
            onAccept={(other) => work.start("Reading the file", () => onKind(other))}
          />
          <FileFacts kind={kind} list={list} onChange={onList} onEncoding={reread} />
          <ColumnTable kind={kind} list={list} onChange={(layout) => onList({ ...list, layout })} />
        </div>
        <FillIn
          kind={kind}
          form={formFor(props)}
          fill={fill}
          problems={work.failure?.problems ?? []}
          onChange={onFill}
        />
      </div>
    </Step>
  );
}
