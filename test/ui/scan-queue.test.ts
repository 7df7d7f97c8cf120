import { expect, test } from "vitest";
import { atTheDesk } from "../../src/ui/scanning/errands";
import { ScanQueue } from "../../src/ui/scanning/scan-queue";

/** A script that takes a second to answer, on a clock that jumps. `whileWaiting` is told of the time that passes. */
function rig(whileWaiting, loses = () => false) {
  const [calls, saved] = [[], new Map()];
  let [now, ids] = [0, 0];
  const pass = async (milliseconds) => {
    await Promise.resolve();
    whileWaiting((now += Math.max(0, milliseconds)));
  };
  async function submit({ input: { scans }, id }) {
    calls.push(now);
    if (!saved.has(id)) saved.set(id, scans);
    await pass(1000);
    const scanned = scans.map((words) => ({ is: "returned", words }));
    return loses(calls.length)
      ? { ok: false, error: "No answer" }
      : { ok: true, scanned, member: null, lettersWaiting: 0 };
  }
  const queue = new ScanQueue(atTheDesk(submit), { newId: () => String(++ids), now: () => now, pause: pass });
  return { queue, calls, saved: () => [...saved.values()].flat() };
}

test("2,000 returns at two a second are each saved once, in order, within 60 reads a minute", async () => {
  const books = Array.from({ length: 2000 }, (_, at) => `B${at}`);
  let scanned = 1;
  const { queue, calls, saved } = rig(
    (now) => {
      const upTo = Math.min(books.length, 1 + Math.floor(now / 500));
      if (upTo > scanned) void queue.add(books.slice(scanned, (scanned = upTo)));
    },
    (call) => call % 17 === 0,
  );
  await queue.add([books[0]]);
  expect([saved(), queue.state.waiting, queue.state.trouble]).toEqual([books, [], null]);
  const busiest = Math.max(
    ...calls.map((start) => calls.filter((at) => at >= start && at < start + 60_000).length),
  );
  expect(2 * busiest).toBeLessThan(50);
});

test("the queue goes on after a retry whose first answer was too long to keep", async () => {
  const send = async () => ({ ok: true, message: "Saved", lettersWaiting: 0, repeated: true });
  const queue = new ScanQueue(atTheDesk(send), { newId: () => "1", now: () => 0, pause: async () => {} });
  await queue.add(["01", "02"]);
  expect(queue.state).toMatchObject({
    waiting: [],
    kept: { member: null },
    done: [{ words: expect.stringContaining("were saved") }],
  });
});
