// A library with a fund and two agents, and the short words that its stories are told in.
import { expect, onTestFinished } from "vitest";
import { Library } from "./library";

const TITLES = [
  "River Deltas",
  "Seed Banks",
  "Glass Making",
  "Star Charts",
  "Old Bridges",
  "Tea Estates",
  "Salt Pans",
  "Wind Farms",
];

export class Buying extends Library {
  private entered = 0;

  /** Enters a request at 500.00 on the fund BOOKS. */
  request(number, fields = {}) {
    const title = TITLES[this.entered++] ?? `Survey ${this.entered}`;
    return this.do("enter-request", {
      number,
      title,
      requester: "A Reader",
      email: "reader@example.org",
      fund: "BOOKS",
      price: "500",
      ...fields,
    });
  }

  choose(number, { agent = "NEAR", discount = undefined, ...fields } = {}) {
    this.request(number, fields);
    return this.do("choose-agent", { request: number, agent, discount });
  }

  order(number, fields = {}) {
    this.choose(number, fields);
    return this.do("place-orders");
  }

  bill(number, lines, fields = {}) {
    return this.do("enter-bill", { agent: "NEAR", number, lines, ...fields });
  }

  /** A live request's row of the report. */
  row(number) {
    return this.rows("requests").find((row) => row.number === number);
  }

  stages() {
    return Object.fromEntries(this.rows("requests").map((row) => [row.number, row.stage]));
  }

  trace(request) {
    return this.rows("trace", { request }).map((row) => row.stage);
  }

  /** Committed, spent and available. */
  fund(code = "BOOKS", year = "2026-27") {
    const fund = this.rows("funds").find((row) => row.code === code && row.year === year);
    return [fund.committed, fund.spent, fund.available];
  }

  letters(kind) {
    return this.rows("letters").filter((letter) => letter.kind === kind);
  }

  /** Why Today names a request; or, with none, what it says in general. */
  today(request = null) {
    return this.rows("today")
      .filter((row) => row.request === request)
      .map((row) => row.reason);
  }

  problems() {
    return this.rows("check").map((row) => row.problem);
  }
}

let openedOnce;

function opened() {
  const library = new Buying();
  library.do("save-fund", { code: "BOOKS", name: "Books", allocation: "10000" });
  library.do("save-agent", { code: "NEAR", name: "Near Books", kind: "regular", email: "near@example.org" });
  library.do("save-agent", {
    code: "OVER",
    name: "Oversea Books",
    country: "GB",
    city: "Leeds",
    email: "over@example.org",
  });
  return library;
}

/** For a story that is played once, and read by many tests. */
export function sharedLibrary() {
  openedOnce ??= opened().saved();
  return Buying.from(openedOnce);
}

/** Unless the story spoils the workbook on purpose, `check` must find nothing at its end. */
export function openLibrary({ spoilt = false } = {}) {
  const library = sharedLibrary();
  if (!spoilt) onTestFinished(() => expect(library.problems()).toEqual([]));
  return library;
}
