// A term's first weeks at the demo's desk: loans, a recall, a reserve, and one fine from before the term.
import { addDays } from "../../values/days";
import type { Player } from "./player";

const MEMBERS = [
  ["Dr A. Sample", "a.sample", "faculty"],
  ["B. Example", "b.example", "graduate"],
  ["D. Placeholder", "d.placeholder", "undergraduate"],
] as const;

const SHELF = [
  ["The Origin of Species", "Darwin, Charles", "576.82", "Evolution; Natural selection"],
  ["Elements", "Euclid", "516.2", "Geometry"],
  ["The Chemical History of a Candle", "Faraday, Michael", "540", "Chemistry; Combustion"],
  ["Gitanjali", "Tagore, Rabindranath", "891.44", "Bengali poetry"],
] as const;

export function openTheDesk(library: Player): void {
  const today = library.lastDay;
  library.goBack(24);
  library.do("save-term", { name: "Sample term", start: addDays(today, -20), end: addDays(today, 100) });
  for (const [name, account, category] of MEMBERS)
    library.do("save-member", { name, category, email: `${account}@readers.invalid` });
  SHELF.forEach(([title, authors, classNumber, keywords], at) =>
    library.do("add-copy", {
      accessionNumber: `010${at + 1}`,
      title,
      authors,
      classNumber,
      keywords,
      location: "Main hall",
    }),
  );
  library.do("scan", { scans: ["M-3", "0104"] });
  library.goBack(18);
  library.do("scan", { scans: ["M-1", "0101", "0102"] });
  library.goBack(0);
  library.do("save-reserve", { copy: "0103", course: "Chemistry 101", period: "2-hours" });
  library.do("recall", { copy: "0101", member: "M-2" });
}
