// Which values google.script.run can pass. The practice page uses this too, so it must not import Node.

function kindOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice("[object ".length, -1);
}

function holds(value: unknown, isSought: (kind: string) => boolean, above: readonly unknown[] = []): boolean {
  if (above.includes(value) || isSought(kindOf(value))) return true;
  if (typeof value !== "object" || value === null) return false;
  return Object.values(value).some((inner) => holds(inner, isSought, [...above, value]));
}

const LEGAL = ["String", "Number", "Boolean", "Null", "Undefined", "Array", "Object"];

function copied(value: unknown): unknown {
  return typeof value === "string" ? value : JSON.parse(JSON.stringify(value ?? null));
}

export function carriedArguments(values: readonly unknown[]): unknown[] {
  const illegal = values.findIndex((value) => holds(value, (kind) => !LEGAL.includes(kind)));
  if (illegal >= 0) throw new TypeError(`Failed due to illegal value in property: ${illegal}`);
  return values.map(copied);
}

/** A Date at any depth makes Google turn the whole reply into null, with no error. */
export function carriedReply(value: unknown): unknown {
  return holds(value, (kind) => kind === "Date" || kind === "Function") ? null : copied(value);
}
