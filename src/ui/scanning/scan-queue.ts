// Scans on their way to the script. A queue outlives its screen, so that opening a form loses none.
import type { Answer } from "../../engine/protocol";
import type { ScanLine } from "../../library/common/scans";
import { MOST_SCANS } from "../../values/scans";

const MINUTE_MS = 60_000;
const RETRY_MS = 5000;
const LINES_KEPT = 200;

/** Google allows a user 60 reads a minute, and a save takes two. Beyond the free ones, saves are spaced out. */
export interface Pace {
  readonly freeSaves: number;
  readonly spacingMs: number;
}

export const ONE_PERSON: Pace = { freeSaves: 8, spacingMs: 4000 };
/** Three people who share one account, with a few reads a minute to spare. */
export const THREE_PEOPLE: Pace = { freeSaves: 1, spacingMs: 8000 };

export interface Saved<Kept> {
  readonly lines: readonly ScanLine<string>[];
  readonly kept: Kept;
  readonly lettersWaiting?: number;
}

/** What one kind of scanning does with its scans. `Kept` is what it remembers from one save to the next. */
export interface Errand<Kept> {
  readonly pace: Pace;
  readonly start: Kept;
  /** How many scans go in one save. By default, 50. */
  readonly most?: number;
  send(scans: readonly string[], id: string, kept: Kept): Promise<Answer<Saved<Kept>>>;
}

export interface Wires {
  readonly newId: () => string;
  readonly now: () => number;
  readonly pause: (milliseconds: number) => Promise<void>;
}

export interface QueueState<Kept> {
  readonly waiting: readonly string[];
  /** The latest first. */
  readonly done: readonly (ScanLine<string> & { readonly key: number })[];
  readonly kept: Kept;
  /** Why the waiting scans have not been saved. */
  readonly trouble: string | null;
}

export class ScanQueue<Kept> {
  state: QueueState<Kept>;
  onChange: ((state: QueueState<Kept>) => void) | null = null;
  /** Called once the queue is empty, if any scan has written a notice. */
  onLetters: (() => void) | null = null;
  private saves: number[] = [];
  private working: Promise<void> | null = null;

  constructor(
    private readonly errand: Errand<Kept>,
    private readonly wires: Wires,
  ) {
    this.state = { waiting: [], done: [], kept: errand.start, trouble: null };
  }

  /** Queues scans, and resolves when all are saved. With no codes, it makes one save of none. */
  add(codes: readonly string[] = []): Promise<void> {
    this.set({ waiting: this.state.waiting.concat(codes) });
    return (this.working ??= this.work());
  }

  /** Changes what is remembered. A save that is on its way will answer with what it was sent. */
  keep(kept: Kept, done = this.state.done): void {
    this.set({ kept, done });
  }

  private set(changes: Partial<QueueState<Kept>>): void {
    this.state = { ...this.state, ...changes };
    this.onChange?.(this.state);
  }

  private async rest(): Promise<void> {
    const [{ now, pause }, { freeSaves, spacingMs }] = [this.wires, this.errand.pace];
    this.saves = this.saves.filter((at) => at > now() - MINUTE_MS);
    if (this.saves.length >= freeSaves) await pause(Math.max(...this.saves) + spacingMs - now());
    this.saves.push(now());
  }

  /** Retries until it succeeds, always with the same submission id, so that no scan is applied twice. */
  private async save(scans: readonly string[]): Promise<Saved<Kept>> {
    const id = this.wires.newId();
    for (;;) {
      const answer = await this.errand.send(scans, id, this.state.kept);
      if (answer.ok) return answer;
      this.set({ trouble: answer.error });
      await this.wires.pause(Math.max(RETRY_MS, this.errand.pace.spacingMs));
    }
  }

  private async work(): Promise<void> {
    let hasLetters = false;
    do {
      await this.rest();
      const scans = this.state.waiting.slice(0, this.errand.most ?? MOST_SCANS);
      const { lines, kept, lettersWaiting = 0 } = await this.save(scans);
      const last = this.state.done[0]?.key ?? 0;
      const numbered = lines.map((line, at) => ({ ...line, key: last + at + 1 }));
      hasLetters ||= lettersWaiting > 0;
      this.set({
        waiting: this.state.waiting.slice(scans.length),
        done: [...numbered.reverse(), ...this.state.done].slice(0, LINES_KEPT),
        kept,
        trouble: null,
      });
    } while (this.state.waiting.length > 0);
    this.working = null;
    if (hasLetters) this.onLetters?.();
  }
}
