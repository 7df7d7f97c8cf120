// One title in a list. It opens in place, so that a reader never loses their results.
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { groupBy, unique } from "../../../values/lists";
import { byNumber, joined } from "../../../values/text";
import type { ListedTitle } from "../../../values/title-line";
import { Links, type Showing, Status, TitleDetails, volumeName } from "./title-details";

const MOST_VOLUMES = 4;

/** One volume never stands in for another, so each has its own line. */
function Volumes({ title, uses }: { title: ListedTitle } & Pick<Showing, "uses">): JSX.Element {
  const volumes = [...groupBy(title.copies, ({ volume }) => volume)].sort(([a], [b]) => byNumber(a, b));
  return (
    <ul class="volumes">
      {volumes.length === 0 && <li class="status">Journal</li>}
      {volumes.slice(0, MOST_VOLUMES).map(([volume, copies]) => (
        <li key={volume}>
          {volume && <span>{volumeName(volume)} </span>}
          <Status copies={copies} uses={uses} />
        </li>
      ))}
      {volumes.length > MOST_VOLUMES && <li class="quiet">and {volumes.length - MOST_VOLUMES} more</li>}
    </ul>
  );
}

export function TitleCard({ title, ...showing }: { title: ListedTitle } & Showing): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  const edition = /^\d+(st|nd|rd|th)?$/.test(title.edition)
    ? `Edition ${parseInt(title.edition)}`
    : title.edition;
  const imprint = joined([edition, joined([title.publisher, title.year])], " · ");
  const shelfMark = joined([title.classNumber, title.authorMark], " ");
  const locations = joined(unique(title.copies.map(({ location }) => location)));
  return (
    <li class="book">
      <h3>
        <button type="button" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
          <span dir="auto">{title.title}</span>
        </button>
      </h3>
      <Links heading="author" title={title} follow={showing.follow} />
      {imprint && <p class="quiet">{imprint}</p>}
      <div class="standing">
        <Volumes title={title} uses={showing.uses} />
        {(shelfMark || locations) && (
          <p class="place">
            <span class="unseen">Shelved at </span>
            <b>{shelfMark}</b> {locations}
          </p>
        )}
      </div>
      {isOpen && <TitleDetails title={title} {...showing} />}
    </li>
  );
}
