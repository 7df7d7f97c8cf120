// Takes a file's records to the script, a chunk at a time. The dialog and the command line both use this.
import type { Kind, RecordValues } from "../../formats/kind";
import type { FileRecord } from "../../formats/read-records";
import type { Classified } from "../../library/app/imports/import-action";
import type { SentRow, Verdict } from "../../library/app/imports/importer";
import { unique } from "../../values/lists";

/** The two script calls that an import makes. Each throws if it fails. */
export interface Script {
  preview(sent: { kind: string; rows: SentRow[] }): Promise<Classified>;
  import(sent: {
    kind: string;
    rows: SentRow[];
    id: string;
    partOf?: number;
  }): Promise<Classified & { step?: number }>;
}

export interface Judged extends Verdict {
  readonly record: FileRecord;
  readonly notes: readonly string[];
}

export function countOf(all: readonly Judged[], wanted: Verdict["status"]): number {
  return all.filter(({ status }) => status === wanted).length;
}

export function summaryOf(kind: Kind, { record, found }: Judged): RecordValues {
  return { ...kind.summary(record.values), ...found };
}

/** At two reads a chunk, the largest file is previewed within Google's 60 reads a minute. */
const ROWS_PREVIEWED = 5000;
/** Deliberately more rows than one write holds: the script takes as many as fit. */
const ROWS_OFFERED = 800;
const CHARACTERS_SENT = 3_000_000;

function sent({ row, values }: FileRecord): SentRow {
  return { row: row.number, values };
}

function chunkFrom(records: readonly FileRecord[], start: number, most: number): FileRecord[] {
  let length = 0;
  const fits = (record: FileRecord, at: number): boolean =>
    (length += JSON.stringify(record.values).length) < CHARACTERS_SENT || at === 0;
  return records.slice(start, start + most).filter(fits);
}

function judged(record: FileRecord, verdict: Verdict): Judged {
  return { ...verdict, record, notes: [...(verdict.notes ?? []), ...record.notes] };
}

/**
 * Previews an import. A preview writes nothing, so to find duplicates across chunks, each chunk is sent with
 * the earlier new rows that it might repeat.
 */
export async function previewRecords(
  script: Script,
  kind: Kind,
  records: readonly FileRecord[],
  onProgress?: (done: number) => void,
): Promise<Judged[]> {
  const sound = records.filter(({ fault }) => !fault);
  const verdicts = new Map<FileRecord, Verdict>();
  const earlier = kind.lookAlikes<FileRecord>();
  while (verdicts.size < sound.length) {
    const chunk = chunkFrom(sound, verdicts.size, ROWS_PREVIEWED);
    const alike = verdicts.size > 0 ? unique(chunk.flatMap(({ values }) => earlier.of(values))) : [];
    const answer = await script.preview({ kind: kind.name, rows: [...alike, ...chunk].map(sent) });
    chunk.forEach((record, at) => {
      const verdict = answer.verdicts[alike.length + at] ?? { status: "problem" };
      verdicts.set(record, verdict);
      if (verdict.status === "new" && chunk.length < sound.length) earlier.add(record.values, record);
    });
    onProgress?.(verdicts.size);
  }
  return records.map((one) =>
    judged(one, verdicts.get(one) ?? { status: "problem", notes: [one.fault ?? ""] }),
  );
}

/** An import of the rows that a preview found new. If `run` fails, calling it again carries on. */
export class Import {
  private readonly id = crypto.getRandomValues(new Uint32Array(4)).join("-");
  /** All the chunks are one step, which this number undoes. */
  step: number | undefined;
  private readonly wanted: readonly FileRecord[];
  private readonly verdicts = new Map<FileRecord, Verdict>();

  constructor(
    private readonly script: Script,
    private readonly kind: Kind,
    private readonly previewed: readonly Judged[],
  ) {
    this.wanted = previewed.filter(({ status }) => status === "new").map(({ record }) => record);
  }

  get done(): number {
    return this.verdicts.size;
  }

  /** After a lost response the chunk is resent under the same id, so the script returns its stored answer. */
  async run(onProgress?: () => void): Promise<Judged[]> {
    while (this.verdicts.size < this.wanted.length) {
      const chunk = chunkFrom(this.wanted, this.verdicts.size, ROWS_OFFERED);
      const id = `import ${this.id} from ${this.verdicts.size}`;
      const rows = chunk.map(sent);
      const { verdicts, step } = await this.script.import({
        kind: this.kind.name,
        rows,
        id,
        partOf: this.step,
      });
      this.step = step;
      chunk.forEach((record, at) => verdicts[at] && this.verdicts.set(record, verdicts[at]));
      onProgress?.();
    }
    return this.previewed.map((one) => {
      const verdict = this.verdicts.get(one.record);
      return verdict ? judged(one.record, verdict) : one;
    });
  }
}
