import Code128 from "jsbarcode/src/barcodes/CODE128/CODE128_AUTO.js";
import type { JSX } from "preact";

/** A scanner needs ten clear modules at each end. */
const QUIET = 10;
/** Bar widths in millimetres: the usual (four dots at 300 dpi), and the narrowest that a scanner reads. */
const [MODULE, FINEST] = [0.3387, 0.19];

/** `room` is in millimetres. Bars that could not be scanned are not drawn. */
export function Barcode({ text, room }: { text: string; room: number }): JSX.Element {
  if (!/^[ -~]+$/.test(text)) return <p>A barcode cannot hold these letters.</p>;
  const { data } = new Code128(text, {}).encode();
  const modules = data.length + 2 * QUIET;
  if (modules * FINEST > room) return <p>Too long for a barcode on this label.</p>;
  const bars = [...data.matchAll(/1+/g)].map(
    ({ index, 0: bar }) => `M${QUIET + index} 0h${bar.length}v1h-${bar.length}z`,
  );
  return (
    <svg
      role="img"
      aria-label={`Barcode of ${text}`}
      viewBox={`0 0 ${modules} 1`}
      preserveAspectRatio="none"
      style={{ width: `${Math.min(room, modules * MODULE)}mm` }}
    >
      <path d={bars.join("")} />
    </svg>
  );
}
