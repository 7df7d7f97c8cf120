// Work on titles and copies, and a check of the whole stock. The stock reports that come later tell of that check.
import type { Answer } from "../../engine/protocol";
import { withCheckDigit } from "../../values/isbn";
import type { PracticeCopy } from "../practice-copy";
import { granted } from "../set-up-copy";
import { action, DUPLICATE_CHECK, type Work } from "./work";

const ISBN = withCheckDigit("978679999999");
const SCANS_A_PASTE = 20_000;
/** These read the place of every copy, so they have a report's budget. */
const WHOLE_STOCK = { budget: [3, 15], kind: "Start or finish a stock check", onOneRecord: false } as const;

function letOpenLibraryAnswer({ google }: PracticeCopy): void {
  const book = { title: "Reefs of a Sample Sea", authors: [{ name: "A. Sample" }], number_of_pages: 240 };
  google.state.web[`https://openlibrary.org/api/books.json?bibkeys=ISBN:${ISBN}`] = {
    status: 200,
    body: JSON.stringify({ [`ISBN:${ISBN}`]: book }),
  };
}

/** The twenty come from all over the tab, after all but one copy in a hundred have been scanned. */
function lateScans(): Work {
  const batch: string[] = [];
  return {
    ...action("check-stock", { copies: batch }, [4, 8]),
    name: "check-stock: 20, late",
    kind: undefined,
    prepare(copy) {
      const all = copy
        .tab("Catalogue")
        .records()
        .map((row) => String(row["Accession number"]));
      const [seen, left] = [all.filter((_, at) => at % 100 !== 2), all.filter((_, at) => at % 100 === 2)];
      batch.splice(
        0,
        Infinity,
        ...left.filter((_, at) => at % Math.floor(left.length / 20) === 0).slice(0, 20),
      );
      while (seen.length > 0) action("check-stock", { copies: seen.splice(0, SCANS_A_PASTE) }).run(copy);
    },
  };
}

/** A stranger's first screen: with nothing cached, or straight after another's. */
function publicVisit(name: "cold" | "warm", budget: Work["budget"]): Work {
  const run = (copy: PracticeCopy): unknown =>
    granted(JSON.parse(copy.visit("", "visit", "browse", "{}") as string) as Answer<object>);
  function prepare(copy: PracticeCopy): void {
    if (name === "warm") return;
    action("save-settings", { publicCatalogue: true }).run(copy);
    copy.google.state.cache = [];
  }
  return { name: `the public catalogue, ${name}`, budget, prepare, run };
}

export const CATALOGUE_WORK: readonly Work[] = [
  action("edit-title", { copy: "OLD-2", keywords: "Tides; Coasts" }),
  action("edit-copy", { copy: "OLD-2", location: "Annexe" }),
  action("withdraw", { copies: ["OLD-4"], reason: "Worn out", sanction: "LC/1" }),
  { ...action("add-shelf", { isbns: [ISBN] }, DUPLICATE_CHECK), prepare: letOpenLibraryAnswer },
  { ...action("start-stock-check", {}), ...WHOLE_STOCK },
  lateScans(),
  { ...action("finish-stock-check", {}), ...WHOLE_STOCK },
  publicVisit("cold", [3, 15]),
  publicVisit("warm", [0.5, 1]),
];
