// What each screen with a scan box sends, and what it remembers of the answers.
import type { ActionName } from "../../engine/names";
import type { Answer, Done, Values } from "../../engine/protocol";
import type { ShelfAnswer } from "../../library/catalogue/add-shelf";
import type { ScanLine } from "../../library/common/scans";
import type { DeskAnswer } from "../../library/loans/scan";
import type { Progress, StockAnswer } from "../../library/stock/check-stock";
import type { Verdict } from "../../library/stock/withdraw";
import { FINISH } from "../../values/scans";
import { type Errand, ONE_PERSON, type Saved, THREE_PEOPLE } from "./scan-queue";

export type Submit = (sent: {
  action: ActionName;
  input: Values;
  id: string;
  confirm?: boolean;
}) => Promise<Answer<Done>>;

/** A retry gets no details if the first answer was too long to store. `advice` says where to look instead. */
function untold(advice: string): ScanLine[] {
  return [{ is: "refused", words: `The last scans were saved, but the answer was lost. ${advice}` }];
}

async function saved<Told, Kept>(
  sending: Promise<Answer<Done>>,
  read: (answer: Partial<Told>) => Saved<Kept>,
): Promise<Answer<Saved<Kept>>> {
  const answer = await sending;
  return answer.ok ? { ok: true, ...read(answer as object), lettersWaiting: answer.lettersWaiting } : answer;
}

export type Turn = Pick<DeskAnswer, "member" | "justArrived">;

export function atTheDesk(submit: Submit): Errand<Turn> {
  const advice = "Look at the day's transactions, and at the holds to fetch. To lend, scan the card again.";
  return {
    pace: ONE_PERSON,
    start: { member: null, justArrived: false },
    send: (scans, id, turn) =>
      saved<DeskAnswer, Turn>(
        submit({
          action: "scan",
          id,
          input: { scans, member: turn.member?.number, justArrived: turn.justArrived },
        }),
        ({ scanned, member = null, justArrived = false }) => ({
          lines:
            scanned?.filter((line, at) => scans[at] !== FINISH || line.is !== "finished") ?? untold(advice),
          kept: { member, justArrived },
        }),
      ),
  };
}

export interface Shelf {
  readonly location: string;
  /** The accession numbers that have been given since the sidebar was opened. */
  readonly added: readonly string[];
}

export function addingAShelf(submit: Submit): Errand<Shelf> {
  return {
    // Each save is also one request to Open Library, which asks for no more than one a second.
    pace: { freeSaves: 1, spacingMs: 3000 },
    start: { location: "", added: [] },
    send: (isbns, id, shelf) =>
      saved<ShelfAnswer, Shelf>(
        submit({ action: "add-shelf", id, input: { isbns, location: shelf.location }, confirm: true }),
        ({ scanned, added = [] }) => ({
          lines: scanned ?? untold("Look at the end of the Catalogue tab."),
          kept: { ...shelf, added: [...shelf.added, ...added] },
        }),
      ),
  };
}

export function checkingStock(submit: Submit): Errand<Progress | null> {
  return {
    pace: THREE_PEOPLE,
    start: null,
    // A pasted file goes in large lots, for which the answer has only the scans that need a word.
    most: 2000,
    send: (copies, id, before) =>
      saved<StockAnswer, Progress | null>(
        submit({ action: "check-stock", id, input: { copies }, confirm: true }),
        ({ scanned, progress = before }) => ({
          lines: scanned ?? untold("The report “Stock check” has what they found."),
          kept: progress,
        }),
      ),
  };
}

/** Nothing is saved until the pile is withdrawn, from the form. What is kept is its accession numbers. */
export function gatheringAPile(
  ask: (copies: readonly string[]) => Promise<Answer<{ scanned: readonly Verdict[] }>>,
): Errand<readonly string[]> {
  return {
    pace: ONE_PERSON,
    start: [],
    async send(scans, _, before) {
      const answer = await ask(scans);
      if (!answer.ok) return answer;
      const pile = new Set(before);
      const lines = answer.scanned.map(({ copy, ...line }): ScanLine => {
        const isRepeat = copy !== undefined && pile.has(copy);
        if (copy) pile.add(copy);
        return isRepeat ? { is: "doubtful", words: `${copy} is on the pile already.` } : line;
      });
      return { ok: true, lines, kept: [...pile] };
    },
  };
}
