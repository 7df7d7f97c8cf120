import Big from "big.js";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { amountInWords } from "../../src/values/amount-in-words";
import { lessPercent, parseDecimal } from "../../src/values/decimal";
import { AmountTooLarge, plainAmount, plus, rounded, share, showAmount } from "../../src/values/money";

const rupees = (amount) => rounded(amount, "INR");

describe("rounding", () => {
  test.each([
    ["1.005", "INR", "1.01"],
    ["1.004999", "INR", "1.00"],
    ["1250.5", "JPY", "1251"],
    ["1.0005", "KWD", "1.001"],
    ["-0.001", "INR", "0.00"],
  ])("%s %s is %s", (amount, currency, wanted) => {
    expect(plainAmount(rounded(amount, currency))).toBe(wanted);
  });

  test("100.10 less 15% is 85.09, which floating point makes 85.08", () => {
    expect(plainAmount(rupees(Big("100.10").times(lessPercent("15"))))).toBe("85.09");
  });

  test("an amount that a cell could not keep is refused", () => {
    expect(() => rupees("10000000000000")).toThrow(AmountTooLarge);
  });

  test("two currencies cannot be added", () => {
    expect(() => plus(rupees("1"), rounded("1", "USD"))).toThrow("Cannot add USD to INR");
  });
});

describe("sharing", () => {
  test.each([
    ["6100", [3000, 2000, 1000], ["3050.00", "2033.33", "1016.67"]],
    ["845.01", [1, 1], ["422.50", "422.51"]],
    ["0.05", [1, 1, 1], ["0.01", "0.02", "0.02"]],
    ["100", [0, 0, 0], ["33.33", "33.33", "33.34"]],
    ["100", [0, 7], ["0.00", "100.00"]],
  ])("%s by %j", (total, weights, wanted) => {
    expect(share(rupees(total), weights).map(plainAmount)).toEqual(wanted);
  });

  test("shares add up exactly, and none is a whole unit from its exact part", () => {
    const weights = fc.array(fc.integer({ min: 0, max: 1e12 }), { minLength: 1, maxLength: 12 });
    const law = fc.property(fc.integer({ min: 0, max: 1e14 }), weights, (units, parts) => {
      const shares = share({ units, currency: "INR" }, parts).map((one) => BigInt(one.units));
      const whole = parts.reduce((all, part) => all + BigInt(part), 0n);
      expect(shares.reduce((all, one) => all + one)).toBe(BigInt(units));
      if (whole === 0n) return;
      shares.forEach((one, index) => {
        expect([0n, 1n]).toContain(one - (BigInt(units) * BigInt(parts[index])) / whole);
      });
    });
    fc.assert(law, { seed: 2026, numRuns: 300 });
  });
});

test.each([
  ["1,25,000.50", "125000.5"],
  ["125,000", "125000"],
  [".5", "0.5"],
  [0.1 + 0.2, "0.3"],
  [1e-7, "0.0000001"],
  ["12,50", null],
  ["0,125", null],
  ["1e3", null],
  ["Rs 5", null],
])("the number %j reads as %j", (typed, wanted) => {
  expect(parseDecimal(typed)).toBe(wanted);
});

test.each([
  ["10500000", "INR", "1,05,00,000.00"],
  ["-105000", "INR", "-1,05,000.00"],
  ["999", "INR", "999.00"],
  ["10500000", "USD", "10,500,000.00"],
  ["1200", "JPY", "1,200"],
])("%s %s is shown as %s", (amount, currency, wanted) => {
  expect(showAmount(rounded(amount, currency))).toBe(wanted);
});

test.each([
  ["105000", "INR", "Rupees One Lakh Five Thousand Only"],
  ["845.01", "INR", "Rupees Eight Hundred Forty Five and Paise One Only"],
  ["1000000000", "INR", "Rupees One Hundred Crore Only"],
  ["0", "INR", "Rupees Zero Only"],
  ["2013019.9", "USD", "Dollars Two Million Thirteen Thousand Nineteen and Cents Ninety Only"],
  ["21200.67", "INR", "Rupees Twenty One Thousand Two Hundred and Paise Sixty Seven Only"],
  ["20.125", "KWD", "KWD Twenty and 125/1000 Only"],
])("%s %s is %s", (amount, currency, wanted) => {
  expect(amountInWords(rounded(amount, currency))).toBe(wanted);
});
