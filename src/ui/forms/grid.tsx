// Rows set out as a table, where there is the width for it.
import type { JSX } from "preact";
import type { FormField } from "../../engine/protocol";
import "./grid.css";

/** The rows come last, since there may be hundreds, and nothing is folded away. */
export function forGrid(fields: readonly FormField[]): FormField[] {
  const others = fields.filter((field) => field.control !== "rows");
  return [
    ...others.map((field) => ({ ...field, fold: undefined })),
    ...fields.filter((field) => field.control === "rows"),
  ];
}

function cellsOf({ fields = [] }: FormField): FormField[] {
  return fields.slice(1).filter((cell) => !cell.scriptsOnly);
}

function widthOf({ control, unit, short }: FormField): string {
  if (control === "whole" || unit === "%") return "66px";
  if (control === "flag") return "34px";
  if (control === "day") return "128px";
  if (control === "decimal") return "104px";
  return control === "choice" || short ? "124px" : "minmax(0, 0.8fr)";
}

/** The grid's column widths: the row's subject, its fields, a bill's net and cost, and the remove button. */
export function gridColumns(field: FormField, isBill: boolean): string {
  return ["minmax(0, 1fr)", ...cellsOf(field).map(widthOf), isBill ? "184px" : "", "28px"].join(" ");
}

/** Hidden from screen readers, since each control keeps its own label. */
export function GridHead({
  field,
  children,
}: {
  field: FormField;
  children: JSX.Element | undefined;
}): JSX.Element {
  return (
    <div class="grid-head" aria-hidden="true">
      <span>{field.label}</span>
      {cellsOf(field).map(({ label, help, required, control }) => (
        <span class={`of-${control}`} title={help}>
          <span class={required && "needed"}>{label}</span>
        </span>
      ))}
      {children}
    </div>
  );
}
