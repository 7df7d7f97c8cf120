// A whole term at the desk, played at random beside a model that counts its fines a night at a time.
import fc from "fast-check";
import { expect, test } from "vitest";
import { lendingLibrary } from "../../lending";

const [MEMBERS, COPIES] = [
  ["A", "B", "C"],
  ["01", "02", "03", "04"],
];
const TERM = { start: 7, end: 114 };
const dateOf = (day) => new Date(Date.UTC(2026, 7, 25 + day)).toISOString().slice(0, 10);

class Model {
  day = 0;
  out = new Map();
  queues = Object.fromEntries(COPIES.map((copy) => [copy, []]));
  people = Object.fromEntries(MEMBERS.map((member) => [member, { charged: 0, settled: 0, barred: false }]));

  owes(member) {
    return this.people[member].charged - this.people[member].settled;
  }

  hasLateTermLoan(member) {
    return [...this.out.values()].some(
      (loan) =>
        loan.member === member && loan.term && this.day > Math.min(loan.due, loan.recalledFor ?? Infinity),
    );
  }

  suspended(member) {
    return this.hasLateTermLoan(member) || this.people[member].barred || this.owes(member) > 25;
  }

  /** After each night and each action. */
  settle() {
    for (const member of MEMBERS) {
      const person = this.people[member];
      person.barred = this.hasLateTermLoan(member) || (person.barred && this.owes(member) > 0);
    }
  }

  night() {
    this.day++;
    for (const loan of this.out.values()) {
      const person = this.people[loan.member];
      if (this.day > loan.due && this.day <= loan.due + 25) person.charged += 1;
      if (this.day === loan.recalledFor + 1) person.charged += 5;
    }
    this.settle();
  }

  tend(copy) {
    const [loan, queue] = [this.out.get(copy), this.queues[copy]];
    if (loan?.term && queue.length > 0 && this.day >= loan.lent + 14) loan.recalledFor ??= this.day + 5;
    if (!loan && queue[0]) queue[0].until ??= this.day + 7;
  }

  dropLapsed() {
    for (const queue of Object.values(this.queues)) if (queue[0]?.until < this.day) queue.shift();
  }

  /** Says whether the action should go through. */
  do(action, { copy, member, amount }) {
    const [loan, queue] = [this.out.get(copy), this.queues[copy]];
    if (action === "lend") {
      if (loan || this.suspended(member) || (queue[0] && queue[0].member !== member)) return false;
      const term = this.day >= TERM.start && this.day <= TERM.end;
      queue.shift();
      this.out.set(copy, { member, term, lent: this.day, due: term ? TERM.end : this.day + 14 });
    } else if (action === "return") {
      if (!this.out.delete(copy)) return false;
      this.tend(copy);
    } else if (action === "recall") {
      if ((!loan && !queue[0]) || loan?.member === member || queue.some((hold) => hold.member === member))
        return false;
      queue.push({ member });
      if (loan) this.tend(copy);
    } else if (Number(amount) > this.owes(member)) return false;
    else this.people[member].settled += Number(amount);
    this.settle();
    return true;
  }
}

const step = fc.record({
  nights: fc.constantFrom(0, 0, 1, 2, 3, 6),
  morningRuns: fc.boolean(),
  action: fc.constantFrom("lend", "lend", "lend", "return", "recall", "recall", "pay-fine", "waive-fine"),
  copy: fc.constantFrom(...COPIES),
  member: fc.constantFrom(...MEMBERS),
  amount: fc.constantFrom("1", "5"),
});

test.each([1, 2])(
  "seed %i: no copy is on two loans, and fines charged, paid, waived and owed add up",
  (seed) => {
    const [library, model] = [lendingLibrary(), new Model()];
    const total = (rows, name) => rows.reduce((sum, row) => sum + Number(row[name]), 0);
    const done = new Set();
    for (const { nights, morningRuns, action, copy, member, amount } of fc.sample(step, {
      seed,
      numRuns: 75,
    })) {
      for (let night = 0; night < nights; night++) model.night();
      model.dropLapsed();
      library.on(dateOf(model.day));
      if (nights > 0 && morningRuns) {
        library.morning(dateOf(model.day));
        for (const one of COPIES) model.tend(one);
      }
      const money = { member, amount, reason: "Test" };
      const input = { lend: { copy, member }, recall: { copy, member }, return: { copy } }[action] ?? money;
      const wentThrough = library.submit(action, input).ok;
      expect([model.day, action, input, wentThrough]).toEqual([
        model.day,
        action,
        input,
        model.do(action, { copy, member, amount }),
      ]);
      if (wentThrough) done.add(action);

      const onLoan = library.copy
        .tab("Loans")
        .records()
        .map((row) => row.Copy + row.Member);
      expect(onLoan.sort()).toEqual([...model.out].map(([one, loan]) => one + loan.member).sort());
      expect(library.rows("members").map((row) => [Number(row.owes), row.suspended])).toEqual(
        MEMBERS.map((one) => [model.owes(one), model.suspended(one)]),
      );
    }
    const [fines, people] = [library.rows("fines"), Object.values(model.people)];
    expect(total(fines, "charged") + total(library.rows("loans"), "fine")).toBe(total(people, "charged"));
    expect(total(fines, "paid") + total(fines, "waived") + total(library.rows("members"), "owes")).toBe(
      total(people, "charged"),
    );
    expect([model.day > TERM.end, done.size]).toEqual([true, 5]);
  },
);
