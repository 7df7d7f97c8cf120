// A bill's total, kept in view at the foot of its form.
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { minus, type Money, showAmount, showMoney } from "../../values/money";
import { joined } from "../../values/text";
import type { BillFigures } from "./bill-figures";
import "./bill.css";

/** A half-typed total never matches, so a mismatch is shown only after typing has paused this long. */
const PAUSE_MS = 800;

function useWhenPaused(words: string | null): string | null {
  const [lasting, setLasting] = useState(words);
  useEffect(() => {
    const timer = setTimeout(() => setLasting(words), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [words]);
  return lasting === words ? words : null;
}

function difference(stated: Money, total: Money): string | null {
  if (stated.units === total.units) return null;
  const gap =
    stated.units > total.units
      ? `${showAmount(minus(stated, total))} more`
      : `${showAmount(minus(total, stated))} less`;
  return `The total on the bill, ${showAmount(stated)}, is ${gap} than this.`;
}

function workings({ parts }: BillFigures): string | null {
  if (!parts || parts.charges.units + parts.tax.units + parts.discount.units === 0) return null;
  const { lines, charges, tax, discount } = parts;
  return joined(
    [
      `Lines ${showAmount(lines)}`,
      charges.units > 0 && `+ charges ${showAmount(charges)}`,
      tax.units > 0 && `+ tax ${showAmount(tax)}`,
      discount.units > 0 && `− discount ${showAmount(discount)}`,
    ],
    " ",
  );
}

function Sum({
  label,
  amount,
  detail,
}: {
  label: string;
  amount?: Money;
  detail: string | null;
}): JSX.Element {
  return (
    <p class="sum">
      <span>{label}</span> <span class="quiet">{detail}</span>{" "}
      <strong>{amount ? showMoney(amount) : "—"}</strong>
    </p>
  );
}

export function BillTotals({ figures }: { figures: BillFigures }): JSX.Element {
  const { home, currency, total, stated, rate, homeTotal, awaiting, wrong } = figures;
  const differs = useWhenPaused(stated && total ? difference(stated, total) : null);
  const atRate =
    rate &&
    `1 ${currency} = ${rate.perUnit} ${home}, ${rate.isStated ? "as on the bill" : "the rate on file"}`;
  return (
    <div class="bill-totals" role="group" aria-label="Totals">
      <div role="status">
        {wrong ? <p class="problem">{wrong}</p> : awaiting && <p class="quiet">{awaiting}</p>}
        {differs && <p class="problem">{differs}</p>}
        {stated && stated.units === total?.units && <p class="agrees">Agrees with the total on the bill.</p>}
      </div>
      <Sum label="Total" amount={total} detail={workings(figures)} />
      {currency !== home && <Sum label="Cost" amount={homeTotal} detail={atRate ?? null} />}
    </div>
  );
}
