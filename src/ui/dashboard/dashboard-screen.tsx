import type { JSX } from "preact";
import type { Chart, Figure } from "../../library/app/dashboard";
import { total } from "../../values/lists";
import { useApp } from "../frame/app-context";
import { Loaded } from "../frame/loaded";
import { firstClick } from "../frame/steps";
import { PrintBar } from "../print/print-bar";
import "./dashboard.css";

function lengthOf(figures: readonly Figure[]): number {
  return total(figures.map(({ size }) => Math.max(0, size)));
}

/** The drawn bar is hidden from screen readers and the keyboard, which use the figures beside it instead. */
function Bar({
  figures,
  full,
  stacked,
}: {
  figures: readonly Figure[];
  full: number;
  stacked: boolean;
}): JSX.Element {
  const app = useApp();
  const open = ({ step }: Figure): ((event: MouseEvent) => void) => firstClick(() => app.follow(step));
  return (
    <dd class={stacked ? "several" : undefined}>
      <span class="bar" aria-hidden="true">
        {figures
          .filter(({ size }) => size > 0)
          .map((figure) => (
            <span
              class={`series-${figure.series}`}
              style={{ width: `${(100 * figure.size) / full}%` }}
              title={figure.step.label}
              onClick={open(figure)}
            />
          ))}
      </span>
      <span class="figures">
        {figures.map((figure) => (
          <button
            type="button"
            class={figure.size < 0 ? "link below-zero" : "link"}
            aria-label={`${figure.step.label}, ${figure.shown}`}
            onClick={open(figure)}
          >
            {stacked && <i class={`series-${figure.series}`} />}
            {figure.shown}
          </button>
        ))}
      </span>
    </dd>
  );
}

function ChartView({ name, title, detail, series, asShares, bars, empty }: Chart): JSX.Element {
  const longest = Math.max(...bars.map(({ figures }) => lengthOf(figures)));
  const stacked = bars.some(({ figures }) => figures.length > 1);
  return (
    <section class={`chart of-${name}`} aria-label={title}>
      <h2>{title}</h2>
      <p class="quiet">{bars.length > 0 ? detail : empty}</p>
      {bars.length > 0 && series.length > 1 && (
        <ul class="legend">
          {series.map((label, at) => (
            <li>
              <i class={`series-${at}`} />
              {label}
            </li>
          ))}
        </ul>
      )}
      <dl>
        {bars.map(({ label, figures }) => (
          <div>
            <dt>{label}</dt>
            <Bar stacked={stacked} figures={figures} full={asShares ? lengthOf(figures) : longest} />
          </div>
        ))}
      </dl>
    </section>
  );
}

export function DashboardScreen(): JSX.Element {
  return (
    <Loaded call="dashboard" sent={{}} once>
      {({ library, date, charts }) => (
        <>
          <div class="report-title">
            <h1>Dashboard</h1>
            <p>
              {library} · {date}
            </p>
          </div>
          <div class="charts">
            {charts.map((chart) => (
              <ChartView {...chart} />
            ))}
          </div>
          <PrintBar paper="size: landscape; margin: 12mm">
            <span class="quiet">Click any figure for the list behind it.</span>
          </PrintBar>
        </>
      )}
    </Loaded>
  );
}
