// A library of the usual size, or a multiple of it, for measuring. `check` finds nothing wrong with it.
import type { RowsChanged } from "../../engine/changes";
import { remarksOnRows } from "../../engine/history";
import { letters, letterText } from "../../engine/letters/tables";
import { history } from "../../engine/system";
import { plainRow, recordName, type Table, withoutBlanks } from "../../engine/table";
import { type Outline, steps, tagOf } from "../../engine/undo/steps";
import { agents } from "../../library/agents/agents";
import { archived } from "../../library/buying/archive/archived";
import { bills } from "../../library/buying/bills/bills";
import { journalOrders } from "../../library/buying/orders/journal-orders";
import { ofSubscription, writePurchase } from "../../library/buying/orders/purchase";
import { requests } from "../../library/buying/requests/requests";
import { copies } from "../../library/catalogue/copies";
import { rates } from "../../library/funds/rates";
import { holds, loans, members, terms } from "../../library/loans/tables";
import { holdings, issueNotes, subscriptions } from "../../library/serials/subscriptions";
import { addDays, addMonths, type Day } from "../../values/days";
import { FullBuying } from "./full-buying";
import { addOldCopies, bookOfOldCopy } from "./full-catalogue";
import { madeUpBook } from "./made-up-books";

import { SampleRows } from "./sample-rows";

function addAgent(rows: SampleRows, n: number): void {
  const kind = n <= 3 ? "regular" : "occasional";
  const address = {
    address: `${n} Sample Street`,
    city: "Sampleton",
    postalCode: "560 001",
    country: n % 10 === 0 ? "GB" : "IN",
  };
  rows.add(agents, {
    code: `A${n}`,
    name: `Sample Bookseller ${n}`,
    kind,
    ...address,
    email: `agent${n}@booksellers.invalid`,
    discount: "10",
  });
}

/** A monthly in its third year. Every tenth lacks an issue, for which the last claim has gone or is due. */
function addJournal(rows: SampleRows, n: number): void {
  const [code, title, agent] = [`J${n}`, `Sample Journal of ${madeUpBook(n).title}`, `A${1 + (n % 20)}`];
  const firstDate = addMonths(addDays(rows.today, -(n % 25)), -30);
  const until = addDays(addMonths(firstDate, 36), -1);
  rows.add(subscriptions, { code, title, agent, firstDate, until, issuesPerYear: 12, graceDays: 30 });
  for (const volume of [1, 2, 3]) {
    const all = Array.from({ length: volume < 3 ? 12 : 6 }, (_, at) => String(at + 1));
    const received = n % 10 === 0 && volume === 3 ? all.slice(1) : all;
    rows.add(holdings, { subscription: code, volume: String(volume), received, lastReceived: rows.today });
    const from = addMonths(firstDate, 12 * volume - 12);
    rows.add(journalOrders, {
      order: `${code}/${volume}`,
      number: writePurchase(ofSubscription(code)),
      title,
      agent,
      orderDate: from,
      from,
      until: addDays(addMonths(from, 12), -1),
    });
  }
  const claim = { subscription: code, volume: "3", issue: "1", expected: addMonths(firstDate, 24) };
  if (n % 10 === 0)
    rows.add(issueNotes, { ...claim, claims: 1, claimedOn: addDays(rows.today, -(n % 40) - 1) });
}

/** In mid-term. One loan in a hundred is wanted by somebody else. */
function addLoans(rows: SampleRows): void {
  const [start, end] = [addDays(rows.today, -40), addDays(rows.today, 60)];
  const member = (n: number): string => `M${1 + (n % rows.size("members"))}`;
  rows.add(terms, { name: "Sample term", start, end });
  for (let n = 0; n < rows.size("members"); n++)
    rows.add(members, {
      number: member(n),
      name: `Sample Reader ${n}`,
      email: `reader${n}@readers.invalid`,
      category: "graduate",
    });
  for (let n = 0; n < rows.size("loans"); n++) {
    const book = { copy: `OLD-${5 * n + 5}`, title: madeUpBook(bookOfOldCopy(5 * n + 5)).title };
    const lentOn = addDays(start, n % 41);
    const isWanted = n % 100 === 0;
    const recalledFor = isWanted && n % 41 < 26 ? addDays(rows.today, 3) : null;
    rows.add(loans, { ...book, member: member(n), kind: "term", lentOn, lentUntil: end, recalledFor });
    if (isWanted)
      rows.add(holds, {
        ...book,
        id: `H-${rows.count(holds) + 1}`,
        member: member(n + 1),
        date: rows.today,
        status: "waiting",
      });
  }
}

function addLetter(rows: SampleRows, n: number): void {
  const [id, name] = [`L-${n}`, `Sample Reader ${n % 300}`];
  rows.add(letters, {
    id,
    date: rows.today,
    kind: "acknowledgement",
    name,
    to: "reader@readers.invalid",
    status: "sample",
    about: [`R-${n}`],
    subject: "Your request",
    values: "{}",
  });
  rows.add(letterText, {
    owner: id,
    part: "merged",
    piece: 0,
    text: JSON.stringify([{ is: "paragraph", text: `Dear ${name},` }]),
  });
}

/** A usual library's year, at either size: the tenfold library has no room for more until its years move out. */
const STEPS = 7500;

function addStep(rows: SampleRows, step: number): void {
  const outline: Outline = { part: step, kind: "final", edited: [tagOf(copies, `OLD-${1 + (step % 1000)}`)] };
  rows.add(steps, {
    step,
    when: `${addDays(rows.today, -20)}T10:00:00`,
    who: "staff@institute.invalid",
    title: "Sample",
    words: "A sample step.",
    submission: `sample ${step}`,
    outline: JSON.stringify(outline),
    changes: JSON.stringify({ entries: [] }),
  });
}

/** Requests have lines of their own. Every other row goes into History whole, many to a line. */
function tellHistory(rows: SampleRows): void {
  for (const [table, its] of [...rows.byTable].filter(([one]) => one !== requests && !one.sealed)) {
    const added = its.map((row): RowsChanged => {
      return { table, is: "added", cells: withoutBlanks(plainRow(table, row)), note: null };
    });
    for (const { record, note, before, after } of remarksOnRows(added))
      rows.addHistory(record, note, before, after);
  }
}

/** The next number of each series, by its name. */
export function counters(rows: SampleRows): Record<string, number> {
  const next = (table: Table): number => rows.count(table) + 1;
  return {
    request: next(requests) + rows.count(archived),
    "accession number": next(copies),
    bill: next(bills),
    letter: next(letters),
    hold: next(holds),
    step: next(steps),
  };
}

export function fullLibrary(times: number, today: Day, firstLine: number): SampleRows {
  const rows = new SampleRows(times, today, firstLine);
  for (let n = 1; n <= rows.size("agents"); n++) addAgent(rows, n);
  new FullBuying(rows).addAll();
  rows.add(rates, { currency: "USD", date: addDays(today, -200), rate: "86" });
  addOldCopies(rows);
  addLoans(rows);
  for (let n = 1; n <= rows.size("journals"); n++) addJournal(rows, n);
  for (let n = 1; n <= rows.size("letters"); n++) addLetter(rows, n);
  tellHistory(rows);
  for (let n = rows.count(history); n < rows.size("history"); n++)
    rows.addHistory(recordName(copies, `OLD-${1 + (n % 1000)}`), "Edited", {}, {});
  for (let n = 1; n <= STEPS; n++) addStep(rows, n);
  return rows;
}
