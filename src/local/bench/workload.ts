// The work that is measured.
import type { ActionName } from "../../engine/names";
import type { Answer, Values } from "../../engine/protocol";
import { REPORTS } from "../../library/app/contents";
import type { PracticeCopy } from "../practice-copy";
import { USUAL } from "../samples/sample-rows";
import { granted } from "../set-up-copy";
import { CATALOGUE_WORK } from "./catalogue-work";
import { importLongList } from "./long-list";
import { action, card, DUPLICATE_CHECK, type Work } from "./work";

/** One record's budget, and one read more: 0.3 s, and 0.1 s for the cells of the Steps tab. */
function mending(name: ActionName, input: Values, label: string = name): Work {
  return { ...action(name, input, [1.4, 2.9]), name: label, kind: "Undo, or a correction", isMending: true };
}

/** Undoes the step before it. The work that follows needs that step, so the undoing is then undone too. */
function undoing(what: string): Work[] {
  const work = mending("undo", {}, `undo ${what}`);
  let step: number | undefined;
  return [
    {
      ...work,
      run: (copy) =>
        (step = granted(
          copy.call("do", { action: "undo", input: {}, id: `undo ${what}`, confirm: true }),
        ).step),
    },
    {
      ...work,
      name: `redo ${what}`,
      run: (copy) =>
        granted(copy.call("do", { action: "undo", input: { step }, id: `redo ${what}`, confirm: true })),
    },
  ];
}

const book = {
  requester: "Sample Reader",
  email: "reader@readers.invalid",
  fund: "F1",
  price: "500",
  copies: 2,
};
const [first, second, third] = [{ request: "BENCH-1" }, { request: "BENCH-2" }, { request: "BENCH-3" }];
const agent = "A4";

function search(name: string, query: string): Work {
  return { name, kind: "A search", budget: [1.5, 5], run: (copy) => granted(copy.call("find", { query })) };
}

function enter({ request }: typeof first, title: string): Work {
  return action("enter-request", { number: request, title, authors: "Sample, A.", ...book }, DUPLICATE_CHECK);
}

/** For titles scattered over the whole tab, which have been received. No budget is set for it at tenfold. */
function longBill(): Work {
  const lines: Values[] = [];
  return {
    ...action("enter-bill", { agent, number: "BENCH/4", lines, charges: "999.99" }, [3, Infinity]),
    name: "a bill of 200 lines",
    kind: "A bill of 200 lines",
    onOneRecord: false,
    prepare(copy) {
      const { rows } = granted(copy.call("report", { report: "requests", filters: { stage: 1 } }));
      const picked = rows.filter((_, index) => index % Math.floor(rows.length / 200) === 0).slice(0, 200);
      lines.splice(0, Infinity, ...picked.map(({ number, price }) => ({ request: number, price })));
      const requests = picked.map((row) => row.number);
      granted(copy.call("do", { action: "choose-and-order", input: { requests, agent } }));
      granted(copy.call("do", { action: "receive", input: { requests } }));
    },
  };
}

/** The order matters: each piece of work relies on the state left by those before it. */
export const WORKLOAD: readonly Work[] = [
  enter(first, "Tides of a Sample Coast"),
  enter(second, "Soils of a Sample Plain"),
  enter(third, "Birds of a Sample Marsh"),
  action("edit-request", { ...first, title: "Tides of an Example Coast" }, DUPLICATE_CHECK),
  action("send-enquiries", { requests: [first.request] }),
  action("request-purchase", first),
  action("record-decisions", { ...first, meeting: "1", decision: "approved" }),
  action("record-quotation", { ...first, agent, price: "480" }),
  action("accept-best-offers", { requests: [first.request] }),
  action("choose-agent", { ...first, agent }),
  action("place-orders", { requests: [first.request] }),
  action("record-reply", { ...first, reply: "DESP" }),
  action("extend-delivery", { ...first, days: 10 }),
  action("pay-advance", { ...first, amount: "300" }),
  action("record-refund", { ...first, amount: "100" }),
  action("change-fund", { ...first, fund: "F2" }),
  action("split-funds", { ...first, shares: ["F2", "F3"].map((fund) => ({ fund, percent: "50" })) }),
  action("receive", first, DUPLICATE_CHECK),
  action("undo-receipt", first),
  action("enter-bill", { ...first, agent, number: "BENCH/1", price: "480" }),
  action("enter-credit-note", { ...first, agent, number: "BENCH/C1", bill: "BENCH/1", amount: "20" }),
  action("void-bill", { agent, number: "BENCH/1", reason: "Sample" }),
  action("cancel-order", first),
  action("give-up", { ...first, reason: "Sample" }),
  mending("reopen", first),
  action("choose-and-order", { ...second, agent }),
  ...undoing("an order"),
  action("receive-with-bill", { ...second, number: "BENCH/2", price: "500", charges: "40" }, DUPLICATE_CHECK),
  ...undoing("a parcel"),
  action("pass-bill", { agent, number: "BENCH/2" }),
  action("pay-bill", { agent, number: "BENCH/2", payment: "1" }),
  action(
    "buy-over-the-counter",
    { ...book, title: "Maps of a Sample Fair", agent, billNumber: "BENCH/3" },
    DUPLICATE_CHECK,
  ),
  action("add-copy", { accessionNumber: "BENCH-1", title: "A Sample on the Shelf" }, DUPLICATE_CHECK),
  action("catalogue", { ...second, classNumber: "631.4" }, DUPLICATE_CHECK),
  action("print-register", { requests: [second.request] }),
  action("archive", { requests: [second.request] }),
  mending("edit-bill", { agent, number: "BENCH/2", newNumber: "BENCH/22", charges: "30" }),
  mending("return-copies", { copies: ["3"], outcome: "credit" }),
  action("save-subscription", {
    code: "BENCH",
    title: "Bench Monthly",
    agent,
    issuesPerYear: 12,
    price: "900",
    fund: "F1",
  }),
  action("check-in", { subscription: "J7" }),
  action("undo-check-in", { subscription: "J7" }),
  action("mark-unobtainable", { subscription: "J10" }),
  action("renew-subscription", { subscription: "BENCH" }),
  action("stop-subscription", { subscription: "BENCH" }),
  action("lend", { copy: "OLD-1", member: "M7" }),
  action("renew", { copy: "OLD-1" }),
  action("recall", { copy: "OLD-1", member: "M8" }),
  action("return", { copy: "OLD-1" }),
  { ...action("scan", { scans: ["OLD-10"] }), name: "one scan" },
  ...undoing("a return"),
  {
    ...action("scan", { scans: Array.from({ length: 50 }, (_, at) => `OLD-${15 + 250 * at}`) }, [4, 8]),
    name: "50 scans",
    kind: undefined,
    onOneRecord: false,
  },
  ...CATALOGUE_WORK,
  action("save-member", { name: "Bench Member" }),
  action("save-agent", { name: "Bench Books" }),
  action("save-fund", { code: "BENCH", name: "Bench", allocation: "1000" }),
  action("change-allocation", { fund: "BENCH", change: "raise", amount: "10", reason: "Sample" }),
  action("transfer-allocation", { from: "BENCH", to: "F1", amount: "10", reason: "Sample" }),
  action("save-staff", { email: "desk@institute.invalid", role: "desk" }),
  action("revoke-links", { email: "reader@readers.invalid" }),
  action("save-rate", { currency: "GBP", rate: "110" }),
  action("save-settings", { nextAccessionNumber: 900_000 }),
  { name: "Today", kind: "Opening Today", budget: [1.5, 5], run: (copy) => granted(copy.call("today", {})) },
  search("a search", "coastal optic*"),
  search("a search by ISBN", "9780306406157"),
  { name: "the dashboard", budget: [3, 15], run: (copy) => granted(copy.call("dashboard", {})) },
  {
    name: "the requester page",
    budget: [1.5, 5],
    run: (copy) =>
      granted(
        JSON.parse(copy.visit("reader7@readers.invalid", "visit", "mine", "{}") as string) as Answer<object>,
      ),
  },
  { name: "a request's card", budget: [1.5, 5], run: (copy) => granted(copy.call("card", third)) },
  card("order", "PO/2026/0001"),
  card("bill", "B-7"),
  card("agent", agent),
  card("fund", "F1 2026-27"),
  card("title", "OLD-2"),
  card("copy", "OLD-20"),
  { name: "recent steps", budget: [1.5, 5], run: (copy) => granted(copy.call("list", { list: "steps" })) },
  { name: "status: first fill", budget: [240, 240], prepare: setLettersAside, run: frequentRun },
  { name: "status: no change", budget: [1, 2.5], run: frequentRun },
  {
    name: "status: one change",
    budget: [5, 20],
    prepare: (copy) => action("give-up", { ...third, reason: "Sample" }).run(copy),
    run: frequentRun,
  },
  ...REPORTS.map(({ name }): Work => ({
    name: `report ${name}`,
    kind: name === "check" ? "Check the workbook" : "Any other report",
    // At tenfold the check reads over five million cells, and does not fit a report's budget.
    budget: [3, name === "check" ? Infinity : 15],
    run: (copy) => granted(copy.call("report", { report: name, forPeople: true })),
  })),
  {
    name: "the morning run",
    kind: "The morning run",
    budget: [15, 60],
    prepare: giveBackupsFolder,
    run: (copy) => copy.fire("runMorning"),
  },
  longBill(),
  { ...action("roll-over", { year: "2026-27" }), onOneRecord: false },
  {
    name: "import 5,000 rows",
    kind: "Importing 5,000 rows",
    budget: [60, 120],
    prepare: makeRoom,
    run: importLongList,
  },
];

/** The tenfold library has no room for the import until its closed year's History, which no import reads, has gone. */
function makeRoom(copy: PracticeCopy): void {
  const history = copy.tab("History");
  history.deleteRow(2, Math.floor(history.records().length / 2));
}

function frequentRun(copy: PracticeCopy): unknown {
  return copy.fire("runOutbox");
}

/** Holds letters and empties the mail quota, so that the morning run is measured without any sending. */
function setLettersAside(copy: PracticeCopy): void {
  granted(copy.call("do", { action: "save-settings", input: { holdLetters: true } }));
  const waiting = granted(copy.call("outbox", {})).letters.filter((letter) => letter.status === "waiting");
  granted(
    copy.call("do", { action: "discard-letters", input: { letters: waiting.map((letter) => letter.id) } }),
  );
  copy.google.allowances.email = 0;
  // Notices to sample addresses use no mail quota, so give members other addresses to make them wait.
  // The tenfold library has no room to tell History of all: past the usual number, only those with recalls or holds.
  const members = copy.tab("Members");
  for (const [at, { "E-mail": email }] of members.records().entries())
    if (at < USUAL.members || at % 100 < 2)
      members.type(at + 2, "E-mail", String(email).replace(/\.invalid$/, ".example.org"));
}

/** Sets a backups folder, so that the measurement leaves out the one-time cost of creating it. */
function giveBackupsFolder(copy: PracticeCopy): void {
  const system = copy.tab("System");
  system.appendRows([["backupsFolder", system.sees(system.rowOf("Name", "folder"), "Value")]]);
}
