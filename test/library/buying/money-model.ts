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
  billed = (order) => add(this.lines(order).map((line) => line.copies));
  cost = (order) => add(this.lines(order).map((line) => line.cost));
  unbilled = (order) => Math.max(0, order.copies - order.cancelled - this.billed(order));
  due = (order) => order.copies - order.cancelled - order.received;
  isDead = (order) => order.cancelled === order.copies;
  unadjusted = (order) => Math.max(0, order.advance - this.cost(order));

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
      shareOut(amount, Object.values(order.funds))[Object.keys(order.funds).indexOf(fund)] ?? 0;
    return add(this.orders.flatMap((order) => amountsOf(order).map((amount) => part(order, amount))));
  }

  /** The open year. */
  balances() {
    return Object.entries(this.allocated).map(([code, allocated]) => {
      const ever = this.borne(code, (order) => [
        ...this.lines(order).map((line) => line.cost),
        this.unadjusted(order),
      ]);
      const spent = ever - add(this.closed.flat().map((fund) => (fund.code === code ? fund.spent : 0)));
      return { code, allocated, committed: this.borne(code, (order) => [this.commitment(order)]), spent };
    });
  }

  order(terms) {
    this.orders.push({
      received: 0,
      cancelled: 0,
      advance: 0,
      receipts: [],
      ...terms,
      rate: this.rates[terms.currency],
    });
    return true;
  }

  bill(number, currency, lines, charges, off) {
    if (lines.some(({ order, copies }) => this.isDead(order) || copies > this.unbilled(order))) return false;
    const nets = lines.map(({ copies, price, order, tax }) =>
      halfUp(product(copies, price, 100 - order.discount, 100 + tax), 10_000n),
    );
    const total = add(nets) + charges - off;
    if (total < 0) return false;
    const [rate, homeTotal] = [this.rates[currency], halfUp(product(total, this.rates[currency]), 100n)];
    const costs = shareOut(homeTotal, nets);
    this.bills.push({
      number,
      rate,
      homeTotal,
      credited: 0,
      lines: lines.map((line, at) => ({ ...line, cost: costs[at] })),
    });
    return true;
  }

  credit(bill, line, amount) {
    const home = halfUp(product(amount, bill.rate), 100n);
    if (bill.void || home > line.cost) return false;
    line.cost -= home;
    bill.credited += home;
    return true;
  }

  void(bill) {
    return !bill.void && (bill.void = true);
  }

  receive(order, copies) {
    const wasDead = this.isDead(order);
    if (copies > (wasDead ? order.copies : this.due(order))) return false;
    order.receipts.push({ copies, wasDead });
    Object.assign(order, { received: order.received + copies, cancelled: wasDead ? 0 : order.cancelled });
    return true;
  }

  undoReceipt(order) {
    const receipt = order.receipts.pop();
    if (!receipt) return false;
    order.received -= receipt.copies;
    if (receipt.wasDead) order.cancelled = order.copies;
    return true;
  }

  cancel(order) {
    return this.due(order) > 0 && Boolean((order.cancelled += this.due(order)));
  }

  payAdvance(order, amount) {
    return this.unbilled(order) > 0 && Boolean((order.advance += amount));
  }

  refund(order, amount) {
    if (amount > this.unadjusted(order)) return false;
    order.advance -= amount;
    return true;
  }

  allocate(changes) {
    if (Object.entries(changes).some(([fund, change]) => change < 0 && this.allocated[fund] + change < 0))
      return false;
    for (const [fund, change] of Object.entries(changes)) this.allocated[fund] += change;
    return true;
  }

  rollOver(carry) {
    const funds = this.balances();
    this.closed.push(funds.map((fund) => ({ ...fund, committed: 0 })));
    for (const { code, allocated, spent } of funds) {
      const carried = carry ? allocated - spent : 0;
      this.allocated[code] += carried - (this.carried[code] ?? 0);
      this.carried[code] = carried;
    }
    return true;
  }
}
