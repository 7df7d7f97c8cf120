import Big from "big.js";

/** An exact decimal number as text, such as "12.5". Rates, percentages and typed prices are these. */
export type Decimal = `${number}`;

const PLAIN = /^-?(\d+\.?\d*|\.\d+)$/;
/** Thousands in the Western or the Indian way. "1,25" and "0,125" are neither, and may mean 1.25. */
const GROUPED = /^-?[1-9]\d{0,2}((,\d{3})+|(,\d{2})+,\d{3})(\.\d*)?$/;

export function parseDecimal(value: string | number): Decimal | null {
  if (typeof value === "number") return Number.isFinite(value) ? decimalOf(Big(value.toPrecision(15))) : null;
  const text = value.trim();
  return PLAIN.test(text) || GROUPED.test(text) ? decimalOf(Big(text.replace(/,/g, ""))) : null;
}

export function decimalOf(value: Big): Decimal {
  return value.toFixed() as Decimal;
}

export function decimalPlaces(value: Decimal): number {
  return value.split(".")[1]?.length ?? 0;
}

/** The multiplier for a discount: 15 gives 0.85. */
export function lessPercent(percent: Decimal): Big {
  return Big(100).minus(percent).times("0.01");
}

/** The multiplier for a tax: 5 gives 1.05. */
export function plusPercent(percent: Decimal): Big {
  return Big(100).plus(percent).times("0.01");
}
