// Works out which field each problem is shown beside. The path "" is the top of the form.
import type { FormField, Values } from "../../engine/protocol";
import type { Problem } from "../../engine/refusal";
import { groupBy } from "../../values/lists";
import { textOf } from "../fields/control";
import { NO_SUCH_DAY } from "../fields/plain-controls";
import { pathOf, type Said } from "./entries";

/** Turns the script's row index into the row's key, so a problem stays put when another row is removed. */
function placeOf(fields: readonly FormField[], input: Values, blamed = ""): string {
  const [name = "", index, cell] = blamed.split(".");
  const field = fields.find((one) => one.name === name);
  if (!field) return "";
  const [subject, ...cells] = field.fields ?? [];
  const row = subject && index && (input[name] as Values[] | undefined)?.[Number(index)];
  if (!row) return name;
  return pathOf(name, textOf(row[subject.name]), cells.find((one) => one.name === cell)?.name ?? "");
}

export function placed(fields: readonly FormField[], input: Values, problems: readonly Problem[]): Said {
  const groups = groupBy(problems, (problem) => placeOf(fields, input, problem.field));
  return Object.fromEntries(
    [...groups].map(([path, its]) => [
      path,
      its.map(({ message }) => (path ? message.replace(/^Row \d+: /, "") : message)),
    ]),
  );
}

/** The mistakes that the form can find without calling the script. */
export function mistakesIn(fields: readonly FormField[], input: Values, within = ""): Problem[] {
  return fields.flatMap(({ name, label, control, options, fields: cells }): Problem[] => {
    const [value, field] = [input[name], pathOf(within, name)];
    if (value === NO_SUCH_DAY)
      return [
        { field, message: `${label} is unfinished, or is not in the calendar. Correct it, or clear it.` },
      ];
    if (!Array.isArray(value)) return [];
    if (control === "picks" && value.length === 0)
      return [{ field, message: options?.length ? "Tick at least one." : "Nothing is ready for this." }];
    return cells
      ? (value as Values[]).flatMap((row, index) => mistakesIn(cells, row, `${field}.${index}`))
      : [];
  });
}
