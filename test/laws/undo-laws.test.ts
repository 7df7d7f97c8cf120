// Random stories of every action there is. Each step is undone and then done again, and now and then an earlier
// one is undone from the middle.
import fc from "fast-check";
import { expect, inject, test } from "vitest";
import { REPORTS } from "../../src/library/app/contents";
import { EVERY_ACTION, RandomClerk } from "./random-clerk";
import { expectStatementsToAgree } from "./statements";
import { letTheWorldTurn, opening } from "./world";

const { stories, steps } = inject("undoStories");
/** For one step. Most random forms are refused, which costs little. */
const TRIES = 12;
const MOST_TURNS = 140;
/** A story can come to a dead end, such as a closed year, so a few more may be needed to play every action. */
const SPARE_STORIES = 8;

/** They keep both the step and its undoing. */
const KEEP_BOTH = ["letters", "ledger"];
/** What the exceptions leave in other reports: numbers that stay used, and corrections that wait to go. */
const LEFT_BEHIND = {
  register: (row) => /^Void/.test(row.remarks ?? ""),
  today: (row) => /^\d+ letters? /.test(row.reason),
};

function everyReport(library) {
  const compared = REPORTS.filter(({ name }) => !KEEP_BOTH.includes(name)).map(({ name }) => {
    const { rows, error } = library.copy.call("report", { report: name });
    expect(library.logs).toEqual([]);
    return [name, rows?.filter((row) => !LEFT_BEHIND[name]?.(row)) ?? error];
  });
  return Object.fromEntries(compared);
}

test("any step and its undoing leave every report as it was, and undoing from the middle leaves Check clean", () => {
  const played = new Map(EVERY_ACTION.filter(({ name }) => name !== "undo").map(({ name }) => [name, 0]));
  const unplayed = () => [...played].filter(([, times]) => times === 0).map(([name]) => name);
  const middle = { done: 0, refused: 0 };

  function story(library, clerk, least) {
    const [taken, told] = [[], []];
    let reports;
    const submit = (action, input) => {
      const answer = library.submit(action, input, { confirm: true });
      expect(library.logs, JSON.stringify([action, input])).toEqual([]);
      if (answer.ok) told.push(`${action} ${JSON.stringify(input)}`);
      return answer;
    };
    const lately = () => told.slice(-12).join("\n");

    function takeStep(action) {
      const before = (reports ??= everyReport(library));
      const isFinal = EVERY_ACTION.find(({ name }) => name === action).undo === "final";
      let [step, isDone] = [];
      for (let tried = 0; tried < TRIES && !isDone; tried++) {
        const done = submit(action, clerk.inputFor(action));
        step = done.step ?? done.scanned?.findLast((line) => line.step)?.step;
        isDone = step || (done.ok && isFinal);
      }
      if (!isDone) return;
      played.set(action, played.get(action) + 1);
      reports = undefined;
      if (!step) return;
      const after = (reports = everyReport(library));
      expect(after.check, lately()).toEqual([]);
      expectStatementsToAgree(library);
      const undoing = submit("undo", { step });
      expect(undoing.error, lately()).toBeUndefined();
      expect(everyReport(library), lately()).toEqual(before);
      expect(submit("undo", { step: undoing.step }).error, lately()).toBeUndefined();
      expect(everyReport(library), lately()).toEqual(after);
      taken.push(step);
    }

    function undoFromTheMiddle() {
      const answer = submit("undo", { step: clerk.any(taken.slice(-15, -1)) });
      middle[answer.ok ? "done" : "refused"]++;
      if (!answer.ok) return expect(library.usage.writes).toBe(0);
      reports = undefined;
      expect(library.problems(), lately()).toEqual([]);
      expectStatementsToAgree(library);
    }

    for (let turn = 0; (taken.length < least || unplayed().length > 0) && turn < MOST_TURNS; turn++) {
      // An action that has not been played comes first, but may need others before it can be.
      const count = taken.length;
      takeStep(clerk.any(unplayed().length > 0 && clerk.random() < 0.85 ? unplayed() : [...played.keys()]));
      if (taken.length > Math.max(2, count) && clerk.random() < 0.25) undoFromTheMiddle();
      if (clerk.random() < 0.06) {
        letTheWorldTurn(library, clerk);
        reports = undefined;
      }
    }
  }

  let begun = 0;
  const law = fc.property(fc.noShrink(fc.infiniteStream(fc.noBias(fc.nat(999_999)))), (stream) => {
    const library = opening();
    story(
      library,
      new RandomClerk(library, () => stream.next().value / 1_000_000),
      begun++ < stories ? steps : 0,
    );
  });
  fc.assert(law, {
    seed: Number(process.env.UNDO_SEED ?? 2026),
    numRuns: stories + SPARE_STORIES,
    endOnFailure: true,
  });
  expect(unplayed()).toEqual([]);
  expect(Math.min(middle.done, middle.refused)).toBeGreaterThan(0);
}, 1_500_000);
