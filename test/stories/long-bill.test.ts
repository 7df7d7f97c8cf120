import { expect, test } from "vitest";
import { openLibrary } from "../buying";

test("a bill of 200 lines, five copies to a line, is one write, and so is its undoing", () => {
  const library = openLibrary();
  const tab = library.copy.tab("Requests");
  const blank = Object.fromEntries(tab.headings().map((heading) => [heading, ""]));
  const requests = Array.from({ length: 200 }, (_, n) => `N${n}`);
  const book = {
    Title: "A survey of the rivers of the long coast",
    Requester: "A Reader",
    "Requested on": 46174,
    Copies: 5,
    Price: 9,
    Fund: "BOOKS",
  };
  tab.appendRows(requests.map((number) => Object.values({ ...blank, ...book, Number: number })));
  library.submit("choose-and-order", { requests, agent: "NEAR" });
  for (const half of [requests.slice(0, 100), requests.slice(100)])
    library.submit("receive", { requests: half });
  expect(
    library.submit("enter-bill", { agent: "NEAR", number: "N/1", requests, price: "9", charges: "0.07" }),
  ).toMatchObject({ ok: true });
  expect([library.usage.writes, library.fund()]).toEqual([1, ["0.00", "9000.07", "999.93"]]);
  expect(library.rows("copies").filter((copy) => copy.cost === "9.01")).toHaveLength(7);
  expect(library.submit("undo", {})).toMatchObject({ ok: true });
  expect([library.usage.writes, library.fund()]).toEqual([1, ["9000.00", "0.00", "1000.00"]]);
});
