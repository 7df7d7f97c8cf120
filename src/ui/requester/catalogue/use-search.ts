// Fetches the titles that a search needs: all of them once, or in a large library the likeliest for each query.
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Failure } from "../../../engine/protocol";
import { visit } from "../../server";
import type { Uses } from "./availability";
import { Finder, type Found } from "./finder";
import { probesFor, type Query, wordsOf } from "./query";

/** A search on a page that has been open for longer asks again what is in. */
const FRESH_MS = 60_000;
/** How long typing must pause before the script is asked, and before the browser searches. */
const [ASK_AFTER_MS, SEARCH_AFTER_MS] = [350, 60];

interface Stock {
  readonly finder: Finder;
  readonly uses: Uses;
  readonly version: string;
  readonly at: number;
  /** The query that these titles were picked for. Absent if they are the whole catalogue. */
  readonly pickedFor?: string;
}

export interface Search {
  /** Absent until there is something to show. */
  readonly found?: Found;
  /** What `found` answers, which lags behind the typing. */
  readonly query: Query;
  readonly uses?: Uses;
  readonly isWaiting: boolean;
  readonly failure?: Failure;
  readonly retry: () => void;
}

function useSettled<T>(value: T, milliseconds: number): T {
  const [settled, settle] = useState(value);
  useEffect(() => {
    const timer = setTimeout(() => settle(value), milliseconds);
    return () => clearTimeout(timer);
  }, [value]);
  return settled;
}

async function fetchStock(
  key: string,
  query: Query,
  isLarge: boolean,
  old?: Stock,
): Promise<Stock | Failure> {
  const answer = await visit(
    "browse",
    key,
    isLarge ? { probes: probesFor(query) } : { all: true, has: old?.version },
  );
  if (!answer.ok) return answer;
  // The catalogue may have grown large since the page was opened.
  if (answer.isLarge && !isLarge) return fetchStock(key, query, true);
  const finder = !isLarge && old?.version === answer.version ? old.finder : await Finder.of(answer.lines);
  const pickedFor = isLarge ? query.text : undefined;
  return { finder, pickedFor, uses: new Map(answer.uses), version: answer.version, at: Date.now() };
}

function serves(stock: Stock | undefined, { text }: Query): boolean {
  return stock !== undefined && (stock.pickedFor ?? text) === text;
}

/** `isExpected`: a search is likely, so the titles are worth fetching before anything is typed. */
export function useSearch(key: string, typed: Query, isKnownLarge: boolean, isExpected: boolean): Search {
  const [stock, setStock] = useState<Stock>();
  const [failure, setFailure] = useState<Failure>();
  const isFetching = useRef(false);
  const isLarge = stock ? stock.pickedFor !== undefined : isKnownLarge;
  const [query, asked] = [useSettled(typed, SEARCH_AFTER_MS), useSettled(typed, ASK_AFTER_MS)];

  async function fetchIfNeeded(): Promise<void> {
    const isNeeded = wordsOf(asked).length > 0 || (isExpected && !isLarge && !stock);
    const isFresh = stock && serves(stock, asked) && Date.now() - stock.at < FRESH_MS;
    if (!isNeeded || isFresh || isFetching.current) return;
    isFetching.current = true;
    setFailure(undefined);
    const fetched = await fetchStock(key, asked, isLarge, stock);
    isFetching.current = false;
    if ("finder" in fetched) setStock(fetched);
    else setFailure(fetched);
  }
  useEffect(() => void fetchIfNeeded(), [asked, isExpected, stock]);

  const found = useMemo(() => stock?.finder.find(query), [stock?.finder, query]);
  const isAnswered = serves(stock, query);
  return {
    // Titles that were picked for an earlier query serve meanwhile, if any of them match.
    found: isAnswered || found?.isGuess === false ? found : undefined,
    query,
    uses: stock?.uses,
    isWaiting: !isAnswered && !failure,
    failure,
    retry: () => void fetchIfNeeded(),
  };
}
