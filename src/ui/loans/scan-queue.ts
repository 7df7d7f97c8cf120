// Scans on their way to the script. The queue outlives its screen, so that opening a form loses none.
import type { Answer, Done, Values } from "../../engine/protocol";
import type { AtTheDesk, DeskAnswer, Scanned } from "../../library/loans/scan";
import { FINISH, MOST_SCANS } from "../../values/scans";

/** Google allows a user 60 reads a minute, and a save takes two. Beyond this many, saves are spaced out. */
const FREE_SAVES = 8;
const SPACING_MS = 4000;
const MINUTE_MS = 60_000;
const RETRY_MS = 5000;
const LINES_KEPT = 200;

/** Shown if a retry returns no details, which happens when the first answer was too long to store. */
const UNTOLD: DeskAnswer = {
  scanned: [
    {
      is: "refused",
      words:
        "The last scans were saved, but the answer was lost. Look at the day's transactions, and at the holds to fetch. To lend, scan the card again.",
    },
  ],
  member: null,
  justArrived: false,
};

export interface DeskState {
  readonly waiting: readonly string[];
  /** The latest first. */
  readonly done: readonly (Scanned & { readonly key: number })[];
  readonly member: AtTheDesk | null;
  /** Why the waiting scans have not been saved. */
  readonly trouble: string | null;
}

interface Wires {
  readonly send: (input: Values, id: string) => Promise<Answer<Done>>;
  readonly newId: () => string;
  readonly now: () => number;
  readonly pause: (milliseconds: number) => Promise<void>;
}

export class ScanQueue {
  state: DeskState = { waiting: [], done: [], member: null, trouble: null };
  onChange: ((state: DeskState) => void) | null = null;
  /** Called once the queue is empty, if any scan has written a notice. */
  onLetters: (() => void) | null = null;
  private justArrived = false;
  private saves: number[] = [];
  private working: Promise<void> | null = null;

  constructor(private readonly wires: Wires) {}

  /** Queues scans, and resolves when all are saved. With no codes, only reloads the member at the desk. */
  add(...codes: string[]): Promise<void> {
    this.set({ waiting: [...this.state.waiting, ...codes] });
    return (this.working ??= this.work());
  }

  private set(changes: Partial<DeskState>): void {
    this.state = { ...this.state, ...changes };
    this.onChange?.(this.state);
  }

  private async rest(): Promise<void> {
    const { now, pause } = this.wires;
    this.saves = this.saves.filter((at) => at > now() - MINUTE_MS);
    if (this.saves.length >= FREE_SAVES) await pause(Math.max(...this.saves) + SPACING_MS - now());
    this.saves.push(now());
  }

  /** Retries until it succeeds, always with the same submission id, so that no scan is applied twice. */
  private async save(scans: readonly string[]): Promise<Done & DeskAnswer> {
    const input = { scans, member: this.state.member?.number, justArrived: this.justArrived };
    const id = this.wires.newId();
    for (;;) {
      const answer = await this.wires.send(input, id);
      if (answer.ok) return { ...UNTOLD, ...answer };
      this.set({ trouble: answer.error });
      await this.wires.pause(RETRY_MS);
    }
  }

  private async work(): Promise<void> {
    let hasLetters = false;
    do {
      await this.rest();
      const scans = this.state.waiting.slice(0, MOST_SCANS);
      const { scanned, member, justArrived, lettersWaiting } = await this.save(scans);
      const last = this.state.done[0]?.key ?? 0;
      const lines = scanned
        .map((line, at) => ({ ...line, key: last + at + 1 }))
        .filter((line, at) => scans[at] !== FINISH || line.is !== "finished");
      this.justArrived = justArrived;
      hasLetters ||= lettersWaiting > 0;
      this.set({
        waiting: this.state.waiting.slice(scans.length),
        done: [...lines.reverse(), ...this.state.done].slice(0, LINES_KEPT),
        member,
        trouble: null,
      });
    } while (this.state.waiting.length > 0);
    this.working = null;
    if (hasLetters) this.onLetters?.();
  }
}
