// The rules of money once more, as simply as they can be said, and with none of the product's code. Amounts are
// whole paise or cents, percentages whole numbers, and rates hundredths. An action answers false if it must be refused.

const halfUp = (top, bottom) => Number((2n * top + bottom) / (2n * bottom));
const product = (...factors) => factors.reduce((all, factor) => all * BigInt(factor), 1n);
export const add = (numbers) => numbers.reduce((all, number) => all + number, 0);

function shareOut(amount, weights) {
  const parts = add(weights) > 0 ? weights : weights.map(() => 1);
  const exact = parts.map((part, at) => ({
    at,
    floor: Math.floor((amount * part) / add(parts)),
    rest: (amount * part) % add(parts),
  }));
  const lucky = exact
    .toSorted((a, b) => b.rest - a.rest || b.at - a.at)
    .slice(0, amount - add(exact.map((one) => one.floor)));
  return exact.map((one) => one.floor + (lucky.includes(one) ? 1 : 0));
}

export class Model {
  /** By fund. */
  allocated;
  rates = { INR: 100, USD: 8325 };
  /** The figures of each year that has been closed. */
  closed = [];
  carried = {};
  orders = [];
  bills = [];

  constructor(allocated) {
    this.allocated = { ...allocated };
  }

  lines = (order) =>
    this.bills
      .filter((bill) => !bill.void)
      .flatMap((bill) => bill.lines.filter((line) => line.order === order));
  billed = (order) => add(this.lines(order).map((line) => line.counts));
  cost = (order) => add(this.lines(order).map((line) => line.cost));
  unbilled = (order) => Math.max(0, order.copies - order.cancelled - this.billed(order));
  due = (order) => order.copies - order.cancelled - order.received;
  isDead = (order) => order.cancelled === order.copies;
  unadjusted = (order) => Math.max(0, order.advance - this.cost(order));
  orderWith = (id) => this.orders.find((order) => order.id === id);
  billWith = (number) => this.bills.find((bill) => bill.number === number);

  commitment(order) {
    const value = halfUp(
      product(this.unbilled(order), order.price, 100 - order.discount, order.rate),
      10_000n,
    );
    return order.counter ? 0 : Math.max(0, value - this.unadjusted(order));
  }

  /** Everything that a fund bears of some amounts of each order, since the library opened. */
  borne(fund, amountsOf) {
    const part = (order, amount) =>
      Math.sign(amount) *
      (shareOut(Math.abs(amount), Object.values(order.funds))[Object.keys(order.funds).indexOf(fund)] ?? 0);
    return add(this.orders.flatMap((order) => amountsOf(order).map((amount) => part(order, amount))));
  }

  /** The open year. */
  balances() {
    return Object.entries(this.allocated).map(([code, allocated]) => {
      const ever = this.borne(code, (order) => [
        ...this.lines(order).map((line) => line.cost),
        this.unadjusted(order) + order.lost,
      ]);
      const spent = ever - add(this.closed.flat().map((fund) => (fund.code === code ? fund.spent : 0)));
      return { code, allocated, committed: this.borne(code, (order) => [this.commitment(order)]), spent };
    });
  }

  order(terms) {
    const none = { received: 0, cancelled: 0, advance: 0, paid: 0, dollars: 0, lost: 0, receipts: [] };
    this.orders.push({ ...none, ...terms, rate: this.rates[terms.currency] });
    return true;
  }

  set(id, changes) {
    return Boolean(Object.assign(this.orderWith(id), changes));
  }

  setRate(rate) {
    return Boolean((this.rates.USD = rate));
  }

  /** Dollars that an advance bought cost what it paid for them. The rest are at the bill's rate. */
  costs(bill, lines) {
    const nets = lines.map(({ copies, price, discount, tax }) =>
      halfUp(product(copies, price, 100 - discount, 100 + tax), 10_000n),
    );
    const total = add(nets) + bill.charges - bill.off;
    if (total < 0) return null;
    const [shares, plain] = [shareOut(total, nets), shareOut(halfUp(product(total, bill.rate), 100n), nets)];
    return lines.map(({ order }, at) => {
      const others = this.lines(order).filter((line) => line.bill !== bill.number && !line.isFreed);
      const bought =
        bill.currency === "USD" && order.paid
          ? halfUp(product(order.dollars, order.advance), BigInt(order.paid))
          : 0;
      const left = Math.max(0, bought - add(others.map((line) => line.covered)));
      const covered = Math.min(left, shares[at]);
      if (covered === 0) return { charged: plain[at], covered, coveredCost: 0, share: shares[at] };
      const itsCost = Math.max(0, order.advance - add(others.map((line) => line.coveredCost)));
      const coveredCost = halfUp(product(itsCost, covered), BigInt(left));
      return {
        charged: coveredCost + halfUp(product(shares[at] - covered, bill.rate), 100n),
        covered,
        coveredCost,
        share: shares[at],
      };
    });
  }

  /** A line that has been credited in full gives up its copies to a bill that needs them. */
  bill(head, sent) {
    const lines = sent.map(({ id, ...line }) => {
      const order = this.orderWith(id);
      return {
        ...line,
        order,
        bill: head.number,
        discount: order.discount,
        counts: head.isExtra ? 0 : line.copies,
      };
    });
    const freed = lines.flatMap(({ order, counts }) =>
      counts > this.unbilled(order)
        ? this.lines(order).filter((line) => line.counts > 0 && line.charged > 0 && line.cost === 0)
        : [],
    );
    const room = (order) =>
      order.copies -
      order.cancelled -
      this.billed(order) +
      add(freed.map((line) => (line.order === order ? line.counts : 0)));
    const isBarred = ({ order, counts }) =>
      head.isExtra
        ? this.lines(order).every((line) => line.isExtra)
        : this.isDead(order) || counts > room(order);
    const bill = { ...head, rate: this.rates[head.currency], credited: 0 };
    if (lines.some(isBarred) || !this.costs(bill, lines)) return false;
    for (const line of freed) Object.assign(line, { counts: 0, isFreed: true });
    const costs = this.costs(bill, lines);
    this.bills.push({
      ...bill,
      lines: lines.map((line, at) => ({
        ...line,
        ...costs[at],
        isExtra: head.isExtra,
        cost: costs[at].charged,
      })),
    });
    return true;
  }

  correct(number, charges) {
    const bill = this.billWith(number);
    const costs = !bill.void && this.costs({ ...bill, charges }, bill.lines);
    const credits = bill.lines.map(({ charged, cost }) => charged - cost);
    if (charges === bill.charges) return !bill.void;
    if (!costs || costs.some(({ charged }, at) => charged < credits[at])) return false;
    bill.charges = charges;
    bill.lines.forEach((line, at) =>
      Object.assign(line, costs[at], { cost: costs[at].charged - credits[at] }),
    );
    return true;
  }

  inRupees(bill, line, amount) {
    return line.covered
      ? halfUp(product(line.charged, amount), BigInt(line.share))
      : halfUp(product(amount, bill.rate), 100n);
  }

  credit(number, at, amount) {
    const bill = this.billWith(number);
    const line = bill.lines[at];
    const home = this.inRupees(bill, line, amount);
    if (bill.void || home > line.cost) return false;
    line.cost -= home;
    bill.credited += home;
    return true;
  }

  void(number) {
    const bill = this.billWith(number);
    return !bill.void && (bill.void = true);
  }

  /** A late copy reinstates the whole order if none of it had come, and otherwise only itself. */
  receive(id, copies) {
    const order = this.orderWith(id);
    const [wasDead, late] = [this.isDead(order), Math.max(0, copies - this.due(order))];
    if (late > order.cancelled) return false;
    order.receipts.push({ copies, wasOver: this.due(order) === 0 });
    Object.assign(order, {
      received: order.received + copies,
      cancelled: wasDead ? 0 : order.cancelled - late,
    });
    return true;
  }

  undoReceipt(id) {
    const order = this.orderWith(id);
    const receipt = order.receipts.pop();
    if (!receipt) return false;
    order.received -= receipt.copies;
    if (receipt.wasOver) order.cancelled += this.due(order);
    return true;
  }

  cancel(id) {
    const order = this.orderWith(id);
    return this.due(order) > 0 && Boolean((order.cancelled += this.due(order)));
  }

  payAdvance(id, amount) {
    const order = this.orderWith(id);
    if (this.unbilled(order) === 0) return false;
    const dollars = order.currency === "USD" ? halfUp(product(amount, 100), BigInt(this.rates.USD)) : 0;
    return this.set(id, {
      advance: order.advance + amount,
      paid: order.paid + amount,
      dollars: order.dollars + dollars,
    });
  }

  /** What a final refund falls short by stays spent, and the fund keeps whatever is over. */
  refund(id, amount, isFinal) {
    const order = this.orderWith(id);
    const due = this.unadjusted(order);
    const cleared = isFinal ? due : Math.min(due, amount);
    return due > 0 && this.set(id, { advance: order.advance - cleared, lost: order.lost + cleared - amount });
  }

  allocate(changes) {
    if (Object.entries(changes).some(([fund, change]) => change < 0 && this.allocated[fund] + change < 0))
      return false;
    for (const [fund, change] of Object.entries(changes)) this.allocated[fund] += change;
    return true;
  }

  /** The figures with which the year would close now. */
  closing(carry) {
    return this.balances().map((fund) => ({
      ...fund,
      committed: 0,
      carried: carry ? fund.allocated - fund.spent : 0,
    }));
  }

  /** It is given its figures, because undoing an earlier step must not change them. */
  rollOver(figures) {
    this.closed.push(figures);
    for (const { code, carried } of figures) {
      this.allocated[code] += carried - (this.carried[code] ?? 0);
      this.carried[code] = carried;
    }
    return true;
  }
}
