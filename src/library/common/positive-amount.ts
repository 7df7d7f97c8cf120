import type { Draft } from "../../engine/draft";
import { amountIn } from "../../engine/input";
import { refuse } from "../../engine/refusal";
import type { Decimal } from "../../values/decimal";
import type { Money } from "../../values/money";

export function positiveAmount(draft: Draft, amount: Decimal): Money {
  const money = amountIn(draft.library.currency, amount, "Amount", "amount");
  return money.units > 0 ? money : refuse("Amount must be more than 0.", "amount");
}
