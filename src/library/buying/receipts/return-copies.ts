import { defineAction } from "../../../engine/action";
import type { Draft } from "../../../engine/draft";
import * as field from "../../../engine/fields";
import { listInLetter } from "../../../engine/letters/compose";
import { linked, rowsWith } from "../../../engine/needs";
import { eachOrRefuse, refuse } from "../../../engine/refusal";
import { groupBy, present, unique } from "../../../values/lists";
import { minus } from "../../../values/money";
import { joined, listed } from "../../../values/text";
import { addresseeOf, agents, countFor } from "../../agents/agents";
import { copies, copiesOf, type Copy, COPY_STATUSES, isOffTheBooks } from "../../catalogue/copies";
import { loans, refuseIfOnLoan } from "../../catalogue/on-loan";
import { copiesIn } from "../../common/book-words";
import { archiveIfNeeded, withArchived } from "../archive/reach-archive";
import { billLines } from "../bills/bills";
import { portionsOfCopies, priceCopies, wholeCopies } from "../cataloguing/accession";
import { orderItem } from "../orders/agent-letters";
import { startClock } from "../orders/clock";
import { returnLetter } from "../orders/correction-letters";
import { settle } from "../orders/settle";
import { namesOf, numbersOf } from "../requests/describe";
import { requestAndCopyReads } from "../requests/picking";
import { copiesWanted, type Request, requests } from "../requests/requests";
import { Stage } from "../requests/stages";
import { moveTo, requestFor } from "../requests/transitions";
import { receipts } from "./receipts";
import { RETURN_OUTCOMES, returns } from "./returns";

const fields = {
  copies: field.required(
    field.list("Accession numbers", { refills: true, help: "With commas between them." }),
  ),
  outcome: field.required(field.choice("We ask the agent to", RETURN_OUTCOMES)),
  reason: field.text("What is wrong", { help: "The agent will read this." }),
  request: field.code("Request", { scriptsOnly: true, help: "Only tells the form which copies to suggest." }),
};

type Input = field.InputOf<typeof fields>;

function volumesOf(draft: Draft, first: Copy): Copy[] {
  return wholeCopies(draft.where(copies, "request", first.request ?? "")).get(first.accessionNumber) ?? [];
}

function returnable(draft: Draft, number: string): Copy {
  const copy =
    draft.find(copies, number) ?? refuse(`No book has the accession number ${number}. Check it.`, "copies");
  const name = `Copy ${copy.accessionNumber} “${copy.title}”`;
  if (isOffTheBooks(copy) || copy.status === "lost")
    refuse(`${name} cannot go back: it is marked “${COPY_STATUSES.get(copy.status) ?? ""}”.`, "copies");
  if (!copy.request)
    refuse(`${name} was not bought through Shelfward, so there is no order to return it on.`, "copies");
  refuseIfOnLoan(draft, copy.accessionNumber, "copies");
  return copy;
}

/** A set was ordered and billed as one, so it goes back as one. Returns the first volume of each copy. */
function wholeOf(draft: Draft, named: readonly Copy[]): Copy[] {
  return [...wholeCopies(named)].map(([first, some]) => {
    const volumes = volumesOf(draft, draft.get(copies, first));
    const numbers = volumes.map((volume) => returnable(draft, volume.accessionNumber).accessionNumber);
    if (numbers.length > some.length)
      draft.warn(`Copies ${listed(numbers)} are one set, which goes back whole.`, "copies");
    return draft.get(copies, first);
  });
}

/** Takes copies out of stock, and notes which bill each is on. Returns the numbers of those bills. */
function sendBack(
  draft: Draft,
  request: Request,
  going: readonly Copy[],
  { outcome, reason }: Input,
): string[] {
  const portions = portionsOfCopies(draft, request);
  const { number, title, order } = request;
  for (const copy of going) {
    const portion = portions.get(copy.accessionNumber);
    const forCredit = outcome === "credit" && portion;
    for (const volume of volumesOf(draft, copy))
      draft.update(copies, volume, { status: "returned" }, joined(["Returned to the agent", reason], ": "));
    draft.add(returns, {
      ...{ copy: copy.accessionNumber, request: number, title, order, outcome, reason, date: draft.today },
      ...{ agent: request.agent ?? "", bill: portion?.line.bill, line: portion?.line.line },
      ...(forCredit && {
        cost: minus(forCredit.cost, forCredit.supplements),
        supplements: forCredit.supplements,
      }),
      creditDue: forCredit ? forCredit.cost.units > forCredit.supplements.units : false,
    });
    const line = forCredit && draft.get(billLines, [forCredit.line.bill, String(forCredit.line.line)]);
    if (line) draft.update(billLines, line, { freed: line.freed + 1 });
    const receipt = draft
      .where(receipts, "request", number)
      .find((one) => one.accessionNumbers.includes(copy.accessionNumber));
    if (receipt) draft.update(receipts, receipt, { returned: receipt.returned + 1 });
  }
  countFor(draft, request.agent ?? "", "supplied", -going.length);
  return unique(present(going.map((copy) => portions.get(copy.accessionNumber)?.line.billNumber)));
}

/** Copies to be replaced are due again, and chased like any others. Those for credit are cancelled. */
function returnOf(draft: Draft, number: string, going: readonly Copy[], input: Input): Request {
  if (!draft.find(requests, number))
    refuse(
      `${number} has been moved out with its year, so its copies can no longer be returned here. A credit note can still be entered on its bill, and is shared among the title's copies.`,
      "copies",
    );
  const request = requestFor("return-copies", draft, number);
  const [bills, count, isForCredit] = [
    sendBack(draft, request, going, input),
    going.length,
    input.outcome === "credit",
  ];
  const asked = isForCredit ? (bills.length > 0 ? "Credit note" : "Cancel, and do not bill") : "Replacement";
  const { reference } = listInLetter(
    draft,
    returnLetter,
    [addresseeOf(draft, draft.get(agents, request.agent ?? ""))],
    {
      about: request.number,
      values: { reason: input.reason ?? "They are damaged, or are not the books that we ordered." },
      item: { ...orderItem(draft, request, count), bill: listed(bills) || "Not yet billed", asked },
    },
  );
  const note = joined(
    [
      `Return ${reference} of ${listed(going.flatMap((copy) => volumesOf(draft, copy)).map((copy) => copy.accessionNumber))}, ${isForCredit ? "for credit" : "to be replaced"}`,
      input.reason,
    ],
    ": ",
  );
  const counts = {
    copiesReceived: request.copiesReceived - count,
    copiesCancelled: request.copiesCancelled + (isForCredit ? count : 0),
  };
  const isOver = copiesWanted({ ...request, ...counts }) === 0;
  const onShelf = request.stage === Stage.closed ? `On the shelf: ${copiesIn(counts.copiesReceived)}` : null;
  const moved = isForCredit
    ? moveTo(draft, request, isOver ? Stage.cancelled : request.stage, note, {
        ...counts,
        outcome: isOver ? null : onShelf,
      })
    : startClock(
        draft,
        moveTo(draft, request, Stage.ordered, note, {
          ...counts,
          outcome: null,
          reply: null,
          reviewDate: null,
        }),
        reference,
      );
  const settled = settle(draft, moved, `Return ${reference}`);
  priceCopies(draft, settled);
  return settled;
}

export const returnCopies = defineAction({
  name: "return-copies",
  title: "Return copies",
  summary: "Sends back copies that are damaged or wrong, with a letter, to be replaced or credited.",
  submit: "Return them",
  writesLetters: true,
  instead: "Receive the copies again, under new accession numbers.",
  fields,
  reads(input) {
    const numbers = linked(rowsWith(copies, "accessionNumber", input.copies), "request");
    return [
      ...requestAndCopyReads(numbers),
      archiveIfNeeded(numbers),
      rowsWith(receipts, "request", numbers),
      rowsWith(loans, "copy", input.copies),
    ];
  },
  decide(input, draft) {
    const going = wholeOf(draft, unique(eachOrRefuse(input.copies, (number) => returnable(draft, number))));
    if (going.length === 0) refuse("Accession numbers are needed. Type or scan at least one.", "copies");
    const groups = [...groupBy(going, (copy) => copy.request ?? "")];
    const done = withArchived(
      draft,
      groups.map(([number]) => number),
      () => groups.map(([number, its]) => returnOf(draft, number, its, input)),
    );
    const isAwaited = going.some((copy) => draft.get(returns, copy.accessionNumber).creditDue);
    const next =
      input.outcome === "replace"
        ? "The replacement is due, and will be chased."
        : isAwaited && "It stays on Today until the credit note comes.";
    return {
      message: joined([`Returned: ${copiesIn(going.length)} of ${namesOf(done)}.`, next], " "),
      requests: numbersOf(done),
    };
  },
  form: {
    reads: (input) => [
      rowsWith(copies, "request", [input.request]),
      rowsWith(copies, "accessionNumber", input.copies ?? []),
    ],
    fill(input, records) {
      const held = input.request ? copiesOf(records, input.request).map((copy) => copy.accessionNumber) : [];
      const typed = (input.copies ?? []).map(
        (number) => `${number}: ${records.find(copies, number)?.title ?? "no such copy"}`,
      );
      return {
        values: { copies: held.length === 1 ? held : undefined },
        notes: {
          copies: typed.length > 0 || held.length === 0 ? typed : [`Its copies: ${listed(held, "and", 30)}.`],
        },
      };
    },
  },
});
