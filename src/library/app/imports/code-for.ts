import { unique } from "../../../values/lists";
import { folded, sameCode } from "../../../values/text";

/** A file may give a fund or a subject group by name. Returns the code if just one has that name. */
export function codeFor<T extends string | null | undefined>(
  all: readonly { code: string; name: string }[],
  typed: T,
): string | T {
  if (!typed || all.some(({ code }) => sameCode(code, typed))) return typed;
  const named = all.filter(({ name }) => folded(name) === folded(typed));
  const [only, second] = unique(named.map(({ code }) => code));
  return only && !second ? only : typed;
}
