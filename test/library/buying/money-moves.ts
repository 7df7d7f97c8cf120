// Each move turns five random numbers into an action, its input, and the calls that do the same to the model.
export const FUNDS = ["BOOKS", "MAPS", "LAB"];
export const among = (items, n) => items[n % items.length];

const typed = (units) => (units / 100).toFixed(2);

let ids = 0;
const fresh = (letter) => `${letter}${++ids}`;

/** A move is made afresh for the model as it stands. One that has nothing to work on gives undefined. */
export function moves(model, library) {
  const latest = (number) => model.orders.findLast((order) => order.number === number);
  const anOrder = (n) => latest(among(model.orders, n).number);
  const terms = (a, b, c, d) => ({
    id: fresh("O"),
    number: fresh("R"),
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
  const on = (order, action, input, ...calls) => [action, { request: order.number, ...input }, calls];
  const onOrder = (n, action, input, method, ...rest) =>
    on(anOrder(n), action, input, [method, anOrder(n).id, ...rest]);

  function bill(isExtra, a, b, c, d, e) {
    const isOpen = (order) =>
      order === latest(order.number) && (isExtra ? model.billed(order) : model.unbilled(order)) > 0;
    const open = model.orders.filter(isOpen);
    const orders = [
      ...new Set([a, b, c].map((n) => (open.length > 0 && e % 8 ? among(open, n) : anOrder(n)))),
    ];
    const lines = orders.map((order, at) => ({
      id: order.id,
      copies: 1 + ((d + at) % Math.max(1, model.unbilled(order))),
      price: (order.price + e * at) % 90_000,
      tax: (e + at) % 13,
    }));
    const [number, currency, postage, tax, off] = [
      fresh("P"),
      among(["INR", "USD"], d),
      a % 5000,
      e % 300,
      b % 3 ? 0 : c % 900,
    ];
    const input = {
      agent: "NEAR",
      number,
      currency,
      charges: typed(postage),
      taxAmount: typed(tax),
      discountAmount: typed(off),
    };
    const sent = lines.map(({ copies, price, tax }, at) => ({
      request: orders[at].number,
      copies,
      price: typed(price),
      tax,
    }));
    const head = { number, currency, charges: postage + tax, tax, off, isExtra };
    return ["enter-bill", { ...input, supplementary: isExtra, lines: sent }, [["bill", head, lines]]];
  }

  return {
    order(...random) {
      const order = terms(...random);
      library.do("enter-request", entry(order), { confirm: true });
      return on(order, "choose-and-order", { agent: "NEAR", discount: order.discount }, ["order", order]);
    },
    reorder(a) {
      const old = model.orders.findLast((order) => model.isDead(latest(order.number)));
      if (!old) return;
      const { number, copies, price, currency, funds, counter } = latest(old.number);
      const order = { id: fresh("O"), number, copies, price, currency, funds, counter, discount: a % 30 };
      return on(old, "choose-and-order", { agent: "NEAR", discount: a % 30 }, ["order", order]);
    },
    counter(...random) {
      const [order, number] = [{ ...terms(...random), counter: true }, fresh("P")];
      const { id, copies, price, currency, discount } = order;
      return [
        "buy-over-the-counter",
        { ...entry(order), agent: "NEAR", billNumber: number, discount },
        [
          ["order", order],
          ["receive", id, copies],
          ["bill", { number, currency, charges: 0, tax: 0, off: 0 }, [{ id, copies, price, tax: 0 }]],
        ],
      ];
    },
    bill: (...random) => bill(false, ...random),
    supplement: (...random) => bill(true, ...random),
    correct(a, b) {
      const { number, tax } = among(model.bills, a) ?? {};
      return (
        number && [
          "edit-bill",
          { agent: "NEAR", number, charges: typed(b % 5000) },
          [["correct", number, (b % 5000) + tax]],
        ]
      );
    },
    credit(a, b, c) {
      const bill = among(model.bills, a);
      if (!bill) return;
      const line = among(bill.lines, b);
      const most = Math.floor((line.cost * line.share) / (line.charged || 1));
      // A foreign credit within a paisa or two of the line's cost is let through, which the model does not know.
      const [isWhole, isSafe] = [c % 5 === 1 && bill.currency === "INR" && most > 0, c % 5 > 0 && most > 200];
      const amount = isWhole ? most : isSafe ? 1 + (c % (most - 5)) : 2 * most + 500;
      const input = { agent: "NEAR", number: fresh("C"), bill: bill.number, amount: typed(amount) };
      return on(line.order, "enter-credit-note", input, [
        "credit",
        bill.number,
        bill.lines.indexOf(line),
        amount,
      ]);
    },
    void(a) {
      const { number } = among(model.bills, a) ?? {};
      return number && ["void-bill", { agent: "NEAR", number, reason: "Wrong" }, [["void", number]]];
    },
    receive: (a, b) => onOrder(a, "receive", { copies: 1 + (b % 2) }, "receive", 1 + (b % 2)),
    unreceive: (a) => onOrder(a, "undo-receipt", {}, "undoReceipt"),
    cancel: (a) => onOrder(a, "cancel-order", {}, "cancel"),
    reply: (a, b) => onOrder(a, "record-reply", { reply: among(["OP", "CAN"], b) }, "cancel"),
    advance: (a, b) => onOrder(a, "pay-advance", { amount: typed(1 + b) }, "payAdvance", 1 + b),
    refund(a, b, c) {
      const order = model.orders.find((one) => model.unadjusted(one) > 0) ?? anOrder(a);
      const [amount, final] = [1 + (b % Math.ceil(model.unadjusted(order) * 1.3 + 9)), c % 4 === 0];
      const references = library.copy
        .tab("Advances")
        .records()
        .filter((row) => row.Request === order.number);
      const prepaid = model.orders.filter((one) => one.number === order.number && one.paid > 0);
      const input = { amount: typed(amount), final, order: references[prepaid.indexOf(order)]?.Order };
      return on(order, "record-refund", input, ["refund", order.id, amount, final]);
    },
    price: (a, b) =>
      onOrder(a, "edit-request", { price: typed(1 + (b % 90_000)) }, "set", { price: 1 + (b % 90_000) }),
    move: (a, b) =>
      onOrder(a, "change-fund", { fund: among(FUNDS, b) }, "set", { funds: { [among(FUNDS, b)]: 100 } }),
    split(a, b, c) {
      const funds = { LAB: 1 + (b % 40), BOOKS: 1 + (c % 40), MAPS: 98 - (b % 40) - (c % 40) };
      const shares = Object.entries(funds).map(([fund, percent]) => ({ fund, percent }));
      return onOrder(a, "split-funds", { shares }, "set", { funds });
    },
    rate: (a) => [
      "save-rate",
      { currency: "USD", rate: typed(7000 + (a % 3000)) },
      [["setRate", 7000 + (a % 3000)]],
    ],
    allocate: (a, b, c) => [
      "change-allocation",
      { fund: among(FUNDS, a), change: c % 2 ? "raise" : "cut", amount: typed(1 + b), reason: "Budget" },
      [["allocate", { [among(FUNDS, a)]: c % 2 ? 1 + b : -1 - b }]],
    ],
    transfer: (a, b) => [
      "transfer-allocation",
      { from: among(FUNDS, a), to: among(FUNDS, a + 1), amount: typed(1 + b), reason: "Budget" },
      [["allocate", { [among(FUNDS, a)]: -1 - b, [among(FUNDS, a + 1)]: 1 + b }]],
    ],
    rollOver(a) {
      const year = 2026 + model.closed.length;
      library.on(`${year + 1}-04-01`);
      const input = { year: `${year}-${year - 1999}`, carryBalances: a % 2 === 0 };
      return ["roll-over", input, [["rollOver", model.closing(a % 2 === 0)]]];
    },
  };
}
