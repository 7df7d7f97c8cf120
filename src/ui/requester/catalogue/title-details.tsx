// What an opened title shows: its copies, its subjects and the rest of its description.
import type { ComponentChildren, JSX } from "preact";
import { byNumber, joined } from "../../../values/text";
import type { ListedCopy, ListedPart, ListedTitle } from "../../../values/title-line";
import { availabilityOf, type Uses } from "./availability";
import { type Heading, namesUnder, type Query } from "./query";

export interface Showing {
  readonly uses: Uses;
  readonly follow: (query: Query) => void;
  /** What a member can do about a copy that is out. */
  readonly recall?: (copy: string, title: string) => ComponentChildren;
}

const FACTS: readonly (readonly [ListedPart, string])[] = [
  ["otherTitle", "Other title"],
  ["conference", "Conference"],
  ["series", "Series"],
  ["place", "Published in"],
  ["pages", "Pages"],
  ["language", "Language"],
  ["material", "Type"],
  ["medium", "Medium"],
  ["reportNumber", "Report number"],
  ["isbn", "ISBN"],
  ["note", "Note"],
];

export function volumeName(volume: string): string {
  return /^(\d+|[ivx]+)$/i.test(volume) ? `Volume ${volume}` : volume;
}

export function Status({ copies, uses }: { copies: readonly ListedCopy[]; uses: Uses }): JSX.Element {
  const { is, words } = availabilityOf(copies, uses);
  return <span class={`status is-${is}`}>{words}</span>;
}

type LinksProps = { heading: Heading; title: ListedTitle } & Pick<Showing, "follow">;

export function Links({ heading, title, follow }: LinksProps): JSX.Element {
  return (
    <p class={`links of-${heading}`}>
      {namesUnder(heading, title).map((text) => (
        <button type="button" class="link" dir="auto" onClick={() => follow({ text, heading })}>
          {text}
        </button>
      ))}
    </p>
  );
}

function Copies({ title, uses, recall }: { title: ListedTitle } & Showing): JSX.Element {
  const copies = [...title.copies].sort((a, b) => byNumber(a.volume, b.volume));
  return (
    <ul class="copies" aria-label="Copies">
      {copies.map((copy) => (
        <li key={copy.number}>
          <span>{joined([volumeName(copy.volume), `No. ${copy.number}`, copy.location], " · ")}</span>
          <Status copies={[copy]} uses={uses} />
          {availabilityOf([copy], uses).is === "out" &&
            recall?.(copy.number, joined([title.title, volumeName(copy.volume)]))}
        </li>
      ))}
    </ul>
  );
}

function Fact({ label, children }: { label: string; children: ComponentChildren }): JSX.Element {
  return (
    <>
      <dt>{label}</dt>
      <dd>{children}</dd>
    </>
  );
}

export function TitleDetails(props: { title: ListedTitle } & Showing): JSX.Element {
  const { title, follow } = props;
  const isJournal = title.copies.length === 0;
  return (
    <div class="details">
      {!isJournal && <Copies {...props} />}
      <dl>
        {isJournal && (
          <Fact label="Issues held">{title.holdings.replace(/; /g, "\n") || "None has come yet."}</Fact>
        )}
        {title.keywords && (
          <Fact label="Subjects">
            <Links heading="subject" title={title} follow={follow} />
          </Fact>
        )}
        {FACTS.filter(([part]) => title[part]).map(([part, label]) => (
          <Fact label={part === "isbn" && isJournal ? "ISSN" : label}>
            {part === "series" ? (
              <>
                <Links heading="series" title={title} follow={follow} />
                {title.series.replace(/^[^;]*;?\s*/, "").replace(/^\d+$/, "No. $&")}
              </>
            ) : (
              title[part]
            )}
          </Fact>
        ))}
      </dl>
    </div>
  );
}
