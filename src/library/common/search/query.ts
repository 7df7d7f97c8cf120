// What is typed in the search box, as a tree. NOT binds tightest, then words side by side, then OR.
import { refuse } from "../../../engine/refusal";
import { validIsbn } from "../../../values/isbn";
import { listed, words } from "../../../values/text";

// prettier-ignore
export const PREFIXES = [
  "author", "title", "isbn", "requester", "agent", "fund", "meeting", "request", "order", "bill", "accession",
] as const;

export type Prefix = (typeof PREFIXES)[number];

/** A word, or several that must stand together. */
export interface Term {
  readonly is: "term";
  readonly text: string;
  readonly prefix: Prefix | null;
}

export type Query =
  | Term
  | { readonly is: "not"; readonly part: Query }
  | { readonly is: "all" | "any"; readonly parts: readonly Query[] };

interface Token {
  readonly is: "(" | ")" | "AND" | "OR" | "NOT" | "prefix" | "text";
  readonly text: string;
  readonly at: number;
}

const TOKEN = /([()])|["“”]([^"“”]*)(["“”]?)|([A-Za-z]{3,}):|[^\s()"“”]+/;
/** This bounds how many words, and how deep a nest of brackets, each record is tried against. */
const LONGEST_QUERY = 300;

function fail(typed: string, at: number, problem: string): never {
  const before = typed.slice(0, at);
  return refuse(`${problem} See character ${[...before].length + 1}: ${before}▶${typed.slice(at)}`, "query");
}

function tokenOf(typed: string, match: RegExpExecArray): Token {
  const [text, bracket, phrase, closing, label] = match;
  const at = match.index;
  if (bracket === "(" || bracket === ")") return { is: bracket, text, at };
  if (text === "AND" || text === "OR" || text === "NOT") return { is: text, text, at };
  if (phrase !== undefined && !closing) fail(typed, at, "This quotation mark is never closed.");
  if (PREFIXES.some((prefix) => prefix === label?.toLowerCase())) return { is: "prefix", text, at };
  // An unknown label is text if a space follows ("Optics: an introduction"), else a typo ("autor:rao").
  if (label && /^[^\s]/.test(typed.slice(at + text.length))) {
    const known = listed(
      PREFIXES.map((prefix) => `${prefix}:`),
      "or",
    );
    fail(typed, at, `“${text}” is not a prefix. Use ${known}, or put the words in quotation marks.`);
  }
  if (text.includes("*") && words(text).length === 0) fail(typed, at, "A * needs some letters beside it.");
  return { is: "text", text: phrase ?? text, at };
}

/** Brackets around one thing add nothing, and so cost nothing for each record. */
function grouped(is: "all" | "any", parts: readonly Query[]): Query {
  return (parts.length === 1 && parts[0]) || { is, parts };
}

class Parser {
  private readonly tokens: Token[];

  constructor(private readonly typed: string) {
    const all: Token[] = [];
    const pattern = new RegExp(TOKEN, "g");
    for (let match = pattern.exec(typed); match; match = pattern.exec(typed)) all.push(tokenOf(typed, match));
    this.tokens = all.filter(({ is, text }) => is !== "text" || words(text).length > 0);
  }

  whole(): Query {
    if (this.tokens.length === 0) fail(this.typed, 0, "There is no word or number to look for.");
    const query = this.any(null);
    const [stray] = this.tokens;
    return stray ? fail(this.typed, stray.at, "This bracket was never opened.") : query;
  }

  private taken(is: Token["is"]): Token | undefined {
    return this.tokens[0]?.is === is ? this.tokens.shift() : undefined;
  }

  private any(prefix: Prefix | null, after?: Token): Query {
    const parts = [this.all(prefix, after)];
    for (let or = this.taken("OR"); or; or = this.taken("OR")) parts.push(this.all(prefix, or));
    return grouped("any", parts);
  }

  private all(prefix: Prefix | null, after?: Token): Query {
    const parts = [this.one(prefix, after)];
    while (!["OR", ")", undefined].includes(this.tokens[0]?.is))
      parts.push(this.one(prefix, this.taken("AND")));
    return grouped("all", parts);
  }

  /** Parses one operand. If it is missing, the error points at `after`, the token that required it. */
  private one(prefix: Prefix | null, after?: Token): Query {
    const token = this.tokens.shift();
    switch (token?.is) {
      case "text":
        return { is: "term", text: token.text, prefix };
      case "NOT":
        return { is: "not", part: this.one(prefix, token) };
      case "prefix":
        return this.one(token.text.slice(0, -1).toLowerCase() as Prefix, token);
      case "(": {
        const inside = this.any(prefix, token);
        return this.taken(")") ? inside : fail(this.typed, token.at, "This bracket is never closed.");
      }
      default:
        if (after) fail(this.typed, after.at, `“${after.text}” needs a word after it.`);
        return fail(this.typed, token?.at ?? 0, `“${token?.text ?? ""}” needs a word before it.`);
    }
  }
}

/** Refuses a query that cannot be parsed, and shows where the mistake is. */
export function parseQuery(typed: string): Query {
  if (typed.length > LONGEST_QUERY) refuse(`Keep a search to ${LONGEST_QUERY} characters.`, "query");
  // An ISBN may be typed with spaces.
  return validIsbn(typed) ? { is: "term", text: typed, prefix: null } : new Parser(typed).whole();
}

export function termsOf(query: Query): Term[] {
  if (query.is === "term") return [query];
  return query.is === "not" ? termsOf(query.part) : query.parts.flatMap(termsOf);
}

/**
 * A query as a search box takes it, where the last word or class number may be unfinished: "harry pot". A number
 * is left whole, or scanning copy 12 would find 120 too.
 */
export function unfinished(typed: string): string {
  const isOpen =
    /([a-z\u00c0-\u1fff\u3040-\ud7ff]|\d\.\d+)$/i.test(typed) && !/\b(AND|OR|NOT( \S+)?)$/.test(typed);
  return isOpen && !validIsbn(typed) && typed.length < LONGEST_QUERY ? `${typed}*` : typed;
}
