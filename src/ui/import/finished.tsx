import type { JSX } from "preact";
import type { ActionName } from "../../engine/names";
import type { FormStep, Values } from "../../engine/protocol";
import type { Kind } from "../../formats/kind";
import { counted, joined } from "../../values/text";
import { closeDialog } from "../server";
import { countOf, type Judged } from "./chunks";
import type { OpenedList } from "./opened-list";
import { ProblemRows } from "./problem-rows";
import { RecordTable } from "./record-table";
import { ask } from "./script";
import { Step } from "./step";
import { useWork } from "./use-work";

interface Props {
  readonly kind: Kind;
  readonly list: OpenedList;
  readonly judged: readonly Judged[];
  /** The number by which the whole import can be undone. */
  readonly step?: number;
  readonly onAnother: () => void;
}

/** What is likely to be wanted once a kind's records are in. */
const NEXT: Readonly<Partial<Record<string, FormStep>>> = {
  requests: { label: "Send enquiries", action: "send-enquiries" },
  quotations: { label: "Accept the best offers", action: "accept-best-offers" },
};

function outcomeOf(kind: Kind, judged: readonly Judged[]): string {
  const [duplicates, problems] = [countOf(judged, "duplicate"), countOf(judged, "problem")];
  const others = joined(
    [duplicates > 0 && counted(duplicates, "duplicate"), problems > 0 && counted(problems, "problem row")],
    " and ",
  );
  return joined(
    [
      `${counted(countOf(judged, "new"), kind.noun, kind.nouns ?? kind.name)} imported.`,
      others && `Left out: ${others}.`,
      problems > 0 && "Mend the problems and import the file again: nothing will come in twice.",
    ],
    " ",
  );
}

export function Finished({ kind, list, judged, step, onAnother }: Props): JSX.Element {
  const work = useWork();
  const next = NEXT[kind.name];
  const goOn = (label: string, action: ActionName, values?: Values): void =>
    work.start("Opening", () =>
      ask("openDialog", { screen: "form", title: label, start: { action, values } }),
    );
  const buttons = (
    <>
      {next && (
        <button class="primary" onClick={() => goOn(next.label, next.action)}>
          {next.label}
        </button>
      )}
      <button onClick={onAnother}>Import another file</button>
      <ProblemRows list={list} judged={judged} />
      {step && <button onClick={() => goOn("Undo", "undo", { step })}>Undo the import</button>}
      <button onClick={closeDialog}>Close</button>
    </>
  );
  return (
    <Step name="Done" work={work} buttons={buttons}>
      <p class="notice outcome" role="alert">
        {outcomeOf(kind, judged)}
      </p>
      <RecordTable kind={kind} judged={judged} />
    </Step>
  );
}
