import { decimalsOf } from "./currencies";
import { countedInLakhs, type Money } from "./money";

const SMALL =
  "Zero One Two Three Four Five Six Seven Eight Nine Ten Eleven Twelve Thirteen Fourteen Fifteen Sixteen Seventeen Eighteen Nineteen".split(
    " ",
  );
const TENS = "Twenty Thirty Forty Fifty Sixty Seventy Eighty Ninety".split(" ");

type Scale = readonly (readonly [size: number, name: string])[];

// Accounts offices write "One Hundred Crore", where number-to-words packages would write "One Arab".
const INDIAN: Scale = [
  [1e7, "Crore"],
  [1e5, "Lakh"],
  [1000, "Thousand"],
  [100, "Hundred"],
];
const WESTERN: Scale = [
  [1e9, "Billion"],
  [1e6, "Million"],
  [1000, "Thousand"],
  [100, "Hundred"],
];

const NAMES: Readonly<Record<string, readonly [major: string, minor: string]>> = {
  INR: ["Rupees", "Paise"],
  NPR: ["Rupees", "Paisa"],
  PKR: ["Rupees", "Paisa"],
  LKR: ["Rupees", "Cents"],
  BDT: ["Taka", "Poisha"],
  USD: ["Dollars", "Cents"],
  GBP: ["Pounds", "Pence"],
  EUR: ["Euros", "Cents"],
};

function inWords(number: number, scale: Scale): string {
  const rest = (left: number): string => (left > 0 ? ` ${inWords(left, scale)}` : "");
  const step = scale.find(([size]) => number >= size);
  if (step) return `${inWords(Math.floor(number / step[0]), scale)} ${step[1]}${rest(number % step[0])}`;
  return number < 20
    ? (SMALL[number] ?? "")
    : `${TENS[Math.floor(number / 10) - 2] ?? ""}${rest(number % 10)}`;
}

/**
 * As a voucher has it: "Rupees Two Hundred and Paise Fifty Only". Each unit comes before its number, since "Two
 * Hundred and Fifty Paise" could be read as 250. The amount is not negative.
 */
export function amountInWords({ units, currency }: Money): string {
  const perMajor = 10 ** decimalsOf(currency);
  const [whole, fraction] = [Math.floor(units / perMajor), units % perMajor];
  const scale = countedInLakhs(currency) ? INDIAN : WESTERN;
  const names = NAMES[currency];
  const minor = names ? `${names[1]} ${inWords(fraction, scale)}` : `${fraction}/${perMajor}`;
  return `${names?.[0] ?? currency} ${inWords(whole, scale)}${fraction > 0 ? ` and ${minor}` : ""} Only`;
}
