// The stored workbook of format 2, with what an update must cope with added by hand.
import { opened } from "./stored-copy";

/** Long, and of three bytes a letter, so that a few hundred copies take several writes. */
export const LONG = "नदी ".repeat(70).trim();
export const TITLES_ADDED = 200;
export const REVOKED = "gone@readers.invalid";

export function saidOf(number: string) {
  return { keywords: `${number} ${LONG}`, series: LONG, place: "Pune", pages: "90", volume: "2" };
}

function addRows(tab, records): void {
  tab.appendRows(records.map((record) => tab.headings().map((heading) => record[heading] ?? "")));
}

function archivedRow(number: string) {
  const row = { number, title: "Rivers", stage: "Closed", note: "Staff only", ...saidOf(number) };
  const whole = JSON.stringify({
    ...row,
    requester: "A Reader",
    date: "2026-01-05",
    copies: 1,
    copiesReceived: 1,
  });
  return { Number: number, Title: row.title, "Archived on": 46_100, "Whole row": whole };
}

/** A workbook of earlier years whose Archive has this request. */
function moveOut({ copy, google: { state } }, number: string): void {
  const tabs = structuredClone(state.tabs.filter(({ title }) => /^(Archive|Settings|System)$/.test(title)));
  const archive = tabs.find(({ title }) => title === "Archive");
  archive.rows[1] = archive.rows[0].map((heading) => archivedRow(number)[heading] ?? "");
  const id = "earlier-years-".padEnd(44, "0");
  state.drive.items[id] = { ...state.drive.items[state.others[0].workbookId], id, binned: false };
  state.others.push({ workbookId: id, tabs });
  const link = `https://docs.google.com/spreadsheets/d/${id}/edit`;
  addRows(copy.tab("Backups"), [{ "Made on": 46_200, Kind: "Earlier years", Link: link }]);
}

/** S-1 to S-3 are one title, S-4 to S-6 the next, and so on. Of each three, the second has no ISBN. */
function shelf() {
  return Array.from({ length: 3 * TITLES_ADDED }, (_, at) => ({
    "Accession number": `S-${at + 1}`,
    Title: `River ${Math.floor(at / 3)}`,
    ISBN: at % 3 === 1 ? "" : String(9_786_700_000_000 + Math.floor(at / 3)),
    Request: at % 3 === 0 ? "" : "MOVED",
  }));
}

export function olderLibrary() {
  const { library } = opened(2);
  const [requests, catalogue] = ["Requests", "Catalogue"].map((title) => library.copy.tab(title));
  const { keywords, series, place, pages, volume } = saidOf("R-10");
  const typed = { Keywords: keywords, Series: series, Place: place, Pages: pages, "Volume or part": volume };
  for (const [heading, text] of Object.entries({ ...typed, Note: "Staff only" }))
    requests.type(requests.rowOf("Number", "R-10"), heading, text);
  addRows(library.copy.tab("Archive"), [archivedRow("KEPT")]);
  moveOut(library, "MOVED");
  addRows(catalogue, [{ "Accession number": "K-1", Title: "Lakes", Request: "KEPT" }, ...shelf()]);
  addRows(library.copy.tab("Revoked links"), [{ Reader: REVOKED, "Links made until": 46_300.5 }]);
  return library;
}
