import { defineAction } from "../../../engine/action";
import type { Draft } from "../../../engine/draft";
import * as field from "../../../engine/fields";
import { demand, given } from "../../../engine/input";
import { type Need, rowsWhere, rowsWith, whole } from "../../../engine/needs";
import { refuse } from "../../../engine/refusal";
import { type Book, matchKey } from "../../../values/book-match";
import { plainAmount, showMoney } from "../../../values/money";
import { joined, sameCode } from "../../../values/text";
import { copiesIn } from "../../common/book-words";
import { guardFunds } from "../../funds/ledger";
import { rates } from "../../funds/rates";
import { advanceOn } from "../advances/advances";
import { reachingArchive } from "../archive/reach-archive";
import { rateForBill } from "../bills/bill-warnings";
import { priceCopies } from "../cataloguing/accession";
import { redescribeCopies, redescriptionReads } from "../cataloguing/redescribe";
import { describedIn } from "../cataloguing/request-book";
import { committeeSettings } from "../committee/approval";
import { estimateOf } from "../committee/estimate";
import { amendOrder } from "../orders/amend-order";
import { moveToFunds } from "../orders/change-fund";
import { stageWhenNothingIsDue } from "../orders/order-end";
import { fundingFor, settle } from "../orders/settle";
import { nameOf, priceOf } from "./describe";
import { duplicateReads, duplicateWarning, indexOfHoldings } from "./duplicates";
import { checkEntry, entryReads, namedRecords, priced } from "./entry-checks";
import { classing, details, entryFields, moreDetails, requesterField, titleField } from "./entry-fields";
import { helpReads, helpWith } from "./entry-form";
import { requestAndCopyReads, requestField } from "./picking";
import { copiesDue, copiesUnbilled, type Request, requests } from "./requests";
import { ON_ORDER, Stage } from "./stages";
import { moveTo, requestFor } from "./transitions";

const TERMS = { fold: "Terms of the order" };

const fields = {
  request: requestField("edit-request"),
  isbn: { ...entryFields.isbn, help: undefined, refills: false },
  title: { ...titleField, required: "new" as const },
  ...details,
  requester: { ...requesterField, required: "new" as const, refills: false },
  ...moreDetails,
  ...classing,
  discount: field.percent("Discount", TERMS),
  rate: field.rate("Order's rate", {
    ...TERMS,
    help: "For a foreign order: what one unit of its currency costs.",
  }),
  tellAgent: field.flag("Tell the agent", {
    notOnFile: true,
    help: "Sends an amendment, if the order's copies, price or book have changed.",
  }),
};

type Edit = field.InputOf<typeof fields>;

const MATCHED_ON = ["title", "authors", "isbn", "volume"] as const;

/**
 * The reads for an edit's duplicate check. The match key depends on fields that the edit leaves alone, so the
 * first read fetches those columns too.
 */
function duplicatesOfEdited(edit: Edit): Need[] {
  const columns = ["number", ...MATCHED_ON] as const;
  return duplicateReads(
    (first) => {
      const keys: string[] = [];
      first.rowsPassing(requests, columns, (row: Book & { number: string }) => {
        if (sameCode(row.number, edit.request))
          keys.push(matchKey({ ...row, ...given(edit), title: edit.title ?? row.title }));
        return false;
      });
      return keys;
    },
    [rowsWhere(requests, columns, () => false)],
  );
}

function redescribes(edit: Edit): boolean {
  return MATCHED_ON.some((name) => edit[name] !== undefined);
}

function edited(draft: Draft, old: Request, edit: Edit): Request {
  const changed = <K extends "fund" | "subject" | "agent">(name: K): Edit[K] | undefined =>
    sameCode(edit[name], old[name]) ? undefined : edit[name];
  const named = namedRecords(draft, {
    fund: changed("fund"),
    subject: changed("subject"),
    agent: changed("agent"),
  });
  const price = edit.price === undefined ? old.price && plainAmount(old.price) : edit.price;
  const request = {
    ...old,
    ...given({ ...edit, request: undefined, tellAgent: undefined, rate: undefined, ...named }),
    ...priced(price, edit.currency ?? old.currency ?? draft.library.currency),
    title: demand(edit.title === undefined ? old.title : edit.title, fields, "title"),
    requester: demand(edit.requester === undefined ? old.requester : edit.requester, fields, "requester"),
    copies: edit.copies ?? old.copies,
    kind: edit.kind ?? old.kind,
    use: edit.use ?? old.use,
    date: edit.date ?? old.date,
  };
  return { ...request, matchKey: matchKey(request) };
}

function refuseWhatIsTooLate(draft: Draft, old: Request, now: Request): void {
  const tooLate = (what: string, why: string, name: string): never =>
    refuse(`${what} cannot be changed: ${nameOf(old)} ${why}.`, name);
  if (now.kind !== old.kind && (now.kind === "gift" || old.kind === "gift" || old.kind === "counter"))
    tooLate(
      "Kind",
      "is, or would become, a gift or a purchase over the counter. Close it and enter it afresh",
      "kind",
    );
  if (now.use !== old.use && old.stage === Stage.closed) tooLate("Use", "is closed. Reopen it first", "use");
  if (now.use !== old.use && (old.copiesReceived + old.copiesBilled > 0 || advanceOn(draft, old)))
    tooLate("Use", "has been received, billed or prepaid. Undo that first", "use");
  if (now.agent !== old.agent && old.stage > Stage.noOffer)
    tooLate("Agent", "already has its agent. Use “Choose agent”, after cancelling any order", "agent");
  if (now.discount !== old.discount && old.stage < Stage.agentChosen)
    tooLate("Discount", "has no agent yet. Give the discount when you choose one", "discount");
  if ((now.volumes ?? 1) !== (old.volumes ?? 1) && old.copiesReceived > 0)
    tooLate("Volumes in a set", "has been received. Undo its receipt first", "volumes");
  if (now.copies === old.copies) return;
  if (old.stage === Stage.closed) tooLate("Copies", "is closed. Reopen it, or undo its receipt", "copies");
  if (old.stage === Stage.received || old.stage === Stage.catalogued)
    tooLate(
      "Copies",
      "has nothing more due. Undo its receipt if the count was wrong, or enter a new request for more",
      "copies",
    );
  const least = ON_ORDER.includes(old.stage)
    ? Math.max(old.copiesReceived, old.copiesBilled, 1) + old.copiesCancelled
    : 1;
  if (now.copies < least)
    refuse(
      `Copies cannot be fewer than ${least}: ${copiesIn(least)} of ${nameOf(old)} came, or were billed or cancelled.`,
      "copies",
    );
}

function warnOfNewDuplicates(draft: Draft, old: Request, now: Request): void {
  const index = indexOfHoldings(draft);
  const known = index.matches(old.matchKey ?? "");
  const matches = index
    .matches(now.matchKey ?? "")
    .filter((match) => !sameCode(match.request, old.number) && !known.includes(match));
  if (matches.length > 0) draft.warn(duplicateWarning(matches), "title");
}

function warnIfPastTheCommittee(draft: Draft, old: Request, now: Request): void {
  if (!draft.settings(committeeSettings).committeeApproval || now.use !== "official") return;
  if (old.order && old.use === "personal" && old.approval !== "approved")
    draft.warn(`${nameOf(old)} would be paid for from a fund, though the committee has not approved it.`);
  const [was, is] = [estimateOf(draft, old), estimateOf(draft, now)];
  if (old.approval === "approved" && was && is && is.units > was.units)
    draft.warn(
      `The committee has approved ${nameOf(old)}, and this raises its cost from ${showMoney(was)} to ${showMoney(is)}.`,
    );
}

/** The order's rate is kept, unless the currency changed or another is given. Null means the one on file. */
function rateAfter(draft: Draft, old: Request, now: Request, typed: Edit["rate"]): Request["rate"] {
  if (!typed || Number(typed) === Number(old.rate))
    return now.currency === old.currency && typed !== null ? old.rate : null;
  if (!old.order) refuse(`Order's rate cannot be given: ${nameOf(old)} has not been ordered.`, "rate");
  return rateForBill(draft, now.currency ?? draft.library.currency, old.orderDate ?? draft.today, typed);
}

/** Applies an edit to the order's money. A new fund takes over all that is committed and spent. */
function followOrder(draft: Draft, old: Request, now: Request, rate: Edit["rate"]): Request {
  const { committed, split } =
    now.fund === old.fund ? old : moveToFunds(draft, old, { fund: now.fund, split: [] });
  const kept = { ...now, committed, split, rate: rateAfter(draft, old, now, rate) };
  if (old.stage === Stage.cancelled || old.stage === Stage.unavailable)
    return { ...kept, copiesCancelled: now.copies };
  return old.order && (old.stage !== Stage.closed || copiesUnbilled(kept) > 0)
    ? { ...kept, ...fundingFor(draft, kept) }
    : kept;
}

const action = defineAction({
  name: "edit-request",
  title: "Edit a request",
  summary: "Corrects a request at any stage. If it is on order, the money committed follows.",
  submit: "Save the changes",
  instead: "Edit the request again.",
  fields,
  reads: (edit) => [
    ...requestAndCopyReads([edit.request]),
    ...entryReads,
    whole(rates),
    ...(Object.keys(describedIn(edit)).length > 0 || edit.volume !== undefined
      ? redescriptionReads([edit])
      : []),
    ...(redescribes(edit) ? duplicatesOfEdited(edit) : []),
  ],
  decide(edit, draft) {
    const old = requestFor("edit-request", draft, edit.request);
    const now = edited(draft, old, edit);
    refuseWhatIsTooLate(draft, old, now);
    checkEntry(draft, {
      use: now.use,
      kind: now.kind === "gift" ? now.kind : null,
      isbn: now.isbn === old.isbn ? null : now.isbn,
      date: now.date === old.date ? null : now.date,
    });
    warnIfPastTheCommittee(draft, old, now);
    if (redescribes(edit)) warnOfNewDuplicates(draft, old, now);
    const saved = draft.update(requests, old, followOrder(draft, old, now, edit.rate));
    const complete = ON_ORDER.includes(saved.stage) && copiesDue(saved) === 0;
    const request = settle(
      draft,
      moveTo(draft, saved, complete ? stageWhenNothingIsDue(saved) : saved.stage, "Edited"),
      "Request edited",
    );
    const volume = request.volume === old.volume ? undefined : request.volume;
    const others = redescribeCopies(draft, request, describedIn(edit), volume);
    priceCopies(draft, request);
    guardFunds(draft);
    const told = amendOrder(draft, old, request, edit.tellAgent === true);
    const isRepriced = priceOf(old) !== priceOf(request) && request.copiesBilled > 0;
    const billed = isRepriced && "What has been billed stays as it was: correct the bill to change that.";
    return {
      message: joined(
        [
          `${nameOf(request)} has been changed.`,
          others > 0 && `So has the description of ${copiesIn(others)} besides its own.`,
          told,
          billed,
        ],
        " ",
      ),
      requests: [request.number],
    };
  },
  form: {
    reads: (edit, changed) => [rowsWith(requests, "number", [edit.request]), ...helpReads(edit, changed)],
    fill(edit, records, event) {
      if (event.changed === "authors") return helpWith(edit, records, event);
      const request = edit.request ? records.find(requests, edit.request) : undefined;
      return {
        values: request && {
          ...request,
          price: request.price && plainAmount(request.price),
          tellAgent: copiesDue(request) > 0,
        },
        onFile: true,
      };
    },
  },
});

export const editRequest = reachingArchive(action, ({ request }) => [request]);
