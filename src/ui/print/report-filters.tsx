import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { FormField, Values } from "../../engine/protocol";
import { BACKWARDS, isBackwards } from "../../values/period";
import { inputOf, openingEntries, type Said } from "../forms/entries";
import { FieldList } from "../forms/field-list";
import { focusFirstProblem } from "../forms/focus";
import { placed, mistakesIn } from "../forms/problems";
import { useEntries } from "../forms/use-entries";

interface Props {
  readonly summary: string;
  readonly fields: readonly FormField[];
  readonly first: Values;
  readonly onShow: (filters: Values) => void;
}

/** Folds tick lists away, since an open one would push the report out of view. */
function foldedIfLong(field: FormField): FormField {
  return field.control === "picks"
    ? { ...field, fold: field.fold ?? `Choose the ${field.label.toLowerCase()}` }
    : field;
}

/** A filter with nothing ticked filters nothing. */
function withoutEmptyLists(filters: Values): Values {
  return Object.fromEntries(
    Object.entries(filters).filter(([, value]) => !Array.isArray(value) || value.length > 0),
  );
}

export function ReportFilters({ summary, fields, first, onShow }: Props): JSX.Element {
  const form = useRef<HTMLFormElement>(null);
  const typing = useEntries(fields, () => openingEntries(fields, { values: first }));
  const [problems, setProblems] = useState<Said>({});
  useEffect(() => {
    if (form.current) focusFirstProblem(form.current);
  }, [problems]);

  function show(event: Event): void {
    event.preventDefault();
    const filters = withoutEmptyLists(inputOf(fields, typing.entries));
    const mistakes = mistakesIn(fields, filters);
    if (mistakes.length === 0 && isBackwards(filters)) mistakes.push({ field: "to", message: BACKWARDS });
    setProblems(placed(fields, filters, mistakes));
    if (mistakes.length === 0) onShow(filters);
  }

  return (
    <>
      <p class="quiet">{summary}</p>
      {fields.length > 0 && (
        <form class="filters" aria-label="Filters" ref={form} noValidate onSubmit={show}>
          <FieldList fields={fields.map(foldedIfLong)} binding={{ ...typing, problems }} />
          <button type="submit">Show</button>
        </form>
      )}
    </>
  );
}
