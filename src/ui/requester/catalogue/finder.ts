// Searches titles in the browser, the best match first.
import MiniSearch, { type SearchOptions } from "minisearch";
import { unique } from "../../../values/lists";
import { folded, words } from "../../../values/text";
import { type ListedTitle, titleInLine } from "../../../values/title-line";
import { namesUnder, type Query, standardNumberIn, typosAllowed, wordsOf } from "./query";

/** Indexing stops this often, so that the page can answer a key or a scroll. */
const SLICE_MS = 25;
const BOOST = { title: 6, names: 4, subjects: 2 };

export interface Found {
  readonly titles: readonly ListedTitle[];
  /** Nothing matched as it was typed, so these are what it may have meant. */
  readonly isGuess: boolean;
}

interface Entry {
  readonly title: ListedTitle;
  /** Its title's words, with and without a leading article. */
  readonly names: readonly string[];
  readonly shelfMark: string;
}

function compact(text: string): string {
  return text.toLowerCase().replace(/\s/g, "");
}

function documentOf(id: number, listed: ListedTitle): Record<string, string | number> {
  const { title, otherTitle, authors, corporateAuthor, keywords, series, copies, ...rest } = listed;
  return {
    id,
    title: `${title} ${otherTitle}`,
    names: `${authors} ${corporateAuthor}`,
    subjects: `${keywords} ${series}`,
    other: [...Object.values({ ...rest, holdings: "" }), ...unique(copies.map(({ volume }) => volume))].join(
      " ",
    ),
  };
}

export class Finder {
  private readonly entries: Entry[] = [];
  private readonly index = new MiniSearch({
    fields: ["title", "names", "subjects", "other"],
    tokenize: words,
    processTerm: (word) => word,
    searchOptions: { boost: BOOST, combineWith: "AND" },
  });

  static async of(lines: readonly string[]): Promise<Finder> {
    const finder = new Finder();
    let pausedAt = Date.now();
    for (const line of lines) {
      finder.add(titleInLine(line));
      if (Date.now() - pausedAt < SLICE_MS) continue;
      await new Promise((resume) => setTimeout(resume));
      pausedAt = Date.now();
    }
    return finder;
  }

  find(query: Query): Found {
    const { heading, text } = query;
    if (heading) {
      const isUnder = (title: ListedTitle): boolean =>
        namesUnder(heading, title).some((name) => folded(name) === folded(text));
      return {
        titles: this.withWords(query, {})
          .map(({ title }) => title)
          .filter(isUnder),
        isGuess: false,
      };
    }
    const prefix: SearchOptions["prefix"] = (_, at, all) => at === all.length - 1;
    const exact = unique([...this.withNumber(query), ...this.withWords(query, { prefix })]);
    const entries = exact.length > 0 ? exact : this.withWords(query, { prefix, fuzzy: typosAllowed });
    return { titles: titlesFirst(entries, query), isGuess: exact.length === 0 };
  }

  private add(title: ListedTitle): void {
    const name = words(title.title).join(" ");
    this.index.add(documentOf(this.entries.length, title));
    this.entries.push({
      title,
      names: [name, name.replace(/^(the|an?) /, "")],
      shelfMark: compact(title.classNumber + title.authorMark),
    });
  }

  private withWords(query: Query, options: SearchOptions): Entry[] {
    return this.index
      .search(wordsOf(query).join(" "), options)
      .flatMap(({ id }) => this.entries[id as number] ?? []);
  }

  /** By ISBN or accession number, and then by the start of a class number, in the order of the shelf. */
  private withNumber(query: Query): Entry[] {
    if (!/\d/.test(query.text)) return [];
    const [typed, standard] = [compact(query.text), standardNumberIn(query)];
    const isNamed = ({ title: { isbn, copies } }: Entry): boolean =>
      (standard !== null && folded(isbn).startsWith(standard)) ||
      copies.some(({ number }) => compact(number) === typed);
    const inClass = this.entries.filter(({ shelfMark }) => shelfMark.startsWith(typed));
    inClass.sort(
      ({ title: a }, { title: b }) =>
        Number(a.classNumber > b.classNumber) - Number(a.classNumber < b.classNumber),
    );
    return [...this.entries.filter(isNamed), ...inClass];
  }
}

/** Moves up the titles that are what was typed, and then those that begin with it. */
function titlesFirst(entries: readonly Entry[], query: Query): ListedTitle[] {
  const typed = wordsOf(query).join(" ");
  const same = entries.filter(({ names }) => names.includes(typed));
  const begun = entries.filter(({ names }) => names.some((name) => name.startsWith(typed)));
  return unique([...same, ...begun, ...entries]).map(({ title }) => title);
}
