// Which request an agent's line is about: by our reference, then by ISBN.
import type { Draft } from "../../../engine/draft";
import * as field from "../../../engine/fields";
import { linked, type Need, rowsWhere } from "../../../engine/needs";
import type { Records } from "../../../engine/records";
import { refuse } from "../../../engine/refusal";
import { present } from "../../../values/lists";
import { codeKey, folded, joined, listed, sameCode } from "../../../values/text";
import { agents, anyAgent } from "../../agents/agents";
import { nameOf, numbersOf } from "../../buying/requests/describe";
import { requestAndCopyReads } from "../../buying/requests/picking";
import { type Request, requests } from "../../buying/requests/requests";
import type { TransitionName } from "../../buying/requests/stage-table";
import { allows } from "../../buying/requests/transitions";

export const lineFields = {
  request: field.text("Our reference"),
  isbn: field.code("ISBN"),
  order: field.text("Order"),
  title: field.text("Title"),
};

export const agentFields = {
  agent: { ...field.text("Agent"), control: "pick", options: anyAgent } as field.Optional<string>,
  /** The sender of an EDIFACT message. Unlike `agent`, it may be an id that is not on file. */
  sender: field.text("Sender"),
};

export type Line = field.InputOf<typeof lineFields>;

export function lineReads(lines: readonly Line[]): Need[] {
  const wanted = new Set(present(lines.flatMap(({ request, isbn }) => [request, isbn])).map(codeKey));
  const named = rowsWhere(requests, ["number", "orderLine", "isbn"], ({ number, orderLine, isbn }) =>
    [number, orderLine, isbn].some((code) => code && wanted.has(codeKey(code))),
  );
  return requestAndCopyReads(linked(named, "number"));
}

/** The code of the agent that a row gives by code or by name, if it gives one. */
export function agentFinder(
  records: Records,
): (row: field.InputOf<typeof agentFields>) => string | undefined {
  const codes = new Map<string, string | undefined>();
  for (const { code, name } of records.readable(agents))
    codes.set(folded(name), codes.has(folded(name)) ? undefined : code);
  const codeOf = (text: string): string | undefined =>
    records.find(agents, text)?.code ?? codes.get(folded(text));
  return ({ agent, sender }) =>
    agent ? (codeOf(agent) ?? records.get(agents, agent).code) : sender ? codeOf(sender) : undefined;
}

/** The items that pass the test, or all of them if none does, so that the action can explain its refusal. */
export function preferring<T>(all: readonly T[], test: (one: T) => boolean): readonly T[] {
  return all.some(test) ? all.filter(test) : all;
}

export function requestOn(draft: Draft, line: Line, transition: TransitionName, agent?: string): Request {
  const having = (column: "number" | "orderLine" | "isbn", code: Line["isbn"]): Request[] =>
    code ? draft.where(requests, column, code) : [];
  const found = [
    having("number", line.request),
    having("orderLine", line.request),
    having("isbn", line.isbn),
  ];
  const likeliest = [
    (one: Request) => !agent || sameCode(one.agent, agent),
    (one: Request) => sameCode(one.order, line.order),
    (one: Request) => allows(transition, one, draft),
  ].reduce<readonly Request[]>(preferring, found.find((some) => some.length > 0) ?? []);
  const [request, other] = likeliest;
  const sought = joined(
    [line.request && `the reference ${line.request}`, line.isbn && `the ISBN ${line.isbn}`],
    " or ",
  );
  if (!request)
    refuse(
      sought
        ? `No request has ${sought}.`
        : "It has no reference of ours and no ISBN, so it cannot be matched.",
    );
  if (other) refuse(`${listed(numbersOf(likeliest))} all have ${sought}. Give the request's number.`);
  if (line.isbn && request.isbn && line.isbn !== request.isbn)
    draft.warn(`${nameOf(request)} has the ISBN ${request.isbn}, but the agent gives ${line.isbn}.`);
  return request;
}
