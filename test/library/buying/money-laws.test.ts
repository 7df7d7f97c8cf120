// Random sequences of every action that touches money, played on the library and on a separate model. After an
// undoing, the library must agree with a model that was never told of the step.
import fc from "fast-check";
import { expect, test } from "vitest";
import { openLibrary } from "../../buying";
import { add, Model } from "./money-model";
import { among, moves } from "./money-moves";

const units = (amount) => Math.round(Number(amount) * 100);

/** The model of a library in which only these steps were taken. It must allow every one of them. */
function modelOf(taken) {
  const model = new Model({ BOOKS: 1_000_000, MAPS: 500_000, LAB: 9_000_000 });
  for (const [method, ...rest] of taken.flatMap(({ calls }) => calls))
    expect([method, rest, model[method](...rest)]).toEqual([method, rest, true]);
  return model;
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
  for (const { number, credited, lines: modelled } of model.bills) {
    const homeTotal = add(modelled.map(({ charged }) => charged));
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
  "order order reorder counter bill bill bill supplement correct credit void receive receive unreceive undo undo undo undo cancel reply advance advance refund price move split rate allocate transfer rollOver".split(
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
  const law = fc.property(fc.array(step, { minLength: 50, maxLength: 50 }), fc.nat(8), (steps, meddling) => {
    const library = openLibrary({ spoilt: true });
    library.do("save-fund", { code: "MAPS", name: "Maps", allocation: "5000" });
    library.do("save-fund", { code: "LAB", name: "Laboratory", allocation: "90000" });
    library.do("save-rate", { currency: "USD", rate: "83.25" });
    let taken = [];

    function take(name, random) {
      const model = modelOf(taken);
      const [action, input, calls] = moves(model, library)[name](...random) || [];
      if (!action) return false;
      const allowed = calls.every(([method, ...rest]) => model[method](...rest));
      const answer = library.submit(action, input, { confirm: true });
      expect([action, input, answer.ok, library.logs], answer.error).toEqual([action, input, allowed, []]);
      if (!allowed) expect(library.usage.writes).toBe(0);
      if (answer.step) taken.push({ name, calls, step: answer.step });
      return allowed;
    }

    /** Any step but the first, which leaves the other moves an order to work on, or a closing, which moves the clock. */
    function undo([a, b]) {
      const picked = among(
        taken
          .slice(1)
          .filter(({ name }) => name !== "rollOver")
          .slice(b % 2 ? -6 : 0),
        a,
      );
      const answer = picked && library.submit("undo", { step: picked.step }, { confirm: true });
      if (!answer) return false;
      expect(library.logs).toEqual([]);
      if (!answer.ok)
        expect(answer.error).toMatch(
          /A later step rests on this one|has been closed since|would leave .* an allocation of/,
        );
      else if (picked !== taken.at(-1)) done.add("undo from the middle");
      if (answer.ok) taken = taken.filter((one) => one !== picked);
      return answer.ok;
    }

    for (const [name, random] of [...OPENING, ...steps]) {
      if (name === "undo" ? undo(random) : take(name, random)) {
        done.add(name);
        expectAgreement(library, modelOf(taken));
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
  expect([...done].sort()).toEqual([...new Set(MIX), "undo from the middle"].sort());
}, 900_000);
