import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Kind } from "../../formats/kind";
import { kindNamed, KINDS } from "../../formats/kinds";
import { pastedBytes } from "../../formats/open-file";
import { checkSize } from "../../formats/unreadable-file";
import { capitalised } from "../../values/text";
import { Field } from "../fields/field";
import { closeDialog } from "../server";
import { Step } from "./step";
import { useWork } from "./use-work";

const PASTE = {
  name: "pasted",
  control: "lines",
  label: "Or paste cells from a spreadsheet",
  help: "Copy the row of headings too, if there is one.",
} as const;

interface Props {
  readonly kind: Kind;
  readonly onKind: (kind: Kind) => void;
  readonly onOpen: (name: string, bytes: Uint8Array) => Promise<void>;
}

export function ChooseList({ kind, onKind, onOpen }: Props): JSX.Element {
  const work = useWork();
  const [pasted, setPasted] = useState("");

  function readFile(input: HTMLInputElement): void {
    const file = input.files?.[0];
    // Clear the input, or choosing the same file again after fixing it would fire no change event.
    input.value = "";
    if (!file) return;
    work.start("Reading the file", async () => {
      checkSize(file.size);
      await onOpen(file.name, new Uint8Array(await file.arrayBuffer()));
    });
  }

  const readPasted = (): void =>
    work.start("Reading the cells", () => onOpen("Pasted cells", pastedBytes(pasted)));
  const buttons = (
    <>
      <button class="primary" disabled={!pasted.trim()} onClick={readPasted}>
        Read the pasted cells
      </button>
      <button onClick={closeDialog}>Cancel</button>
    </>
  );
  return (
    <Step
      name="Choose the list"
      work={work}
      buttons={buttons}
      remark="Nothing is written until you press Import."
    >
      <div class="stack choosing">
        <div class="stack close">
          <label for="kind">What is in the file?</label>
          <select
            id="kind"
            value={kind.name}
            onChange={(event) => onKind(kindNamed(event.currentTarget.value))}
          >
            {KINDS.map(({ name }) => (
              <option value={name}>{capitalised(name)}</option>
            ))}
          </select>
        </div>
        <div class="file stack close">
          <label for="file">Choose a file</label>
          <input
            id="file"
            type="file"
            aria-describedby="file-help"
            onChange={(event) => readFile(event.currentTarget)}
          />
          <p id="file-help" class="quiet">
            {kind.about} The columns may be in any order. Up to 20 MB.
          </p>
        </div>
        <Field field={PASTE} value={pasted} onChange={(text) => setPasted(String(text))} />
      </div>
    </Step>
  );
}
