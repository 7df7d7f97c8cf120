// A field that is rows: a block or a line for each title or fund, and a picker to add another.
import type { JSX } from "preact";
import { useId, useMemo } from "preact/hooks";
import type { FormField, Option } from "../../engine/protocol";
import { joined } from "../../values/text";
import { LineFigures, LineFiguresHead } from "../bill/line-figures";
import { listOf } from "../fields/control";
import { Remarks } from "../fields/field";
import { Picker } from "../fields/picker";
import { Icon } from "../frame/icon";
import type { Binding, FieldListProps } from "./binding";
import { pathOf, shownAt } from "./entries";
import { gridColumns, GridHead } from "./grid";

interface Props {
  readonly field: FormField;
  readonly binding: Binding;
  /** Draws the fields of one row. */
  readonly Cells: (props: FieldListProps) => JSX.Element;
}

function Row({
  field,
  binding,
  Cells,
  about,
  onRemove,
}: Props & { about: Option; onRemove: () => void }): JSX.Element {
  const path = pathOf(field.name, about.value);
  const problems = binding.problems[path] ?? [];
  const cells = field.fields?.slice(1) ?? [];
  const shown = cells
    .map((cell) => pathOf(path, cell.name))
    .map((at) => [shownAt(binding.entries, at), binding.problems[at], binding.entries.notes[at]]);
  // Each keystroke changes every cost on a long bill. Memoising avoids redrawing its hundreds of controls.
  const controls = useMemo(
    () => <Cells fields={cells} binding={binding} row={[field.name, about.value]} />,
    [field, JSON.stringify(shown)],
  );
  return (
    <div
      class={joined(["row", problems.length > 0 && "faulty"], " ")}
      role="group"
      aria-label={about.label}
      tabIndex={-1}
    >
      <div class="row-head">
        <h2>
          {about.label} <span class="quiet">{about.label !== about.value && about.value}</span>
        </h2>
        <button
          type="button"
          class="icon"
          aria-label={`Remove ${about.label}`}
          title="Remove"
          onClick={onRemove}
        >
          <Icon name="close" />
        </button>
      </div>
      <Remarks problems={problems} notes={binding.entries.notes[path]} />
      {controls}
      {binding.figures && <LineFigures figures={binding.figures} line={about.value} />}
    </div>
  );
}

/** The wording of the picker that adds a row. Staff know a request as a "title". */
function adderWords({ fields: [subject] = [] }: FormField): { label: string; placeholder: string } {
  return !subject || subject.name === "request"
    ? { label: "Add a title", placeholder: "Title, number or ISBN" }
    : { label: `Add a ${subject.label.toLowerCase()}`, placeholder: "Name or code" };
}

export function Rows({ field: whole, binding, Cells }: Props): JSX.Element {
  const id = useId();
  const { name } = whole;
  const keys = listOf(shownAt(binding.entries, name));
  const cells = whole.fields?.filter(
    ({ ifAnyKeyBegins: start }) => !start || keys.some((key) => key.startsWith(start)),
  );
  const field = useMemo(() => ({ ...whole, fields: cells }), [whole, cells?.length]);
  const problems = binding.problems[name] ?? [];
  const options = useMemo(() => new Map(field.fields?.[0]?.options?.map((one) => [one.value, one])), [field]);
  const others = useMemo(() => {
    const taken = new Set(keys);
    return [...options.values()].filter((option) => !taken.has(option.value));
  }, [options, keys.join("\n")]);

  function setKeys(next: readonly string[]): void {
    binding.type(name, next);
    if (field.refills) binding.commit(name, name);
  }

  function remove(key: string): void {
    setKeys(keys.filter((other) => other !== key));
    // Focus after the next render: the picker may not exist until this removal gives it something to offer.
    setTimeout(() => document.getElementById(id)?.focus({ preventScroll: true }));
  }

  const { inGrid, figures } = binding;
  const adder = adderWords(field);
  const notes = binding.entries.notes[name] ?? [];
  const isComplete = keys.length > 0 && others.length + problems.length + notes.length === 0;

  return (
    <div
      class="rows"
      role="group"
      aria-label={field.label}
      style={inGrid ? { "--grid": gridColumns(field, figures !== undefined) } : undefined}
    >
      {inGrid && keys.length > 0 && (
        <GridHead field={field}>{figures && <LineFiguresHead figures={figures} />}</GridHead>
      )}
      {keys.map((key) => (
        <Row
          key={key}
          {...{ field, binding, Cells }}
          about={options.get(key) ?? { value: key, label: key }}
          onRemove={() => remove(key)}
        />
      ))}
      {field.help && <p class="help">{field.help}</p>}
      {!isComplete && (
        <div class={joined(["field", keys.length > 0 && "adds-more", problems.length > 0 && "faulty"], " ")}>
          <label for={id}>{adder.label}</label>
          <Picker
            label={field.label}
            options={others}
            value=""
            placeholder={adder.placeholder}
            ties={{ id, "aria-invalid": problems.length > 0, "aria-describedby": `${id}-remarks` }}
            onPick={(key) => setKeys([...keys, key])}
          />
          <div id={`${id}-remarks`} class="remarks">
            <Remarks problems={problems} notes={notes} />
          </div>
        </div>
      )}
    </div>
  );
}
