// The cards of a title and of a copy. They are here because they show loans, as well as the catalogue.
import type { CallContext } from "../../../engine/call-context";
import { linked, type Need, rowsWith } from "../../../engine/needs";
import type { Step } from "../../../engine/protocol";
import type { Records } from "../../../engine/records";
import { read } from "../../../engine/storage/load";
import { history } from "../../../engine/system";
import { recordName } from "../../../engine/table";
import { untitled } from "../../../values/isbn";
import { groupBy, present, unique } from "../../../values/lists";
import { showMoney } from "../../../values/money";
import { joined } from "../../../values/text";
import {
  copies,
  type Copy,
  copyOnFile,
  isOffTheBooks,
  SHELF_STATUSES,
  statusInWords,
} from "../../catalogue/copies";
import { type Description, descriptionFields, descriptionOf, PARTS } from "../../catalogue/description";
import { describe, type Title, titleOfCopy, titleReads } from "../../catalogue/titles";
import { withdrawalInWords, withdrawalOf, withdrawals } from "../../catalogue/withdrawals";
import { authorOf, editionOf } from "../../common/book-words";
import {
  type Card,
  type CardKind,
  type CardList,
  cardStep,
  factsOf,
  lead,
  plainTimeline,
} from "../../common/cards";
import { queueFor } from "../../loans/queue";
import { holds, loans, members, reserves } from "../../loans/tables";
import { howManyAreIn, inOrOutReads, isInTest, whereabouts } from "../../loans/whereabouts";

function whereReads(numbers: Parameters<typeof rowsWith>[2]): Need[] {
  return [
    rowsWith(loans, "copy", numbers),
    rowsWith(holds, "copy", numbers),
    rowsWith(reserves, "copy", numbers),
    ...inOrOutReads,
  ];
}

function byline(book: Description): string {
  return joined([authorOf(book), joined([editionOf(book), book.publisher, book.year])], " · ");
}

function historyOf(number: string): Need {
  return rowsWith(history, "record", [recordName(copies, number)]);
}

const IN_THE_HEADING = ["title", "authors", "edition", "publisher", "year"];

/** The parts in which the title's copies disagree, as they may after a hand edit or an upgrade. */
function disagreements(title: Title): string {
  const all = title.copies.filter((copy) => !isOffTheBooks(copy)).map(descriptionOf);
  const parts = PARTS.filter((part) => unique(present(all.map((one) => one[part]))).length > 1);
  return joined(parts.map((part) => descriptionFields[part].label));
}

function titleSteps(book: Description, copy: string): Step[] {
  const { title, authors, isbn, publisher, year, edition } = book;
  const named = { title, authors, isbn, publisher, year, edition };
  return present<Step>([
    title === untitled(isbn) && { label: "Look up its details", action: "look-up-titles" },
    { label: "Edit", action: "edit-title", values: { copy } },
    { label: "Add a copy", action: "add-copy", values: { ...named, corporateAuthor: book.corporateAuthor } },
    { label: "Print a proof", report: "proof", filters: { copy } },
    { label: "Buy another", action: "enter-request", values: named, rare: true },
    { label: "Print the cards", report: "cards", filters: { copy }, rare: true },
    { label: "Merge with another title", action: "merge-titles", values: { copy }, rare: true },
  ]);
}

function requestsOf(records: Records, title: Title): CardList {
  const bought = groupBy(title.copies, ({ request }) => request);
  return {
    heading: "How it came",
    rows: [...bought].flatMap(([request, its]) =>
      request
        ? {
            step: cardStep(`Request ${request}`, "request", request),
            detail: records.show(its[0]?.date ?? null),
          }
        : [],
    ),
  };
}

function showTitle(context: CallContext, number: string): Card {
  const its = titleReads([number]);
  const records = read(context, [its, ...whereReads(linked(its, "accessionNumber"))]);
  const title = titleOfCopy(records, number);
  const [book, stock] = [describe(title), title.copies.filter((copy) => !isOffTheBooks(copy))];
  const count = stock.filter(isInTest(records)).length;
  const rows = title.copies.map((copy) => ({
    step: cardStep(
      joined([`Copy ${copy.accessionNumber}`, copy.details.volume && `volume ${copy.details.volume}`]),
      "copy",
      copy.accessionNumber,
    ),
    detail: joined([whereabouts(records, copy).status, copy.details.location], " · "),
  }));
  return {
    number: joined([book.classNumber, book.authorMark], " "),
    title: book.title,
    byline: byline(book),
    stage: stock.length > 0 ? howManyAreIn(count, stock.length) : "None in stock",
    waitingFor: count > 0 ? "staff" : "nobody",
    facts: factsOf([
      ...PARTS.filter((part) => !IN_THE_HEADING.includes(part)).map(
        (part) => [descriptionFields[part].label, book[part]] as const,
      ),
      ["Its copies differ in", disagreements(title)],
    ]),
    steps: titleSteps(book, title.copies[0].accessionNumber),
    lists: [{ heading: "Copies", rows }, requestsOf(records, title)],
    timeline: [],
  };
}

function copySteps(records: Records, { accessionNumber: copy, status, request }: Copy): Step[] {
  const [values, isOut] = [{ copy }, records.find(loans, copy) !== undefined];
  const list = withdrawalOf(records, copy)?.list;
  if (status === "withdrawn")
    return [
      { label: "Put it back in stock", action: "restore-copy", values },
      { label: "Print its write-off list", report: "write-off", filters: { list } },
    ];
  if (isOffTheBooks({ status })) return [];
  const labels = { first: copy, last: copy };
  const isOnShelf = !isOut && SHELF_STATUSES.has(status);
  return present<Step>([
    status === "in-cataloguing" && request !== null && cardStep("Open its request", "request", request),
    isOut && { label: "Return", action: "return", values },
    isOut && { label: "Recall", action: "recall", values },
    !isOut && (status === "lendable" || status === "reference") && { label: "Lend", action: "lend", values },
    { label: "Edit this copy", action: "edit-copy", values },
    { label: "Edit its title", action: "edit-title", values },
    isOnShelf && { label: "Change its status", action: "set-copy-status", values },
    { label: "Barcode label", report: "barcode-labels", filters: labels, rare: true },
    status !== "in-cataloguing" && {
      label: "Spine label",
      report: "spine-labels",
      filters: labels,
      rare: true,
    },
    !isOut &&
      request !== null &&
      status !== "lost" && {
        label: "Return to its agent",
        action: "return-copies",
        values: { copies: [copy] },
        rare: true,
      },
    { label: "Move to another title", action: "move-copy", values, rare: true },
    isOnShelf && { label: "Withdraw", action: "withdraw", values: { copies: [copy] }, rare: true },
  ]);
}

function showCopy(context: CallContext, number: string): Card {
  const borrower = linked(rowsWith(loans, "copy", [number]), "member");
  const records = read(context, [
    rowsWith(copies, "accessionNumber", [number]),
    rowsWith(members, "number", borrower),
    rowsWith(withdrawals, "copy", [number]),
    historyOf(number),
    ...whereReads([number]),
  ]);
  const copy = copyOnFile(records, number);
  const [book, loan, waiting] = [
    descriptionOf(copy),
    records.find(loans, number),
    queueFor(records, number).length,
  ];
  return {
    number: `Copy ${copy.accessionNumber}`,
    title: copy.title,
    byline: byline(book),
    stage: whereabouts(records, copy).status,
    waitingFor: isInTest(records)(copy) ? "staff" : loan ? "agent" : "nobody",
    facts: factsOf([
      ["Title", copy.status !== "void" && book.title, { kind: "title", key: copy.accessionNumber }],
      ["Borrower", loan && joined([records.find(members, loan.member)?.name, loan.member])],
      ["Waiting for it", waiting > 0 && String(waiting)],
      ["Class", joined([book.classNumber, book.authorMark], " ")],
      ["Volume", copy.details.volume],
      ["Location", copy.details.location],
      ["Status", copy.status === "withdrawn" ? withdrawalInWords(records, number) : statusInWords(copy)],
      ["Accessioned on", records.show(copy.date)],
      ["Request", copy.request, { kind: "request", key: copy.request ?? "" }],
      ["Source", copy.details.source],
      ["Cost", copy.cost && showMoney(copy.cost)],
    ]),
    steps: copySteps(records, copy),
    timeline: plainTimeline(records),
  };
}

export const titleCard: CardKind = { kind: "title", leads: [], show: showTitle };

export const copyCard: CardKind = {
  kind: "copy",
  leads: [
    lead(copies, ({ accessionNumber }) => accessionNumber),
    ...[loans, holds, reserves, withdrawals].map((table) =>
      lead<{ copy: string }>(table, ({ copy }) => copy),
    ),
  ],
  show: showCopy,
};
