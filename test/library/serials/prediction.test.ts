import fc from "fast-check";
import { expect, test } from "vitest";
import { issuesFrom } from "../../../src/library/serials/issues";
import { inRuns, partsOf } from "../../../src/library/serials/labels";
import { checkPattern } from "../../../src/library/serials/pattern";
import { validIssn } from "../../../src/values/issn";

// prettier-ignore
const PLAIN = {
  firstDate: "2026-01-10", until: "2026-12-31", firstVolume: 1, firstIssue: 1, issuesPerYear: null, rhythm: null,
  volumesPerYear: 1, combined: [], continuous: false, firstPlace: null, skippedMonths: [], names: [], extras: [],
  graceDays: 0, stoppedOn: null,
};

function predicted(pattern) {
  checkPattern({ ...PLAIN, ...pattern });
  return issuesFrom({ ...PLAIN, ...pattern }, [], [], "1999-01-01");
}

// prettier-ignore
test.each([
  ["month ends", { issuesPerYear: 12, firstDate: "2028-01-31", until: "2028-04-30" }, "1:1 01-31, 1:2 02-29, 1:3 03-31, 1:4 04-30"],
  ["five a year", { issuesPerYear: 5, firstDate: "2026-01-01", until: "2027-01-01" }, "1:1 01-01, 1:2 03-15, 1:3 05-27, 1:4 08-08, 1:5 10-20, 2:1 01-01"],
  ["mid-volume", { issuesPerYear: 4, firstVolume: 9, firstIssue: 3 }, "9:3 01-10, 9:4 04-10, 10:1 07-10, 10:2 10-10"],
  ["two volumes", { issuesPerYear: 4, volumesPerYear: 2 }, "1:1 01-10, 1:2 04-10, 2:1 07-10, 2:2 10-10"],
  ["running numbers", { issuesPerYear: 4, continuous: true, firstIssue: 83, combined: ["1/2"] }, "1:83 01-10, 1:84 04-10, 2:85/86 07-10"],
  ["seasons", { issuesPerYear: 3, names: ["Spring", "Summer", "Autumn"], combined: ["Summer/Autumn"] }, "1:Spring 01-10, 1:Summer/Autumn 05-10"],
  ["an index", { issuesPerYear: 2, extras: ["Index"] }, "1:1 01-10, 1:2 07-10, 1:Index 07-10"],
  ["a summer break", { issuesPerYear: 10, firstDate: "2026-06-10", firstIssue: 6, skippedMonths: ["July", "8"], until: "2027-01-31" }, "1:6 06-10, 1:7 09-10, 1:8 10-10, 1:9 11-10, 1:10 12-10, 2:1 01-10"],
  ["53 Thursdays", { rhythm: "weekly", firstDate: "2026-12-24", firstIssue: 52, until: "2027-01-07" }, "1:52 12-24, 1:53 12-31, 2:1 01-07"],
  ["a combined issue at the end", { issuesPerYear: 12, firstDate: "2026-06-10", firstIssue: 6, combined: ["7/8"], until: "2026-07-31" }, "1:6 06-10, 1:7/8 07-10"],
  ["irregular", {}, ""],
])("%s", (_, pattern, wanted) => {
  expect(predicted(pattern).map(({ volume, issue, expected }) => `${volume}:${issue} ${expected.slice(5)}`).join(", ")).toBe(wanted);
});

test.each([
  [{ issuesPerYear: 12, combined: ["7/13"] }, /Combined issues must be/],
  [{ issuesPerYear: 12, combined: ["7/8", "8/9"] }, /each named once/],
  [{ issuesPerYear: 12, volumesPerYear: 5 }, /divide/],
  [{ issuesPerYear: 12, firstIssue: 245 }, /If the numbers run on/],
  [{ issuesPerYear: 4, names: ["Spring"] }, /has 4 issues/],
  [{ issuesPerYear: 11, skippedMonths: ["Jan"] }, /not that of the issue given/],
  [{ issuesPerYear: 12, until: "2025-01-01" }, /after its first issue/],
])("%j is impossible", (pattern, saying) => {
  expect(() => predicted(pattern)).toThrow(saying);
});

const DAY = 86_400_000;
const iso = (time) => new Date(time).toISOString().slice(0, 10);

const anyPattern = fc
  .record({
    start: fc.integer({ min: 0, max: 1500 }),
    beat: fc.oneof(
      fc.constantFrom(1, 2, 3, 4, 6, 12, "weekly", "fortnightly"),
      fc.integer({ min: 5, max: 60 }),
    ),
    volumes: fc.constantFrom(1, 2, 3, 4),
    place: fc.nat(),
    continuous: fc.boolean(),
    combines: fc.boolean(),
    skips: fc.boolean(),
  })
  .map(({ start, beat, volumes, place, continuous, combines, skips }) => {
    const firstDate = iso(Date.UTC(2023, 0, 1) + start * DAY);
    const count = { weekly: 52, fortnightly: 26 }[beat] ?? beat;
    const skipsAMonth = skips && count > 12 && !continuous;
    const volumesPerYear = count % volumes === 0 && !skipsAMonth ? volumes : 1;
    const size = count / volumesPerYear;
    return {
      ...(count === beat ? { issuesPerYear: beat } : { rhythm: beat }),
      ...{ firstDate, volumesPerYear, continuous, until: iso(Date.parse(firstDate) + 7305 * DAY) },
      firstIssue: 1 + (place % Math.ceil(size * 0.8)) + (continuous ? 10 * size : 0),
      combined: combines && size > 3 ? ["2/3"] : [],
      skippedMonths: skipsAMonth ? [String((Number(firstDate.slice(5, 7)) % 12) + 1)] : [],
    };
  });

test("a start inside a combined issue keeps its name, and an index follows the last season", () => {
  const seasons = { issuesPerYear: 4, names: ["Spring", "Summer", "Autumn", "Winter"], extras: ["Index"] };
  const year = predicted({
    ...seasons,
    combined: ["summer/autumn"],
    firstIssue: 3,
    firstDate: "2026-09-01",
    until: "2026-12-31",
  });
  expect(year.map(({ issue }) => issue)).toEqual(["Summer/Autumn", "Winter", "Index"]);
});

test("over 20 years of any pattern, no number is skipped or repeated and no date drifts", () => {
  const holds = (pattern) => {
    // A start inside a combined issue leaves its first number outside the subscription.
    const isBefore = (piece, part) => piece === 0 && Number(part) < pattern.firstIssue;
    const numbers = predicted(pattern).flatMap(({ volume, issue, expected }, piece) =>
      partsOf(issue)
        .filter((part) => !isBefore(piece, part))
        .map((part, at) => ({
          volume: Number(volume),
          number: Number(part),
          date: at === 0 ? expected : null,
        })),
    );
    expect(numbers[0]).toEqual({ volume: 1, number: pattern.firstIssue, date: pattern.firstDate });
    const strays = numbers.slice(1).filter(({ volume, number }, at) => {
      const step = volume - numbers[at].volume;
      return (
        ![0, 1].includes(step) || number !== (step === 1 && !pattern.continuous ? 1 : numbers[at].number + 1)
      );
    });
    expect(strays).toEqual([]);
    expect(Math.abs(numbers.at(-1).volume - 1 - 20 * pattern.volumesPerYear)).toBeLessThanOrEqual(1);

    const [year, month, day] = pattern.firstDate.split("-").map(Number);
    const monthsOn = (months) =>
      iso(Math.min(Date.UTC(year, month - 1 + months, day), Date.UTC(year, month + months, 0)));
    const { issuesPerYear: count, rhythm, skippedMonths } = pattern;
    const drifted = numbers.filter(({ date }, at) => {
      if (!date) return false;
      if (skippedMonths.includes(String(Number(date.slice(5, 7))))) return true;
      if (rhythm)
        return (
          (Date.parse(date) - Date.parse(pattern.firstDate)) % ((rhythm === "weekly" ? 7 : 14) * DAY) !== 0
        );
      return (12 % count === 0 || at % count === 0) && date !== monthsOn((12 * at) / count);
    });
    expect(drifted).toEqual([]);
  };
  fc.assert(fc.property(anyPattern, holds), { seed: 6, numRuns: 200 });
});

test("numbers are written in runs, and an ISSN has a check digit", () => {
  expect(inRuns(["1", "2", "3", "5", "7/8", "9", "10", "Index"])).toBe("1-3, 5, 7/8, 9-10, Index");
  expect(["03785955", "ISSN 2434-561x", "0378-5954", "n/a"].map(validIssn)).toEqual([
    "0378-5955",
    "2434-561X",
    null,
    null,
  ]);
});
