// A large stock check through the built script, with the screens' own queues and the stand-in's limits a minute.
import { expect, test } from "vitest";
import { checkingStock } from "../../src/ui/scanning/errands";
import { ScanQueue } from "../../src/ui/scanning/scan-queue";
import { catalogueLibrary } from "../cataloguing";

const COPIES = 20_000;
const BY_HAND = 300;
const ROUND_TRIP_MS = 1000;

test("20,000 copies, the last of them scanned by three people on one account, stay within the limits a minute", async () => {
  const library = catalogueLibrary({ spoilt: true });
  const { copy } = library;
  const numbers = Array.from({ length: COPIES }, (_, at) => `C${at}`);
  copy.tab("Catalogue").appendRows(numbers.map((number) => [number, `Sample ${number}`]));
  library.do("start-stock-check");
  library.do("check-stock", { copies: numbers.slice(0, -BY_HAND - 10) });
  copy.now += 60_000;

  // The clock jumps to whoever is next to wake.
  const [sleepers, reads] = [[], []];
  const pause = (milliseconds) => new Promise((wake) => sleepers.push({ at: copy.now + milliseconds, wake }));
  let ids = 0;
  async function submit(sent) {
    await pause(ROUND_TRIP_MS);
    const answer = copy.call("do", sent);
    expect([answer.error, copy.usage.reads, copy.usage.writes]).toEqual([undefined, 2, 1]);
    expect(copy.usage.modelledMs).toBeLessThan(1300);
    reads.push(copy.now, copy.now);
    return answer;
  }
  const queues = [0, 1, 2].map(
    () => new ScanQueue(checkingStock(submit), { newId: () => String(++ids), now: () => copy.now, pause }),
  );
  async function scanShelves(queue, person) {
    for (const number of numbers.slice(-BY_HAND).filter((_, at) => at % 3 === person)) {
      void queue.add([number]);
      await pause(1000);
    }
  }
  void Promise.all(queues.map(scanShelves));
  do {
    const next = sleepers.sort((a, b) => a.at - b.at).shift();
    copy.now = Math.max(copy.now, next.at);
    next.wake();
    await new Promise((settled) => setImmediate(settled));
  } while (sleepers.length > 0);

  const busiest = Math.max(
    ...reads.map((start) => reads.filter((at) => at >= start && at < start + 60_000).length),
  );
  expect(busiest).toBeLessThanOrEqual(50);
  expect(Math.max(...queues.map(({ state }) => state.kept.scanned))).toBe(COPIES - 10);
  expect(library.do("finish-stock-check").message).toContain("10 missing and 19990 seen");
});
