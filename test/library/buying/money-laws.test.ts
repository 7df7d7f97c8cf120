// Random sequences of every action that touches money, played on the built script and on a separate model.
import fc from "fast-check";
import { expect, test } from "vitest";
import { openLibrary } from "../../buying";
import { add, Model } from "./money-model";

const FUNDS = ["BOOKS", "MAPS", "LAB"];
const typed = (units) => (units / 100).toFixed(2);
const units = (amount) => Math.round(Number(amount) * 100);
const among = (items, n) => items[n % items.length];

/** Each move turns five random numbers into an action, its input, and whether the model allows it. */
function moves(model, library) {
  const latest = (number) => model.orders.findLast((order) => order.number === number);
  const anOrder = (n) => latest(among(model.orders, n).number);
  const terms = (a, b, c, d) => ({
    copies: 1 + (a % 4),
    price: 1 + (b % 90_000),
    discount: c % 30,
    currency: among(["INR", "USD"], d),
    funds: { [among(FUNDS, a + b)]: 100 },
  });
  const entry = ({ number, copies, price, currency, funds }) => ({
    number,
    title: `Survey ${number}`,
    requester: "A Reader",
    copies,
    price: typed(price),
    currency,
    fund: Object.keys(funds)[0],
  });
  const on = (order, action, input, allowed) => [action, { request: order.number, ...input }, allowed];
  let papers = 0;
  return {
    order(...random) {
      const order = { number: `R${model.orders.length}`, ...terms(...random) };
      library.do("enter-request", entry(order));
      return on(order, "choose-and-order", { agent: "NEAR", discount: order.discount }, model.order(order));
    },
    reorder(a) {
      const old = model.orders.findLast((order) => model.isDead(latest(order.number))) ?? anOrder(a);
      const { number, copies, price, currency, funds, counter } = latest(old.number);
      const allowed =
        model.isDead(latest(number)) &&
        model.order({ number, copies, price, currency, funds, counter, discount: a % 30 });
      return on(old, "choose-and-order", { agent: "NEAR", discount: a % 30 }, allowed);
    },
    counter(...random) {
      const [billNumber, number] = [`P${++papers}`, `R${model.orders.length}`];
      model.order({ number, ...terms(...random), counter: true });
      const order = latest(number);
      model.receive(order, order.copies);
      const allowed = model.bill(
        billNumber,
        order.currency,
        [{ order, copies: order.copies, price: order.price, tax: 0 }],
        0,
        0,
      );
      return [
        "buy-over-the-counter",
        { ...entry(order), agent: "NEAR", billNumber, discount: order.discount },
        allowed,
      ];
    },
    bill(a, b, c, d, e) {
      const open = model.orders.filter(
        (order) => order === latest(order.number) && model.unbilled(order) > 0,
      );
      const orders = [
        ...new Set([a, b, c].map((n) => (open.length > 0 && e % 8 ? among(open, n) : anOrder(n)))),
      ];
      const lines = orders.map((order, at) => ({
        order,
        copies: 1 + ((d + at) % Math.max(1, model.unbilled(order))),
        price: (order.price + e * at) % 90_000,
        tax: (e + at) % 13,
      }));
      const [number, currency, charges, off] = [
        `P${++papers}`,
        among(["INR", "USD"], d),
        a % 5000,
        b % 3 ? 0 : c % 900,
      ];
      const input = { agent: "NEAR", number, currency, charges: typed(charges), discountAmount: typed(off) };
      const sent = lines.map(({ order, copies, price, tax }) => ({
        request: order.number,
        copies,
        price: typed(price),
        tax,
      }));
      return ["enter-bill", { ...input, lines: sent }, model.bill(number, currency, lines, charges, off)];
    },
    credit(a, b, c) {
      const bill = among(model.bills, a);
      const line = among(bill.lines, b);
      const amount =
        c % 5 ? 1 + (c % Math.max(1, Math.floor((line.cost * 100) / bill.rate))) : line.cost + 500;
      // A foreign credit within a paisa or two of the line's cost is let through, which the model does not know.
      const sure = line.cost > 200 ? amount : line.cost + 500;
      return on(
        line.order,
        "enter-credit-note",
        { agent: "NEAR", number: `P${++papers}`, bill: bill.number, amount: typed(sure) },
        model.credit(bill, line, sure),
      );
    },
    void: (a) => [
      "void-bill",
      { agent: "NEAR", number: among(model.bills, a).number, reason: "Wrong" },
      model.void(among(model.bills, a)),
    ],
    receive: (a, b) =>
      on(anOrder(a), "receive", { copies: 1 + (b % 2) }, model.receive(anOrder(a), 1 + (b % 2))),
    undo: (a) => on(anOrder(a), "undo-receipt", {}, model.undoReceipt(anOrder(a))),
    cancel: (a) => on(anOrder(a), "cancel-order", {}, model.cancel(anOrder(a))),
    reply: (a, b) =>
      on(anOrder(a), "record-reply", { reply: among(["OP", "CAN"], b) }, model.cancel(anOrder(a))),
    advance: (a, b) =>
      on(anOrder(a), "pay-advance", { amount: typed(1 + b) }, model.payAdvance(anOrder(a), 1 + b)),
    refund(a, b) {
      const order = model.orders.find((one) => model.unadjusted(one) > 0) ?? anOrder(a);
      const amount = 1 + (b % (model.unadjusted(order) + 9));
      const references = library.copy
        .tab("Advances")
        .records()
        .filter((row) => row.Request === order.number);
      const prepaid = model.orders.filter((one) => one.number === order.number && one.prepaid);
      return on(
        order,
        "record-refund",
        { amount: typed(amount), order: references[prepaid.indexOf(order)]?.Order },
        model.refund(order, amount),
      );
    },
    price: (a, b) =>
      on(
        anOrder(a),
        "edit-request",
        { price: typed(1 + (b % 90_000)) },
        Boolean((anOrder(a).price = 1 + (b % 90_000))),
      ),
    move: (a, b) =>
      on(
        anOrder(a),
        "change-fund",
        { fund: among(FUNDS, b) },
        Boolean((anOrder(a).funds = { [among(FUNDS, b)]: 100 })),
      ),
    split(a, b, c) {
      const funds = (anOrder(a).funds = {
        LAB: 1 + (b % 40),
        BOOKS: 1 + (c % 40),
        MAPS: 98 - (b % 40) - (c % 40),
      });
      return on(
        anOrder(a),
        "split-funds",
        { shares: Object.entries(funds).map(([fund, percent]) => ({ fund, percent })) },
        true,
      );
    },
    rate: (a) => ["save-rate", { currency: "USD", rate: typed((model.rates.USD = 7000 + (a % 3000))) }, true],
    allocate: (a, b, c) => [
      "change-allocation",
      { fund: among(FUNDS, a), change: c % 2 ? "raise" : "cut", amount: typed(1 + b), reason: "Budget" },
      model.allocate({ [among(FUNDS, a)]: c % 2 ? 1 + b : -1 - b }),
    ],
    transfer: (a, b) => [
      "transfer-allocation",
      { from: among(FUNDS, a), to: among(FUNDS, a + 1), amount: typed(1 + b), reason: "Budget" },
      model.allocate({ [among(FUNDS, a)]: -1 - b, [among(FUNDS, a + 1)]: 1 + b }),
    ],
    rollOver(a) {
      const year = 2026 + model.closed.length;
      library.on(`${year + 1}-04-01`);
      return [
        "roll-over",
        { year: `${year}-${year - 1999}`, carryBalances: a % 2 === 0 },
        model.rollOver(a % 2 === 0),
      ];
    },
  };
}

function expectAgreement(library, model) {
  const funds = library.rows("funds");
  const wanted = [...model.closed.flat(), ...model.balances()].map(
    ({ code, allocated, committed, spent }) => [
      code,
      allocated,
      committed,
      spent,
      allocated - committed - spent,
    ],
  );
  expect(
    funds.map((fund) => [
      fund.code,
      ...[fund.allocated, fund.committed, fund.spent, fund.available].map((amount) => units(amount) || 0),
    ]),
  ).toEqual(wanted);

  const [lines, requests] = ["Bill lines", "Requests"].map((tab) => library.copy.tab(tab).records());
  for (const { number, homeTotal, credited } of model.bills) {
    const its = lines.filter((line) => line["Agent's number"] === number);
    expect([add(its.map((line) => units(line.Cost))), add(its.map((line) => units(line.Credited)))]).toEqual([
      homeTotal,
      credited,
    ]);
  }
  expect(requests.filter((request) => request.Committed < 0)).toEqual([]);
  expect(library.problems()).toEqual([]);
}

const MIX =
  "order order reorder counter bill bill bill credit void receive undo cancel reply advance advance refund price move split rate allocate transfer rollOver".split(
    " ",
  );
const step = fc.tuple(
  fc.noBias(fc.constantFrom(...MIX)),
  fc.array(fc.noBias(fc.nat(400_000)), { minLength: 5, maxLength: 5 }),
);
const OPENING = [
  ["order", [3, 50_000, 15, 0]],
  ["order", [2, 1999, 0, 1]],
  ["bill", [0, 0, 0, 0, 1]],
];

test("whatever is done, the balances agree with the model, and one altered by hand is found", () => {
  const done = new Set();
  const law = fc.property(fc.array(step, { minLength: 40, maxLength: 40 }), fc.nat(8), (steps, meddling) => {
    const library = openLibrary({ spoilt: true });
    library.do("save-fund", { code: "MAPS", name: "Maps", allocation: "5000" });
    library.do("save-fund", { code: "LAB", name: "Laboratory", allocation: "90000" });
    library.do("save-rate", { currency: "USD", rate: "83.25" });
    const model = new Model({ BOOKS: 1_000_000, MAPS: 500_000, LAB: 9_000_000 });
    const play = moves(model, library);

    for (const [name, random] of [...OPENING, ...steps]) {
      const [action, input, allowed] = play[name](...random);
      const answer = library.submit(action, input, { confirm: true });
      expect([action, input, answer.ok, library.logs], answer.error).toEqual([action, input, allowed, []]);
      if (!allowed) expect(library.usage.writes).toBe(0);
      else {
        done.add(name);
        if (name === "advance")
          model.orders.findLast((order) => order.number === input.request).prepaid = true;
        expectAgreement(library, model);
      }
    }

    const [funds, balance] = [
      library.copy.tab("Funds"),
      among(["Allocated", "Committed", "Spent", "Available"], meddling),
    ];
    const row = meddling % funds.records().length;
    funds.type(row + 2, balance, Number(funds.records()[row][balance]) + 0.01);
    expect(library.problems().join()).toContain(
      `Fund ${funds.records()[row].Code} ${funds.records()[row].Year}: ${balance.toLowerCase()}`,
    );
  });
  fc.assert(law, { seed: 2026, numRuns: Number(process.env.MONEY_RUNS ?? 6), endOnFailure: true });
  expect([...done].sort()).toEqual([...new Set(MIX)].sort());
}, 900_000);
