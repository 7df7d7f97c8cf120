// The four steps of an import. Going back keeps what was chosen and typed.
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Form, Values } from "../../engine/protocol";
import type { Kind } from "../../formats/kind";
import { kindNamed } from "../../formats/kinds";
import { OtherKind } from "../../formats/unreadable-file";
import { CheckColumns, type Preview } from "./check-columns";
import { ChooseList } from "./choose-list";
import type { Judged } from "./chunks";
import { Finished } from "./finished";
import { LookOver } from "./look-over";
import { type OpenedList, openList } from "./opened-list";
import { ask } from "./script";

interface SoFar {
  readonly step?: number;
  readonly list?: OpenedList | null;
  readonly preview?: Preview;
  readonly imported?: readonly Judged[];
}

export function ImportDialog({ firstKind }: { firstKind: Kind }): JSX.Element {
  const [kind, setKind] = useState(firstKind);
  const [{ list, preview, imported, step }, setSoFar] = useState<SoFar>({});
  const [form, setForm] = useState<Form | null>(null);
  const [typed, setTyped] = useState<Values>({});

  function changeKind(other: Kind): void {
    setKind(other);
    setTyped({});
  }

  /** If the file's format fits only one kind of record, opens it as that kind, whatever the user chose. */
  async function open(as: Kind, name: string, bytes: Uint8Array): Promise<void> {
    try {
      const opened = await openList(as, name, bytes);
      setForm(await ask("importForm", { kind: as.name }));
      if (as !== kind) changeKind(as);
      setSoFar({ list: opened });
    } catch (error) {
      if (!(error instanceof OtherKind)) throw error;
      await open(kindNamed(error.kind), name, bytes);
    }
  }

  if (!list || !form)
    return <ChooseList kind={kind} onKind={changeKind} onOpen={(name, bytes) => open(kind, name, bytes)} />;
  if (imported)
    return <Finished kind={kind} list={list} judged={imported} step={step} onAnother={() => setSoFar({})} />;
  if (preview) {
    const done = (judged: readonly Judged[], step?: number): void =>
      setSoFar({ list, imported: judged, step });
    return (
      <LookOver kind={kind} list={list} preview={preview} onBack={() => setSoFar({ list })} onDone={done} />
    );
  }
  return (
    <CheckColumns
      kind={kind}
      list={list}
      form={form}
      fill={{ ...form.values, ...typed }}
      onList={(changed) => setSoFar({ list: changed })}
      onKind={(other) => open(other, list.name, list.bytes)}
      onFill={(name, value) => setTyped((before) => ({ ...before, [name]: value }))}
      onPreview={(made) => setSoFar({ list, preview: made })}
    />
  );
}
