import type { ActionName } from "../../engine/names";
import type { Answer, Done, Values } from "../../engine/protocol";
import { addDays, type Day } from "../../values/days";
import { DAY_MS } from "../google/allowances";
import type { PracticeCopy } from "../practice-copy";
import { granted } from "../set-up-copy";

const PAUSE_MS = 20_000;

export function todayIn(copy: PracticeCopy): Day {
  return new Date(copy.now).toLocaleDateString("sv", { timeZone: "Asia/Kolkata" }) as Day;
}

/** Plays a member of staff's actions on past dates, to build a sample. */
export class Player {
  readonly lastDay: Day;
  private readonly end: number;

  constructor(private readonly copy: PracticeCopy) {
    this.end = copy.now;
    this.lastDay = todayIn(copy);
  }

  /** Sets the clock to the morning of the day that is `days` before the last. */
  goBack(days: number): void {
    const start = Date.parse(`${addDays(this.lastDay, -days)}T00:00:00+05:30`);
    // On the last day, start early enough that the work ends before the real current time.
    this.copy.now = days > 0 ? start + DAY_MS * 0.4 : Math.max(start, this.end - 10 * PAUSE_MS);
  }

  do(action: ActionName, input: Values): Done {
    this.copy.now += PAUSE_MS;
    const done = granted(this.copy.call("do", { action, input }));
    if (done.lettersWaiting > 0) granted(this.copy.workOffOutbox());
    return done;
  }

  /** As a reader, on the requester page. */
  suggest(account: string, input: Values): void {
    granted(
      JSON.parse(
        this.copy.visit(account, "visit", "suggest", JSON.stringify({ input, id: input.title })) as string,
      ) as Answer<object>,
    );
  }

  morning(): void {
    this.copy.fire("runMorning");
  }

  finish(): void {
    this.copy.now = this.end;
  }
}
