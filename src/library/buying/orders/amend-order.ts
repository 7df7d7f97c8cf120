import type { Draft } from "../../../engine/draft";
import { listInLetter } from "../../../engine/letters/compose";
import { showMoney } from "../../../values/money";
import { addresseeOf, agents } from "../../agents/agents";
import { authorOf, editionOf, titleWithVolume } from "../../common/book-words";
import { priceOf } from "../requests/describe";
import { copiesDue, copiesWanted, type Request } from "../requests/requests";
import { orderItem } from "./agent-letters";
import { amendment } from "./correction-letters";
import { amountOrdered } from "./order-total";

/** What the agent must know of a line, to send the right books and bill them rightly. */
function termsOf(request: Request): string[] {
  const amount = amountOrdered({ ...request, copies: copiesWanted(request) });
  return Object.entries({
    Title: titleWithVolume(request),
    Author: authorOf(request),
    Edition: editionOf(request),
    ISBN: request.isbn,
    Copies: copiesWanted(request),
    "Price a copy": priceOf(request),
    Amount: amount && showMoney(amount),
    "Send by": request.sendBy,
  }).map(([label, value]) => `${label}: ${value ?? "not given"}`);
}

/** Tells the agent of an edit, if asked to and if it has anything to do with the agent. Returns what to say of that. */
export function amendOrder(draft: Draft, old: Request, now: Request, tellAgent: boolean): string | null {
  const [was, is] = [termsOf(old), termsOf(now)];
  const differing = (terms: readonly string[]): string =>
    terms.filter((_, at) => was[at] !== is[at]).join("\n");
  if (!old.order || old.kind === "counter" || !differing(is)) return null;
  if (!tellAgent) return copiesDue(old) > 0 ? "The agent has not been told." : null;
  const agent = draft.get(agents, now.agent ?? "");
  const { reference } = listInLetter(draft, amendment, [addresseeOf(draft, agent)], {
    about: now.number,
    item: { ...orderItem(draft, now, copiesWanted(now)), was: differing(was), now: differing(is) },
  });
  return `Amendment ${reference} tells ${agent.name}.`;
}
