// The built script on the stand-in for Google, in memory or kept in a folder.
import { NOTHING_SENT, type OutboxRun } from "../engine/letters/outbox";
import { TIME_ALLOWED_MS } from "../engine/perform";
import type { Answer, Outcome } from "../engine/protocol";
import { refuse } from "../engine/refusal";
import type { Answered, CallName, Sent } from "../library/app/calls";
import { requests } from "../library/buying/requests/requests";
import { type BuiltScript, builtScript } from "./built-script";
import type { Usage } from "./google/execution";
import { PersonInDrive } from "./google/person-in-drive";
import { PersonInSheet } from "./google/person-in-sheet";
import { StandIn } from "./google/stand-in";
import { copiedState, newState } from "./google/state";
import { type CopyFacts, DataFolder } from "./storage/data-folder";

export interface CopyOptions {
  /** Where to save the copy. By default it lives only in memory. */
  readonly folder?: string;
  /** The simulated time to start at. By default the clock follows the real time. */
  readonly now?: number | string;
  readonly script?: BuiltScript;
}

interface TriggerAnswers {
  readonly runMorning: Outcome & OutboxRun;
  readonly runOutbox: OutboxRun;
}

const MOST_ROWS_AT_ONCE = 500;

export const LIBRARIAN = "librarian@example.org";

export class PracticeCopy {
  readonly google: StandIn;
  /** The signed-in user. Blank simulates somebody whom Google does not identify. */
  user = LIBRARIAN;
  facts: CopyFacts = { aheadMs: 0, sample: null };
  private readonly folder: DataFolder | undefined;
  private followsRealTime = true;
  private isHeld = false;

  constructor({ folder, now, script = builtScript() }: CopyOptions = {}) {
    this.google = new StandIn(script);
    this.folder = folder === undefined ? undefined : new DataFolder(folder);
    if (now !== undefined) this.now = now;
  }

  /** In milliseconds since 1970. Once set, the clock advances only by the modelled time of script calls. */
  get now(): number {
    return this.google.now;
  }

  set now(instant: number | string) {
    const milliseconds = new Date(instant).getTime();
    if (Number.isNaN(milliseconds)) throw new Error(`${instant} is not an instant.`);
    this.google.now = milliseconds;
    this.followsRealTime = false;
  }

  /** What the last execution cost. */
  get usage(): Usage {
    return this.google.last.usage;
  }

  get drive(): PersonInDrive {
    return new PersonInDrive(this.google);
  }

  tab(title: string): PersonInSheet {
    return new PersonInSheet(this.google, title);
  }

  /** Puts the clock forward. One that follows the real time stays that far ahead of it. */
  skipTo(instant: number): void {
    if (this.followsRealTime) this.facts.aheadMs = Math.max(this.facts.aheadMs, instant - Date.now());
    this.google.now = Math.max(this.google.now, instant);
  }

  /** Calls a top-level function as google.script.run does, and throws what its failure handler would get. */
  run(name: string, ...values: unknown[]): unknown {
    return this.executing(() => this.google.run(this.user, name, values));
  }

  call<C extends CallName>(name: C, sent: Sent<C>): Answered<C> {
    return JSON.parse(this.run("call", name, JSON.stringify(sent)) as string) as Answered<C>;
  }

  /** Calls a top-level function from the requester page. `account` is blank for an outside visitor. */
  visit(account: string, name: string, ...values: unknown[]): unknown {
    return this.executing(() => this.google.visit(LIBRARIAN, account, name, values));
  }

  /** The requester page, as its address serves it. */
  serve(account: string, parameter: Readonly<Record<string, string>>): string {
    return this.executing(() => this.google.serve(LIBRARIAN, account, parameter)) as string;
  }

  /** Fires an installed trigger, as its owner. Of several people's, `owner` says whose. */
  fire<H extends keyof TriggerAnswers>(handler: H, owner?: string): { ok: true } & TriggerAnswers[H] {
    const reply = this.executing(() => {
      const trigger = this.google.state.triggers.find(
        (one) => one.handler === handler && (owner ?? one.owner) === one.owner,
      );
      return this.google.fire(
        trigger ?? refuse(`No trigger for ${handler} is installed. Set the workbook up.`),
      );
    });
    return JSON.parse(reply as string) as { ok: true } & TriggerAnswers[H];
  }

  /** Sends all the letters that can go, running again if a run used all its time. Adds to `soFar`. */
  workOffOutbox(soFar = NOTHING_SENT): Answer<OutboxRun> {
    const run = this.call("sendLetters", {});
    if (!run.ok) return run;
    const all = {
      sent: soFar.sent + run.sent,
      toPrint: soFar.toPrint + run.toPrint,
      samples: soFar.samples + run.samples,
      stuck: soFar.stuck + run.stuck,
    };
    const mayBeMore = this.usage.modelledMs >= TIME_ALLOWED_MS && this.usage.writes > 0;
    return mayBeMore ? this.workOffOutbox(all) : { ok: true, ...all };
  }

  /**
   * Fires the frequent trigger, as Google would within minutes. Skipped for a large library, where updating
   * the status sheet would slow every command; the morning run updates it instead.
   */
  letMinutesPass(): void {
    this.together(() => {
      const { tabs, triggers } = this.google.state;
      const rows = tabs.find(({ id }) => id === requests.id)?.rows.length ?? 0;
      if (rows > MOST_ROWS_AT_ONCE || !triggers.some(({ handler }) => handler === "runOutbox")) return;
      try {
        this.fire("runOutbox");
      } catch {
        // On Google a trigger's failure goes to its owner, and not to whoever has just saved something.
      }
    });
  }

  /** File > Make a copy, into memory: of this workbook, or of the one in Drive that has this name. */
  copyWorkbook(name?: string): PracticeCopy {
    const copy = new PracticeCopy({ now: this.now, script: this.google.script });
    copy.google.state = this.together(() =>
      copiedState(this.google.state, name && this.drive.named(name).id),
    );
    return copy;
  }

  /**
   * Locks and loads the folder, runs the work, and saves once at the end, unless the work throws. Any direct
   * access to a saved copy's tabs or files must go inside this.
   */
  together<T>(work: () => T): T {
    const { folder } = this;
    if (this.isHeld) return work();
    this.isHeld = true;
    try {
      if (folder) return folder.holding(() => this.keptIn(folder, work));
      this.catchUp();
      return work();
    } finally {
      this.isHeld = false;
    }
  }

  private keptIn<T>(folder: DataFolder, work: () => T): T {
    const kept = folder.readIfChanged();
    if (kept) [this.google.state, this.facts] = [kept.state, kept.facts];
    this.catchUp();
    try {
      const result = work();
      folder.write({ state: this.google.state, facts: this.facts });
      return result;
    } catch (error) {
      folder.forget();
      this.google.state = newState();
      throw error;
    }
  }

  private catchUp(): void {
    if (this.followsRealTime) this.google.now = Math.max(this.google.now, Date.now() + this.facts.aheadMs);
  }

  /** Runs the script and saves even if it throws, since on Google its earlier writes would stand. */
  private executing(execute: () => unknown): unknown {
    const ending = this.together(() => {
      try {
        return { reply: execute() };
      } catch (error) {
        return { error };
      }
    });
    if ("error" in ending) throw ending.error;
    return ending.reply;
  }
}
