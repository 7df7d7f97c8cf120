// A library with three members and four books, and a term from 1 September to 17 December 2026.
import { openLibrary } from "./buying";

let stockedOnce;

export function lendingLibrary(options) {
  const library = openLibrary(options);
  if (stockedOnce) library.goOnFrom(stockedOnce);
  else {
    library.do("save-term", {
      name: "Autumn",
      start: "2026-09-01",
      end: "2026-12-17",
      examsFrom: "2026-12-10",
    });
    for (const name of ["Asha", "Ben", "Chen"])
      library.do("save-member", { number: name[0], name, email: `${name[0].toLowerCase()}@example.org` });
    for (const [at, title] of ["Tides", "Soils", "Birds", "Maps"].entries())
      library.do("add-copy", {
        accessionNumber: `0${at + 1}`,
        title,
        classNumber: `55${at}.1`,
        price: "300",
      });
    stockedOnce = library.saved();
  }
  const lastOf = (number) => library.rows("members").find((row) => row.number === number);
  return Object.assign(library.on("2026-09-01"), {
    lend: (copy, member = "A") => library.do("lend", { copy, member }),
    due: (copy) => library.rows("loans").find((row) => row.copy === copy)?.due,
    /** What they owe, and whether they are suspended. */
    standing: (number = "A") => [lastOf(number).owes, lastOf(number).suspended],
    mailTo: (member) =>
      library.mail.filter(({ to }) => to === `${member.toLowerCase()}@example.org`).map(({ body }) => body),
  });
}
