import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Kind } from "../../formats/kind";
import { counted } from "../../values/text";
import type { Preview } from "./check-columns";
import { countOf, Import, type Judged } from "./chunks";
import type { OpenedList } from "./opened-list";
import { ProblemRows } from "./problem-rows";
import { RecordTable } from "./record-table";
import { script } from "./script";
import { Step } from "./step";
import { useWork } from "./use-work";

interface Props {
  readonly kind: Kind;
  readonly list: OpenedList;
  readonly preview: Preview;
  readonly onBack: () => void;
  readonly onDone: (judged: readonly Judged[], step?: number) => void;
}

export function LookOver({ kind, list, preview: { judged, notes }, onBack, onDone }: Props): JSX.Element {
  const work = useWork();
  const job = useMemo(() => new Import(script, kind, judged), [kind, judged]);
  const fresh = countOf(judged, "new");

  const run = (): void =>
    work.start("Importing. Keep this window open", async (report) => {
      const tell = (): void => report(job.done, fresh);
      tell();
      onDone(await job.run(tell), job.step);
    });
  const buttons = (
    <>
      <button class="primary" disabled={fresh === 0} onClick={run}>
        {work.failure
          ? "Carry on importing"
          : fresh > 0
            ? `Import ${counted(fresh, kind.noun, kind.nouns ?? kind.name)}`
            : "Nothing to import"}
      </button>
      <button onClick={onBack}>Back</button>
      <ProblemRows list={list} judged={judged} />
    </>
  );
  const remark = work.failure
    ? `${job.done} of ${fresh} are known to be in. No row will go in twice.`
    : "Only the new rows are imported.";
  return (
    <Step name="Look it over" work={work} buttons={buttons} remark={remark}>
      {notes.length > 0 && (
        <ul class="notice assumed" aria-label="How the list was read">
          {notes.map((note) => (
            <li>{note}</li>
          ))}
        </ul>
      )}
      <RecordTable kind={kind} judged={judged} />
    </Step>
  );
}
