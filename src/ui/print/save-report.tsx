import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { ReportName } from "../../engine/names";
import type { ReportPage, Values } from "../../engine/protocol";
import { withHeadings } from "../../formats/listing";
import { downloadCsv } from "../download";
import { useApp } from "../frame/app-context";
import { firstClick } from "../frame/steps";
import { call } from "../server";
import { reportListing } from "./report-listing";

interface Props {
  readonly page: ReportPage;
  readonly sent: { readonly report: ReportName; readonly filters: Values };
  readonly onSaid: (message: string) => void;
}

export function SaveReport({ page, sent, onSaid }: Props): JSX.Element {
  // One id for as long as this report is shown, so that pressing again finds the same tab.
  const [tabId] = useState(() => 1e9 + Math.floor(Math.random() * 1e9));
  const [isBusy, setBusy] = useState(false);

  const app = useApp();
  const saveCsv = (): void => downloadCsv(`${page.title}, ${page.date}`, withHeadings(reportListing(page)));
  // Only the Export dialog's page has the xlsx writer, which is too large for this one.
  const saveXlsx = (): void =>
    void app.openDialog("export", "Export", { kind: `${sent.report}-report`, filters: sent.filters });

  async function putInTab(): Promise<void> {
    setBusy(true);
    onSaid("Making the tab…");
    const answer = await call("reportToTab", { ...sent, tabId });
    onSaid(answer.ok ? answer.message : answer.error);
    setBusy(false);
  }

  return (
    <>
      <button type="button" onClick={saveCsv}>
        Save as CSV
      </button>
      <button type="button" onClick={saveXlsx}>
        Save as xlsx…
      </button>
      <button type="button" disabled={isBusy} onClick={firstClick(() => void putInTab())}>
        Put in a tab
      </button>
    </>
  );
}
