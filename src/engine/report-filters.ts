// What all reports' filters have in common: the period, and the words that say what was asked for.
import type { Day } from "../values/days";
import { BACKWARDS, isBackwards } from "../values/period";
import { listed, sameCode } from "../values/text";
import * as field from "./fields";
import type { Need } from "./needs";
import type { Values } from "./protocol";
import type { Records } from "./records";
import { refuse } from "./refusal";

/** The From and To filters. `of` is help text that says which date counts: "The date of the order." */
export function period(of: string): Record<"from" | "to", field.Optional<Day>> {
  return { from: field.day("From", { help: of }), to: field.day("To") };
}

export function checkPeriod(filters: Values): void {
  if (isBackwards(filters)) refuse(BACKWARDS, "to");
}

/** Whether a code passes a filter, which it does if the filter is empty. */
export function fits(wanted: string | null | undefined, code: string | null): boolean {
  return !wanted || sameCode(wanted, code);
}

function given(fields: field.Fields, filters: Values): [string, field.Field<unknown>][] {
  return Object.entries(fields).filter(([name]) => filters[name] != null);
}

/** The reads needed to show the names of the records picked in the filters. */
export function namingReads(fields: field.Fields, filters: Values): Need[] {
  return given(fields, filters).flatMap(([, { control, options }]) =>
    control === "pick" && typeof options === "object" ? options.reads : [],
  );
}

/**
 * Describes each filter given: "Agent: Near Books". An unknown code is refused, since otherwise a typing
 * mistake would just give an empty report.
 */
export function filtersInWords(records: Records, fields: field.Fields, filters: Values): string[] {
  return given(fields, filters).map(([name, { label, control, options }]) => {
    const value = filters[name] as string | number | string[];
    if (Array.isArray(value)) return `${label}: ${listed(value)}`;
    if (!options) return `${label}: ${control === "day" ? records.show(value as Day) : value}`;
    const offered = typeof options === "function" ? options() : options.list(records);
    const option =
      offered.find((one) => sameCode(one.value, String(value))) ??
      refuse(`There is no ${label.toLowerCase()} ${value}. Choose one from the list.`, name);
    return `${label}: ${option.label}`;
  });
}
