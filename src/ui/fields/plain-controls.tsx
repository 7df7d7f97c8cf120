// The controls built on the browser's native inputs.
import type { JSX } from "preact";
import { type ControlProps, textOf } from "./control";

const KEYBOARDS = { email: "email", whole: "numeric", decimal: "decimal" } as const;

/** Also used for numbers: a number input would report the typo "12,5o" as blank, and nobody would notice. */
export function TextControl({ field, value, ties, onChange, onCommit }: ControlProps): JSX.Element {
  const keyboard = Object.entries(KEYBOARDS).find(([control]) => control === field.control)?.[1];
  return (
    <div class="with-unit">
      <input
        {...ties}
        type="text"
        inputMode={keyboard}
        autocomplete="off"
        value={textOf(value)}
        onInput={(event) => onChange(event.currentTarget.value)}
        onBlur={onCommit}
      />
      {field.unit && <span aria-hidden="true">{field.unit}</span>}
    </div>
  );
}

export function LinesControl({ value, ties, onChange, onCommit }: ControlProps): JSX.Element {
  return (
    <textarea
      {...ties}
      rows={3}
      value={textOf(value)}
      onInput={(event) => onChange(event.currentTarget.value)}
      onBlur={onCommit}
    />
  );
}

/** The value of a date that is half typed, or not in the calendar. The browser would call it blank. */
export const NO_SUCH_DAY = "an unfinished or impossible date";

export function DayControl({ value, ties, onChange, onCommit }: ControlProps): JSX.Element {
  // No input event fires when a date goes from blank to half typed, so key presses and blur are watched too.
  const read = ({ currentTarget: input }: { currentTarget: HTMLInputElement }): void => {
    const day = input.validity.badInput ? NO_SUCH_DAY : input.value;
    if (day !== textOf(value)) onChange(day);
  };
  return (
    <input
      {...ties}
      type="date"
      max="2999-12-31"
      value={value === NO_SUCH_DAY ? "" : textOf(value)}
      onInput={read}
      onKeyUp={read}
      onBlur={(event) => {
        read(event);
        onCommit();
      }}
    />
  );
}

export function FlagControl({ value, ties, onChange, onCommit }: ControlProps): JSX.Element {
  return (
    <input
      {...ties}
      type="checkbox"
      checked={value === true}
      onChange={(event) => {
        onChange(event.currentTarget.checked);
        onCommit();
      }}
    />
  );
}

export function ChoiceControl({ field, value, ties, onChange, onCommit }: ControlProps): JSX.Element {
  return (
    <select
      {...ties}
      value={textOf(value)}
      onChange={(event) => {
        onChange(event.currentTarget.value);
        onCommit();
      }}
    >
      <option value="">{field.required ? "Choose…" : "—"}</option>
      {field.options?.map((option) => (
        <option key={option.value} value={option.value}>
          {option.label}
        </option>
      ))}
    </select>
  );
}
