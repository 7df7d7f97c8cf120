// A report as it will be printed.
import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import type { ReportName } from "../../engine/names";
import type { ReportPage, Values } from "../../engine/protocol";
import { counted } from "../../values/text";
import { Steps } from "../frame/steps";
import { CatalogueCards } from "./catalogue-cards";
import { LabelSheets, StockChoice } from "./label-sheets";
import { STOCKS } from "./label-stock";
import { PrintBar } from "./print-bar";
import { copyForMail, ReaderList } from "./reader-list";
import { isWide, ReportTable } from "./report-table";
import { SaveReport } from "./save-report";

/** A browser lays out, and prints, this many rows without a stall. A longer report goes in parts. */
const PART = 1000;
const PAGE_NUMBER = "@bottom-right { content: counter(page); font: 8pt Arial, sans-serif }";
const CARD_STOCK = "size: 5in 3in; margin: 0";
const NO_MATCH = "Nothing fits these filters. Clear one, or widen the period.";

function paperFor(page: ReportPage): string {
  if (page.layout === "cards") return "size: portrait; margin: 0.5in";
  return `size: ${page.layout === "table" && isWide(page) ? "landscape" : "portrait"}; margin: 12mm 10mm; ${PAGE_NUMBER}`;
}

function Parts({
  count,
  from,
  onChange,
}: {
  count: number;
  from: number;
  onChange: (from: number) => void;
}): JSX.Element {
  const starts = Array.from({ length: Math.ceil(count / PART) }, (_, part) => part * PART);
  return (
    <select
      aria-label="Part to show and print"
      value={from}
      onChange={(event) => onChange(Number(event.currentTarget.value))}
    >
      {starts.map((start) => (
        <option value={start}>
          {start + 1} to {Math.min(count, start + PART)} of {count}
        </option>
      ))}
    </select>
  );
}

interface Props {
  readonly page: ReportPage;
  /** The report name and filters that produced `page`. */
  readonly sent: { readonly report: ReportName; readonly filters: Values };
}

export function ReportSheet({ page, sent }: Props): JSX.Element {
  const { shown = [], columns, layout } = page;
  const stocks = STOCKS[layout] ?? [];
  const sheet = useRef<HTMLDivElement>(null);
  const [from, setFrom] = useState(0);
  const [onStock, setOnStock] = useState(false);
  const [labels, setLabels] = useState(stocks[0] && { stock: stocks[0], used: 0 });
  const [said, setSaid] = useState("");
  const rows = shown.slice(from, from + PART);
  const noun = labels ? "label" : layout === "cards" ? "card" : layout === "list" ? "title" : "row";
  const extent =
    shown.length > PART ? ` · ${noun}s ${from + 1} to ${from + rows.length} of ${shown.length}` : "";
  const paper = labels ? `size: ${labels.stock.paper}; margin: 0` : onStock ? CARD_STOCK : paperFor(page);

  function body(): JSX.Element {
    if (rows.length === 0) return <p class="empty">{page.asked.length > 0 ? NO_MATCH : page.empty}</p>;
    if (labels) return <LabelSheets {...{ page, rows, ...labels }} />;
    if (layout === "cards") return <CatalogueCards {...{ columns, rows, onStock }} />;
    return layout === "list" ? <ReaderList rows={rows} /> : <ReportTable {...{ page, rows }} />;
  }

  return (
    <>
      <div class="report-sheet" ref={sheet}>
        <div class={labels || layout === "cards" ? "unprinted" : undefined}>
          <div class="report-title">
            <h1>{page.title}</h1>
            <p>
              {page.library} · {page.date}
              {extent}
            </p>
          </div>
          <div class="report-notes">
            {[page.asked.join(" · "), ...page.notes].map((note) => note && <p>{note}</p>)}
          </div>
        </div>
        {labels && <StockChoice {...{ stocks, ...labels }} onChange={setLabels} />}
        {layout === "cards" && (
          <label class="tick unprinted">
            <input type="checkbox" checked={onStock} onChange={() => setOnStock(!onStock)} />
            On 5 × 3 inch card stock, one to a page
          </label>
        )}
        {body()}
        {page.signatures && from + PART >= shown.length && (
          <div class="signatures">
            {page.signatures.map((who) => (
              <p>{who}</p>
            ))}
          </div>
        )}
      </div>
      <PrintBar paper={paper}>
        {rows.length > 0 && <SaveReport {...{ page, sent }} onSaid={setSaid} />}
        {rows.length > 0 && layout === "list" && (
          <button type="button" onClick={() => setSaid(copyForMail(sheet.current))}>
            Copy for an e-mail
          </button>
        )}
        <Steps steps={page.steps} look="plain" />
        {shown.length > PART && <Parts count={shown.length} from={from} onChange={setFrom} />}
        <span class="quiet" role="status">
          {said || (rows.length > 0 && counted(shown.length, noun))}
        </span>
      </PrintBar>
    </>
  );
}
