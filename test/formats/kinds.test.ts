import { expect, test } from "vitest";
import { KINDS } from "../../src/formats/kinds";

const CONVENTIONS = { currency: "EUR", dateOrder: "day-first", fill: {} };

test.each(KINDS.map((kind) => [kind.name, kind]))(
  "every column that %s can be given is looked at",
  (_, kind) => {
    const asked = new Set();
    const noting = (column, cells) => (asked.add(column), cells);
    const cells = {
      heading: (column) => column,
      at: (_, column) => noting(column, "1"),
      allAt: (_, column) => noting(column, ["1"]),
      down: (column) => noting(column, ["1"]),
    };
    kind.reader(cells, CONVENTIONS).read(0);
    expect(kind.columns.map(({ name }) => name).filter((name) => !asked.has(name))).toEqual([]);
  },
);
