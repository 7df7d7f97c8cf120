import { validIsbn } from "../../../values/isbn";
import { words } from "../../../values/text";
import { patternOf } from "./pattern";
import { type Prefix, PREFIXES, type Query, type Term } from "./query";

type Texts = readonly (string | null | undefined)[];

/** "other" has no prefix of its own. */
type Under = Prefix | "other";

/** What can be looked for in a record, under each prefix. */
export type Searched = Partial<Record<Under, Texts>>;

const APOSTROPHE = /['\u2019]/g;

/**
 * Joins texts for matching, with "|" between them so that no phrase spans two. A text with an apostrophe goes
 * in twice, so that "lhomme" and "homme" both find "l'homme".
 */
function haystack(texts: Texts): string {
  let all = "";
  for (const text of texts) {
    if (!text) continue;
    const parted = text.replace(APOSTROPHE, " ");
    all += ` ${words(text).join(" ")} |${parted === text ? "" : ` ${words(parted).join(" ")} |`}`;
  }
  return all;
}

type Test = (under: (prefix: Under) => string) => boolean;

export function mayBeIsbn({ prefix, text }: Term): boolean {
  return prefix
    ? prefix === "isbn"
    : /^(isbn\D*)?\d[\d\s-]*(\d[\s-]?x|\d{4}\*|\d)$/i.test(text) && text.length > 7;
}

function termTest(term: Term): Test {
  const pattern = patternOf(term.text);
  const asIsbn = mayBeIsbn(term) && patternOf(validIsbn(term.text) ?? term.text.replace(/[\s-]/g, ""));
  const prefixes = (term.prefix ? [term.prefix] : [...PREFIXES, "other" as const]).filter(
    (prefix) => prefix !== "isbn",
  );
  return (under) => (asIsbn && asIsbn(under("isbn"))) || prefixes.some((prefix) => pattern(under(prefix)));
}

function testOf(query: Query): Test {
  if (query.is === "term") return termTest(query);
  if (query.is === "not") {
    const test = testOf(query.part);
    return (under) => !test(under);
  }
  const tests = query.parts.map(testOf);
  return (under) => tests[query.is === "all" ? "every" : "some"]((test) => test(under));
}

export function matcherOf(query: Query): (record: Searched) => boolean {
  const test = testOf(query);
  return (record) => {
    const folded: Partial<Record<Under, string>> = {};
    return test((prefix) => (record[prefix] ? (folded[prefix] ??= haystack(record[prefix])) : ""));
  };
}
