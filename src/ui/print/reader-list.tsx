// A list for readers. It uses headings and paragraphs, because a table pastes badly into an e-mail.
import type { JSX } from "preact";
import { groupBy } from "../../values/lists";

type Rows = readonly (readonly string[])[];

function sentences(parts: readonly string[]): string {
  return parts
    .filter(Boolean)
    .map((part) => part.replace(/([^.?!])$/, "$1."))
    .join(" ");
}

/** Each row is its heading, its title, and then the rest of its entry. */
export function ReaderList({ rows }: { rows: Rows }): JSX.Element {
  return (
    <div class="reader-list">
      {[...groupBy(rows, ([heading]) => heading)].map(([heading, its]) => (
        <section>
          <h2>{heading}</h2>
          {its.map(([, title = "", ...rest]) => (
            <p>
              <b>{sentences([title])}</b> {sentences(rest)}
            </p>
          ))}
        </section>
      ))}
    </div>
  );
}

/** Uses `execCommand`, because Google's dialog frame may block the Clipboard API. */
export function copyForMail(list: Element | null): string {
  if (list) getSelection()?.selectAllChildren(list);
  // eslint-disable-next-line @typescript-eslint/no-deprecated
  return document.execCommand("copy")
    ? "Copied. Paste it into an e-mail."
    : "The list is selected. Press Ctrl+C, and paste it into an e-mail.";
}
