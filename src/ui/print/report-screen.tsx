import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { ReportName } from "../../engine/names";
import type { Values } from "../../engine/protocol";
import { Loaded } from "../frame/loaded";
import { ReportFilters } from "./report-filters";
import { ReportSheet } from "./report-sheet";
import "./print.css";

export function ReportScreen({
  report,
  filters: first = {},
}: {
  report: ReportName;
  filters?: Values;
}): JSX.Element {
  const [filters, setFilters] = useState(first);
  return (
    <>
      <div class="unprinted report-head">
        <Loaded call="reportForm" sent={{ report }} once>
          {(head) => (
            <ReportFilters summary={head.summary} fields={head.filters} first={first} onShow={setFilters} />
          )}
        </Loaded>
      </div>
      <Loaded call="report" sent={{ report, filters, forPeople: true }} once>
        {(page) => <ReportSheet page={page} sent={{ report, filters }} />}
      </Loaded>
    </>
  );
}
