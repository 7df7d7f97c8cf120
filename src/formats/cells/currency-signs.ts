import { currencyCodes, isCurrency } from "../../values/currencies";

/** The currencies that each sign stands for, the likeliest first. */
const MEANINGS: readonly (readonly [signs: string, codes: string])[] = [
  ["₹ irs रु रू रुपये", "INR"],
  ["rs re rupee rupees", "INR PKR NPR LKR MUR SCR"],
  ["$ dollar dollars", "USD CAD AUD NZD SGD HKD MXN TWD JMD TTD BBD BSD BZD FJD NAD ARS CLP COP"],
  ["us$ $us usdollar usdollars", "USD"],
  ["c$ ca$ can$ cdn$", "CAD"],
  ["a$ au$", "AUD"],
  ["nz$", "NZD"],
  ["s$ sg$", "SGD"],
  ["hk$", "HKD"],
  ["r$", "BRL"],
  ["£ uk£ stg sterling pound pounds ukp poundsterling poundssterling ukpound", "GBP"],
  ["€ euro euros", "EUR"],
  ["¥", "JPY CNY"],
  ["円 yen jp¥", "JPY"],
  ["元 yuan rmb cn¥", "CNY"],
  ["₩", "KRW"],
  ["₽ руб", "RUB"],
  ["₦", "NGN"],
  ["₱", "PHP"],
  ["৳ tk taka", "BDT"],
  ["฿", "THB"],
  ["₺ tl", "TRY"],
  ["₪", "ILS"],
  ["₫", "VND"],
  ["zł", "PLN"],
  ["kč", "CZK"],
  ["sfr", "CHF"],
  ["rm", "MYR"],
  ["rp", "IDR"],
  ["ksh kshs", "KES"],
  ["r", "ZAR"],
  ["kr", "SEK NOK DKK ISK"],
];

const IN_ENGLISH = new Intl.DisplayNames("en", { type: "currency" });

const NAMES = currencyCodes().map((code) => {
  const name = (IN_ENGLISH.of(code) ?? code).toLowerCase().replace(/[\s.]/g, "");
  return [`${name} ${name}s`, code] as const;
});

const SIGNS = new Map(
  [...NAMES, ...MEANINGS].flatMap(([signs, codes]) =>
    signs.split(" ").map((sign) => [sign, codes.split(" ")]),
  ),
);

/** The currencies that a code, sign or name may stand for. None if it is not one. */
export function currenciesOf(sign: string): readonly string[] {
  const known = sign ? SIGNS.get(sign.toLowerCase().replace(".", "")) : [];
  if (known) return known;
  const bare = sign
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[\s.()]/g, "");
  const code = bare.replace(/\p{Sc}/gu, "").toUpperCase();
  return SIGNS.get(bare) ?? (isCurrency(code) ? [code] : []);
}

/** A rate's currency and number of units, from "Euro", "US Dollar (USD)", "100 JPY" or "Yen (per 100)". */
export function unitsIn(cell: string): { currency: string; per?: number } | null {
  const [count = "", per] = /\(?(?:per )?\b(10{0,4})\b\)?/i.exec(cell.slice(0, 60)) ?? [];
  const name = cell.slice(0, 60).replace(count, "").trim();
  const [currency, other] = currenciesOf(/^[\p{L} .]*\(([A-Z]{3})\)$/u.exec(name)?.[1] ?? name);
  return currency && !other ? { currency, per: per ? Number(per) : undefined } : null;
}

const WORD = /[\p{L}\p{Sc}]+/gu;

/** Whether a word names a currency. Codes that are also everyday words (ALL, TOP, TRY) do not count. */
function isSign(word: string): boolean {
  return currenciesOf(word).length > 0 && !/^(all|top|try|cup|mad|pen|re?)$/i.test(word);
}

/** "Price (USD)" and "Price in ₹" name the currency of their column. "Price (Rs./$)" does not. */
export function signIn(heading: string): string {
  const all: string[] =
    heading
      .replace(/([a-z])([A-Z]{3}|\p{Sc})/gu, "$1 $2")
      .replace(/\bUS \$/i, "US$")
      .match(WORD) ?? [];
  const [first = "", ...others] = all.filter(isSign);
  const agrees = (other: string): boolean =>
    currenciesOf(other).some((code) => currenciesOf(first).includes(code));
  return others.every(agrees) ? first : "";
}

export function withoutCurrency(heading: string): string {
  return heading
    .replace(/([a-z])(\p{Sc})/gu, "$1 $2")
    .replace(/\bUS \$/i, "")
    .replace(WORD, (word) => (word.length > 1 && isSign(word) ? " " : word.replace(/\p{Sc}/gu, "")));
}
