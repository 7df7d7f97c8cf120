import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { call } from "../server";

/** Loads separately, so as not to delay the screen. Shows nothing if there is no status sheet. */
export function StatusSheetLink(): JSX.Element | null {
  const [url, setUrl] = useState<string | null>(null);
  useEffect(() => {
    void call("statusSheet", {}).then((answer) => setUrl(answer.ok ? answer.url : null));
  }, []);
  return url ? (
    <section aria-label="For requesters" class="stack close">
      <h2 class="caption">For requesters</h2>
      <a href={url} target="_blank" rel="noreferrer">
        Open the status sheet
      </a>
      <p class="quiet">Give readers this link, and never the workbook's.</p>
    </section>
  ) : null;
}
