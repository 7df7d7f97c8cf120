// One field: its label, its control, and what there is to say about it.
import type { FunctionComponent, JSX } from "preact";
import { useId } from "preact/hooks";
import type { Control, FormField } from "../../engine/protocol";
import { joined } from "../../values/text";
import { type ControlProps, textOf } from "./control";
import "./fields.css";
import { labelOf } from "./option-search";
import { PickControl } from "./picker";
import { ChoiceControl, DayControl, FlagControl, LinesControl, TextControl } from "./plain-controls";
import { PicksControl } from "./tick-list";

/** `rows` has no control here, because the form lays out the fields of each row itself. */
const CONTROLS: Readonly<Record<Control, FunctionComponent<ControlProps> | null>> = {
  text: TextControl,
  email: TextControl,
  whole: TextControl,
  decimal: TextControl,
  lines: LinesControl,
  day: DayControl,
  flag: FlagControl,
  choice: ChoiceControl,
  pick: PickControl,
  picks: PicksControl,
  rows: null,
};

export interface FieldProps {
  readonly field: FormField;
  readonly value: unknown;
  readonly onChange: (value: unknown) => void;
  readonly onCommit?: () => void;
  readonly problems?: readonly string[];
  readonly notes?: readonly string[];
  /** The field is shown read-only. */
  readonly fixed?: boolean;
}

export function Remarks({ problems = [], notes = [] }: Pick<FieldProps, "problems" | "notes">): JSX.Element {
  return (
    <>
      {problems.map((problem) => (
        <p class="problem">{problem}</p>
      ))}
      <div class="notes" aria-live="polite">
        {notes.map((note) => (
          <p>{note}</p>
        ))}
      </div>
    </>
  );
}

function FixedControl({ field, value, ties }: ControlProps): JSX.Element {
  return (
    <output id={ties.id} class="fixed">
      {labelOf(field.options, textOf(value))}
    </output>
  );
}

/** Whether a field is narrow enough for two to fit on a line of the sidebar. */
function isShort({ control, short, help = "" }: FormField): boolean {
  return (short ?? ["whole", "decimal", "day"].includes(control)) && help.length <= 45;
}

export function Field({
  field,
  value,
  onChange,
  onCommit,
  problems = [],
  notes,
  fixed,
}: FieldProps): JSX.Element {
  const id = useId();
  const Control = fixed ? FixedControl : CONTROLS[field.control];
  const ties = {
    id,
    "aria-describedby": `${id}-remarks`,
    "aria-invalid": problems.length > 0,
    "aria-required": field.required !== undefined,
  };
  return (
    <div
      class={joined(
        ["field", `is-${field.control}`, isShort(field) && "short", problems.length > 0 && "faulty"],
        " ",
      )}
    >
      <label id={`${id}-label`} for={id} class={field.required && !fixed ? "needed" : undefined}>
        {field.label}
        {field.unit && <span class="unseen"> ({field.unit})</span>}
      </label>
      {Control && <Control {...{ field, value, ties, onChange }} onCommit={() => onCommit?.()} />}
      <div id={`${id}-remarks`} class="remarks">
        <Remarks problems={problems} notes={notes} />
        {field.help && !fixed && <p class="help">{field.help}</p>}
      </div>
    </div>
  );
}
