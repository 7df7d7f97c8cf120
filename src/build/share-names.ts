// A minifier shortens variables, but must spell out every property and text each time that it is used. A fifth
// of the script is such repeats. This gives each a variable, which the minifier can then shorten:
// `copy.accessionNumber` becomes `copy[a]`. No property is renamed, so the script does just what it did.
import { type Expression, type Node, parse, type PrivateIdentifier } from "acorn";
import { simple } from "acorn-walk";
import { groupBy, total } from "../values/lists";

/** A place where a text is spelt out. `inBrackets` if it is a property's name there, and not a value. */
interface Use extends Pick<Node, "start" | "end"> {
  readonly text: string;
  readonly inBrackets: boolean;
  /** It stands for the variable of the same name too, as in `const { title } = copy`. */
  readonly isShorthand?: boolean;
}

/** About how long a variable's name is once it has been minified. */
const SHORT_NAME = 2;

function nameOf(key: Expression | PrivateIdentifier): string | null {
  return key.type === "Identifier" ? key.name : null;
}

/** The keys of object literals are left alone, since the engine makes an object much faster if they are fixed. */
function usesIn(code: string): Use[] {
  const uses: Use[] = [];
  const directives = new Set<number>();
  simple(parse(code, { ecmaVersion: 2019 }), {
    ExpressionStatement({ directive, start }) {
      if (directive) directives.add(start);
    },
    Literal({ value, start, end }) {
      if (typeof value === "string") uses.push({ text: value, start, end, inBrackets: false });
    },
    MemberExpression({ computed, property }) {
      const [text, start] = [nameOf(property), property.start - 1];
      if (text && !computed && code[start] === ".")
        uses.push({ text, start, end: property.end, inBrackets: true });
    },
    ObjectPattern({ properties }) {
      for (const one of properties) {
        if (one.type !== "Property" || one.computed) continue;
        const [text, { start, end }] = [nameOf(one.key), one.key];
        if (text) uses.push({ text, start, end, inBrackets: true, isShorthand: one.shorthand });
      }
    },
  });
  return uses.filter(({ start }) => !directives.has(start));
}

function bytesSaved({ start, end, inBrackets }: Use): number {
  return end - start - SHORT_NAME - (inBrackets ? "[]".length : 0);
}

function replacement({ text, inBrackets, isShorthand }: Use, variable: string): string {
  if (isShorthand) return `[${variable}]:${text}`;
  return inBrackets ? `[${variable}]` : ` ${variable} `;
}

/** Returns the code with its repeats replaced, and the declarations that must go before it. */
export function shareNames(code: string): { declarations: string; code: string } {
  const worthwhile = usesIn(code).filter((use) => bytesSaved(use) > 0);
  const shared = [...groupBy(worthwhile, ({ text }) => text)].filter(
    ([text, uses]) => total(uses.map(bytesSaved)) > `ab="${text}",`.length,
  );
  const edits = shared
    .flatMap(([, uses], at) => uses.map((use) => ({ use, variable: `$shared${at}` })))
    .sort((a, b) => a.use.start - b.use.start);
  const pieces = edits.map(
    ({ use, variable }, at) =>
      code.slice(edits[at - 1]?.use.end ?? 0, use.start) + replacement(use, variable),
  );
  return {
    declarations: shared.map(([text], at) => `const $shared${at} = ${JSON.stringify(text)};`).join(""),
    code: pieces.join("") + code.slice(edits[edits.length - 1]?.use.end ?? 0),
  };
}
