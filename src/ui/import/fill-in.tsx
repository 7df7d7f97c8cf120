// The entry form's fields, for giving default values to rows that lack them.
import type { JSX } from "preact";
import type { Form, FormField, Values } from "../../engine/protocol";
import type { Problem } from "../../engine/refusal";
import type { Kind } from "../../formats/kind";
import { Field } from "../fields/field";

interface Props {
  readonly kind: Kind;
  readonly form: Form;
  readonly fill: Values;
  readonly problems: readonly Problem[];
  readonly onChange: (name: string, value: unknown) => void;
}

export function FillIn({ kind, form, fill, problems, onChange }: Props): JSX.Element {
  const problemsOf = ({ name }: FormField): string[] =>
    problems.filter(({ field }) => field === name).map(({ message }) => message);
  const control = (field: FormField): JSX.Element => (
    <Field
      key={field.name}
      field={{ ...field, help: undefined }}
      value={fill[field.name]}
      problems={problemsOf(field)}
      onChange={(value) => onChange(field.name, value)}
    />
  );
  const usual = kind.usuallyLacks.flatMap((name) => form.fields.filter((field) => field.name === name));
  const others = form.fields.filter(
    (field) => !usual.includes(field) && kind.columns.slice(1).some(({ name }) => name === field.name),
  );
  return (
    <section class="stack close" aria-labelledby="fill-in">
      <h2 id="fill-in">Fill in what the list lacks</h2>
      <p class="quiet">These go only into the rows that have none of their own.</p>
      <div class="fields">{usual.map(control)}</div>
      <details open={others.some((field) => problemsOf(field).length > 0) || undefined}>
        <summary>Other fields</summary>
        <div class="fields">{others.map(control)}</div>
      </details>
    </section>
  );
}
