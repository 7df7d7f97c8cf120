// The search box, its results, and the new arrivals.
import type { ComponentChildren, JSX } from "preact";
import { useMemo, useRef, useState } from "preact/hooks";
import type { Browsed } from "../../../library/app/readers/browse";
import { quoted } from "../../../values/text";
import { type ListedTitle, titleInLine } from "../../../values/title-line";
import { Trouble } from "../trouble";
import { type Query, wordsOf } from "./query";
import { TitleCard } from "./title-card";
import type { Showing } from "./title-details";
import { type Search, useSearch } from "./use-search";

const AT_A_TIME = 20;
const UNDER = { author: "by", subject: "on", series: "in the series" };

function inTitles(count: number): string {
  return `${count.toLocaleString()} ${count === 1 ? "title" : "titles"}`;
}

function summaryOf({ found, query, isWaiting }: Search, isLarge: boolean): string {
  if (isWaiting) return "Searching…";
  if (!found) return "";
  const [count, typed] = [found.titles.length, quoted(query.text.trim())];
  if (count === 0) return `Nothing was found for ${typed}. Try fewer words, or the author's surname.`;
  if (found.isGuess) return `No exact match. These are close to ${typed}.`;
  // A large library sends only its likeliest titles, so a high count may be short of the truth.
  const many = isLarge && count > 100 ? `The best ${inTitles(count)}` : inTitles(count);
  return query.heading ? `${many} ${UNDER[query.heading]} ${query.text}` : many;
}

function Titles({ titles, ...showing }: { titles: readonly ListedTitle[] } & Showing): JSX.Element {
  const [most, setMost] = useState(AT_A_TIME);
  return (
    <>
      <ul class="books">
        {titles.slice(0, most).map((title) => (
          <TitleCard key={title.copies[0]?.number ?? title.title + title.isbn} title={title} {...showing} />
        ))}
      </ul>
      {titles.length > most && (
        <button type="button" onClick={() => setMost(most + AT_A_TIME)}>
          Show more
        </button>
      )}
    </>
  );
}

interface Props extends Pick<Showing, "recall"> {
  readonly linkKey: string;
  /** The first screen, once it has come. */
  readonly front?: Browsed;
  /** A known reader's own things, which go between the search and the new arrivals. */
  readonly children: ComponentChildren;
}

export function Catalogue({ linkKey, front, recall, children }: Props): JSX.Element {
  const [typed, setTyped] = useState<Query>({ text: "" });
  const [wasFocused, setFocused] = useState(false);
  const isLarge = front?.isLarge ?? false;
  const search = useSearch(linkKey, typed, isLarge, front !== undefined && (front.isStranger || wasFocused));
  const arrivals = useMemo(() => front?.lines.map(titleInLine) ?? [], [front]);
  const summary = useRef<HTMLParagraphElement>(null);
  const isSearching = wordsOf(search.query).length > 0;
  const frontUses = new Map(front?.uses);

  function follow(query: Query): void {
    setTyped(query);
    summary.current?.focus({ preventScroll: true });
    scrollTo(0, 0);
  }
  /** There is nothing to send. Moving on to the results puts a phone's keyboard away. */
  function finish(event: Event): void {
    event.preventDefault();
    summary.current?.focus();
  }

  return (
    <>
      <form class="find" role="search" onSubmit={finish}>
        <input
          type="search"
          aria-label="Search the catalogue"
          placeholder="Title, author, subject or ISBN"
          autocomplete="off"
          autocapitalize="off"
          spellcheck={false}
          maxLength={200}
          dir="auto"
          value={typed.text}
          onFocus={() => setFocused(true)}
          onInput={(event) => setTyped({ text: event.currentTarget.value })}
        />
      </form>
      <section aria-label="Results">
        <p ref={summary} class="quiet" role="status" tabIndex={-1}>
          {isSearching ? summaryOf(search, isLarge) : front && `The library has ${inTitles(front.titles)}.`}
        </p>
        {isSearching && search.failure && (
          <Trouble failure={search.failure} onRetry={search.retry} alwaysRetries />
        )}
        {isSearching && search.found && (
          <>
            <h2 class="unseen">Results</h2>
            <Titles
              key={search.query.text}
              titles={search.found.titles}
              uses={search.uses ?? frontUses}
              {...{ follow, recall }}
            />
          </>
        )}
      </section>
      {children}
      {!isSearching && arrivals.length > 0 && (
        <section aria-labelledby="arrivals">
          <h2 id="arrivals">New arrivals</h2>
          <Titles titles={arrivals} uses={(!isLarge && search.uses) || frontUses} {...{ follow, recall }} />
        </section>
      )}
    </>
  );
}
