// From an order response's codes and quantities to the library's own replies.
import { joined } from "../../values/text";
import { all, type Cells, dateOf, figure, lineCells, type Part, type Parts } from "./message-parts";
import { valueAt } from "./syntax";

// EDItEUR's lists: 8B says whether the book can be had, and 12B what has become of the order.
const GONE = /^(AB|HK|OF|OP|PK|PN|RM|RR|SD|UB)$/;
const FORTHCOMING = /^(NP|NYP|OR|RE)$/;
const AWAITED = /^(MD|NQ|OB|OS|RP|ST|TO|TU|UC|30[01]|40\d)$/;
const QUERIED = /^(AD|AU|CS|FQ|NK|NN|NS|RF|SN|SO|10[1-4]|110|41[12]|500|9\d\d)$/;
const REFUSED = /^2\d\d$/;

export function statusOf(line: Part): { codes: string[]; isGone: boolean; words: string } {
  const remarks = all(line, "FTX", "LIN");
  const codes = remarks
    .filter((one) => /^(7B|8B|12B|)$/.test(valueAt(one, 2, 1)))
    .map((one) => valueAt(one, 2));
  const words = joined(
    remarks.map(({ elements }) => elements[3]?.join(" ")),
    " ",
  );
  return { codes: codes.filter(Boolean), isGone: codes.some((code) => GONE.test(code)), words };
}

interface Quantities {
  readonly ordered: number;
  readonly despatched: number;
  readonly "to follow": number;
  readonly cancelled: number;
}

function quantitiesOf(line: Part): Quantities {
  const count = (...qualifiers: string[]): number => figure(line, "QTY", ...qualifiers)?.toNumber() ?? 0;
  return {
    ordered: count("21"),
    despatched: count("12"),
    "to follow": count("83"),
    cancelled: count("85", "182"),
  };
}

/** The reply code for a line, or "" if unclear. An order is ended only if no copy is on its way. */
function replyTo(line: Part, isAllRefused: boolean): string {
  const [{ codes, isGone }, action] = [statusOf(line), valueAt(line[0], 1)];
  const { ordered, despatched, "to follow": toFollow, cancelled } = quantitiesOf(line);
  const says = (list: RegExp): boolean => codes.some((code) => list.test(code));
  const isRefused =
    isAllRefused ||
    action === "2" ||
    action === "7" ||
    says(REFUSED) ||
    (cancelled > 0 && cancelled >= ordered);
  if (isRefused && despatched === 0) return isGone ? "OP" : "CAN";
  if (action === "10" || says(QUERIED) || all(line, "PIA", "3").length > 0) return "MPR";
  if (says(FORTHCOMING)) return "NPUB";
  if (toFollow > 0) return "REOR";
  if (despatched > 0 || codes.includes("800")) return "DESP";
  if (isGone) return "OP";
  if (says(AWAITED)) return "REOR";
  return /^(3|4|5|6|24)$/.test(action) || says(/^(IB|IP|100|410)$/) ? "CONF" : "";
}

export function responseLines({ head, lines }: Parts): Cells[] {
  const isAllRefused = valueAt(all(head, "BGM")[0], 2) === "27";
  return lines.map((line) => {
    const { codes, words } = statusOf(line);
    const counts = Object.entries(quantitiesOf(line)).map(([what, count]) => count > 0 && `${count} ${what}`);
    const substitute = valueAt(all(line, "PIA", "3")[0], 1);
    const remarks = [
      ...counts,
      codes.length > 0 && `status ${codes.join(" ")}`,
      substitute && `${substitute} in its place`,
      words,
    ];
    return {
      ...lineCells(head, line),
      Reply: replyTo(line, isAllRefused),
      Expected: dateOf(line, "44", "67"),
      Remark: joined(remarks).slice(0, 300),
    };
  });
}
