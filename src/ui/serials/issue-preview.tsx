import type { JSX } from "preact";
import type { Filling } from "../../engine/protocol";
import "./serials.css";

/** Previews the issues that a journal's pattern predicts, while the pattern is being typed. */
export function IssuePreview({ preview }: Required<Pick<Filling, "preview">>): JSX.Element {
  return (
    <section class="issue-preview stack close" aria-label="Issues expected">
      <h2 class="caption">Issues expected</h2>
      {preview.map(({ heading, items }) => (
        <div>
          <p>{heading}</p>
          <ul class="issue-grid">
            {items.map(([issue, date]) => (
              <li>
                {issue} <small>{date}</small>
              </li>
            ))}
          </ul>
        </div>
      ))}
    </section>
  );
}
