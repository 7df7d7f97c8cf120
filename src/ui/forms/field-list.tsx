import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import type { FormField } from "../../engine/protocol";
import { groupBy } from "../../values/lists";
import { Field } from "../fields/field";
import type { FieldListProps } from "./binding";
import { pathOf, shownAt } from "./entries";
import { Rows } from "./rows";

function BoundField({
  field,
  binding,
  row,
}: Omit<FieldListProps, "fields"> & { field: FormField }): JSX.Element {
  if (field.control === "rows") return <Rows field={field} binding={binding} Cells={FieldList} />;
  const { entries, problems, type, commit } = binding;
  const path = pathOf(...(row ?? []), field.name);
  return (
    <Field
      field={field}
      value={shownAt(entries, path)}
      fixed={field.identifies && entries.carried.includes(path)}
      problems={problems[path]}
      notes={entries.notes[path]}
      onChange={(value) => type(path, value)}
      onCommit={() => field.refills && commit(path, row?.[0] ?? field.name)}
    />
  );
}

interface FoldProps {
  readonly heading: string;
  readonly startsOpen: boolean;
  readonly isFaulty: boolean;
  readonly children: ComponentChildren;
}

/** Renders its fields only once opened, since a long bill has hundreds of folded fields that nobody opens. */
function Fold({ heading, startsOpen, isFaulty, children }: FoldProps): JSX.Element {
  const [isMade, setMade] = useState(startsOpen);
  return (
    <details open={startsOpen} onToggle={() => setMade(true)}>
      <summary onClick={() => setMade(true)}>{heading}</summary>
      <div class="fields">{(isMade || isFaulty) && children}</div>
    </details>
  );
}

export function FieldList({ fields, binding, row }: FieldListProps): JSX.Element {
  const groups = groupBy(
    fields.filter((field) => !field.scriptsOnly),
    (field) => field.fold,
  );
  const folds = [...groups].flatMap(([heading, its]) => (heading ? [{ heading, its }] : []));
  const bound = (field: FormField): JSX.Element => (
    <BoundField key={field.name} {...{ field, binding, row }} />
  );
  const isFaulty = ({ name }: FormField): boolean => pathOf(...(row ?? []), name) in binding.problems;
  return (
    <div class="fields">
      {groups.get(undefined)?.map(bound)}
      {folds.map(({ heading, its }, index) => (
        <Fold
          key={heading}
          heading={heading}
          startsOpen={index === 0 && folds.length > 1 && !groups.has(undefined)}
          isFaulty={its.some(isFaulty)}
        >
          {its.map(bound)}
        </Fold>
      ))}
    </div>
  );
}
