// Imports agents' offers and replies. A row may replace what is on file, but not an earlier row of its file.
import * as field from "../../../engine/fields";
import { parseInput } from "../../../engine/input";
import { whole } from "../../../engine/needs";
import { refuse } from "../../../engine/refusal";
import { present } from "../../../values/lists";
import { sameCode } from "../../../values/text";
import { recordReply } from "../../buying/orders/record-reply";
import { REPLIES } from "../../buying/orders/replies";
import { quotations } from "../../buying/quotations/quotations";
import { offerTerms, recordQuotation } from "../../buying/quotations/record-quotation";
import { nameOf, priceOf } from "../../buying/requests/describe";
import type { Request } from "../../buying/requests/requests";
import type { Importer, Verdict } from "./importer";
import { agentFields, agentFinder, type Line, lineFields, lineReads, requestOn } from "./order-lines";

type Once = (key: string, said: string, row: number, take: () => Verdict) => Verdict;

/**
 * Accepts only the first row for each key. If a later row could replace it, importing the same file again
 * would change the record each time.
 */
function firstOnly(): Once {
  const earlier = new Map<string, { said: string; row: number }>();
  return (key, said, row, take) => {
    const first = earlier.get(key);
    if (first?.said === said) return { status: "duplicate", notes: [`Repeats row ${first.row}.`] };
    if (first)
      refuse(
        `Row ${first.row} says otherwise of the same request. If this row is right, record it in the sidebar.`,
      );
    const verdict = take();
    earlier.set(key, { said, row });
    return verdict;
  };
}

function foundIn({ number, title }: Request): Verdict["found"] {
  return { request: number, title };
}

const ON_FILE = { status: "duplicate", notes: ["It is on file already."] } as const;

const offerFields = { ...recordQuotation.fields, ...lineFields, ...agentFields };

export const quotationImporter: Importer<field.InputOf<typeof offerFields>> = {
  name: "quotations",
  noun: "quotation",
  fields: offerFields,
  parse: (values) => parseInput(offerFields, values),
  bytes: () => 4500,
  reads: (all) => [...lineReads(all), whole(quotations)],
  intake(draft) {
    const [agentOf, once] = [agentFinder(draft), firstOnly()];
    return {
      take(input, row) {
        const agent = agentOf(input) ?? refuse("Agent is needed. Fill it in.");
        const request = requestOn(draft, input, "record-quotation");
        const terms = offerTerms(draft, request, input);
        const verdict = once(`${request.number} ${agent}`, JSON.stringify(terms), row, () => {
          const old = draft.find(quotations, [request.number, agent]);
          if (JSON.stringify({ ...old, ...terms }) === JSON.stringify(old)) return ON_FILE;
          recordQuotation.decide({ ...input, request: request.number, agent }, draft);
          return { status: "new", notes: old?.price ? [`It replaces the offer at ${priceOf(old)}.`] : [] };
        });
        return { ...verdict, found: { ...foundIn(request), agent, currency: terms.currency } };
      },
    };
  },
};

const replyFields = { ...field.without(recordReply.fields, "lines"), ...lineFields, ...agentFields };

/** Refuses a reply that may be about an earlier order, so an old file cannot end the order placed since. */
function refuseIfAnotherOrder(request: Request, { order }: Line, agent: string | undefined): void {
  const shape = (text: string): string => text.replace(/\d+/g, "0");
  if (!request.order) return;
  if (agent && !sameCode(agent, request.agent))
    refuse(`${nameOf(request)} was ordered from ${request.agent ?? ""}, not from ${agent}.`);
  if (sameCode(order, request.order)) return;
  if (order && sameCode(shape(order), shape(request.order)))
    refuse(`${nameOf(request)} is on the order ${request.order}, not ${order}.`);
  if (request.failedAgents.some((failed) => !agent || sameCode(failed, agent)))
    refuse(
      `${nameOf(request)} has been ordered more than once, and this may be about an earlier order. Record it in the sidebar.`,
    );
}

export const replyImporter: Importer<field.InputOf<typeof replyFields>> = {
  name: "replies",
  noun: "reply",
  fields: replyFields,
  parse: (values) => parseInput(replyFields, values),
  bytes: ({ reply }) => (reply === "OP" || reply === "CAN" ? 12_000 : 3000),
  reads: lineReads,
  intake(draft) {
    const [agentOf, once] = [agentFinder(draft), firstOnly()];
    return {
      take(input, row) {
        const agent = agentOf(input);
        const request = requestOn(draft, input, "record-reply", agent);
        const verdict = once(request.number, input.reply, row, () => {
          if (request.reply === input.reply) return ON_FILE;
          refuseIfAnotherOrder(request, input, agent);
          const reviewDate = input.reviewDate && input.reviewDate >= draft.today ? input.reviewDate : null;
          recordReply.decide({ ...input, reviewDate, lines: [{ request: request.number }] }, draft);
          const notes = [
            request.reply && `It replaces “${REPLIES.get(request.reply) ?? ""}”.`,
            (input.reply === "OP" || input.reply === "CAN") && "It ends the order.",
            input.reference,
          ];
          return { status: "new", notes: present(notes) };
        });
        return { ...verdict, found: foundIn(request) };
      },
    };
  },
};
