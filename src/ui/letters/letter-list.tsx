import type { JSX } from "preact";
import type { LetterSummary } from "../../library/common/letter-summary";
import { joined } from "../../values/text";
import { useApp } from "../frame/app-context";

/** Links only to https addresses, because the URL comes from a cell that anybody may have typed in. */
export function WebLink({
  url,
  label,
  children,
}: {
  url: string | null;
  label?: string;
  children: string;
}): JSX.Element | null {
  return url?.startsWith("https://") ? (
    <a href={url} target="_blank" rel="noopener" aria-label={label}>
      {children}
    </a>
  ) : null;
}

/** Set `alike` if the letters share one status, shown in their heading, to leave it off each line. */
export function LetterList({
  letters,
  alike,
}: {
  letters: readonly LetterSummary[];
  alike?: boolean;
}): JSX.Element {
  const app = useApp();
  return (
    <ul class="letter-list">
      {letters.map((letter) => (
        <li key={letter.id}>
          <button type="button" class="link" onClick={() => app.go({ is: "letter", letter })}>
            {letter.title}
          </button>
          <p class="quiet">
            <span>{joined([letter.date, !alike && letter.statusName], " · ")}</span>
            <WebLink url={letter.pdf} label={`PDF of ${letter.title}`}>
              PDF
            </WebLink>
          </p>
          {letter.problem && <p class="problem">{letter.problem}</p>}
        </li>
      ))}
    </ul>
  );
}
