import type { Cell } from "../../engine/ports";
import { appended } from "../../engine/safeguards/guarded-save";
import { sealsAfter, sealsIn, UNSEALED } from "../../engine/safeguards/seals";
import { history, system } from "../../engine/system";
import type { Row, Table } from "../../engine/table";
import type { PracticeCopy } from "../practice-copy";
import { playDemo } from "./demo";
import { counters, fullLibrary } from "./full-library";
import { Player, todayIn } from "./player";

/** The practice copy never reaches Open Library. This is the one ISBN that it can look up. */
const LOOK_UP = {
  address: "https://openlibrary.org/api/books.json?bibkeys=ISBN:9780465026562",
  book: {
    title: "Gödel, Escher, Bach",
    subtitle: "An Eternal Golden Braid",
    authors: [{ name: "Douglas R. Hofstadter" }],
    publishers: [{ name: "Basic Books" }],
    publish_places: [{ name: "New York" }],
    publish_date: "1999",
    number_of_pages: 777,
    classifications: { dewey_decimal_class: ["510/.1"] },
    subjects: [{ name: "Logic" }, { name: "Artificial intelligence" }],
  },
};

function demo(copy: PracticeCopy): void {
  playDemo(new Player(copy));
  copy.google.state.web[LOOK_UP.address] = {
    status: 200,
    body: JSON.stringify({ "ISBN:9780465026562": LOOK_UP.book }),
  };
}

function paste(copy: PracticeCopy, table: Table, rows: readonly unknown[]): void {
  const columns = Object.entries(table.columns);
  const cells = (row: unknown): Cell[] =>
    columns.map(([name, column]) => column.write((row as Row)[name]).value);
  const tab = copy.tab(table.name);
  tab.appendRows(rows.map(cells));
  tab.tab.hidden = table.hidden ?? false;
}

function timesTheUsual(times: number): (copy: PracticeCopy) => void {
  return (copy) => {
    const facts = copy.tab(system.name);
    const row = facts.rowOf("Name", "seals");
    const seals = sealsIn(facts.sees(row, "Value")) ?? UNSEALED;
    const library = fullLibrary(times, todayIn(copy), seals.serial + 1);
    for (const [table, rows] of library.byTable) paste(copy, table, rows);
    const added = [...library.byTable].flatMap(([table, rows]) =>
      table.sealed ? appended(table, rows as Row[]) : [],
    );
    facts.type(row, "Value", JSON.stringify(sealsAfter(seals, added, library.count(history))));
    paste(
      copy,
      system,
      Object.entries(counters(library)).map(([series, next]) => ({
        name: `next ${series}`,
        value: String(next),
      })),
    );
  };
}

/** Each sample fills a copy that has been set up. It may move the clock, but puts it back afterwards. */
export const SAMPLES: Record<string, (copy: PracticeCopy) => void> = {
  demo,
  usual: timesTheUsual(1),
  tenfold: timesTheUsual(10),
};
