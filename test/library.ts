// A library for story tests: the built script on the stand-in, in memory, already set up.
import { randomUUID } from "node:crypto";
import { expect } from "vitest";
import type { Done, Failure, Values } from "../src/engine/protocol";
import type { Answered, CallName, Sent } from "../src/library/app/calls";
import type { Usage } from "../src/local/google/execution";
import type { GoogleState, SentMail } from "../src/local/google/state";
import { PracticeCopy } from "../src/local/practice-copy";
import { granted, setUpCopy } from "../src/local/set-up-copy";

const OPENING_DAY = "2026-06-01T09:00:00+05:30";
/** Nobody clicks twice in an instant. Without a pause, a story would run into the limit on reads a minute. */
const PAUSE_MS = 5000;

let setUpOnce: GoogleState | undefined;

function newlySetUp(): PracticeCopy {
  const copy = new PracticeCopy({ now: OPENING_DAY });
  if (setUpOnce) copy.google.state = structuredClone(setUpOnce);
  else {
    setUpCopy(copy);
    setUpOnce = structuredClone(copy.google.state);
  }
  copy.now = OPENING_DAY;
  return copy;
}

/** It is in India, and opens on 1 June 2026. */
export class Library {
  /** What the last action cost, its letters aside. */
  usage: Usage;

  constructor(readonly copy = newlySetUp()) {
    this.usage = copy.usage;
  }

  get google(): PracticeCopy["google"] {
    return this.copy.google;
  }

  get mail(): readonly SentMail[] {
    return this.google.state.mailbox.sent;
  }

  /** Sets the clock to 10:00 on a date, or to an instant. */
  on(when: string): this {
    this.copy.now = when.includes("T") ? when : `${when}T10:00:00+05:30`;
    return this;
  }

  as(user: string): this {
    this.copy.user = user;
    return this;
  }

  /** Any call that a screen can make. It must succeed. */
  call<C extends CallName>(name: C, sent: Sent<C>): Extract<Answered<C>, { ok: true }> {
    this.copy.now += PAUSE_MS;
    return granted<object>(this.copy.call(name, sent)) as Extract<Answered<C>, { ok: true }>;
  }

  /** Submits an action, whatever comes of it, and leaves its letters in the outbox. */
  submit(action: string, input: Values = {}, also: { id?: string; confirm?: boolean } = {}): Answered<"do"> {
    this.copy.now += PAUSE_MS;
    const id = also.id ?? randomUUID();
    const answer = this.copy.call("do", { action, input, id, confirm: also.confirm });
    this.usage = this.copy.usage;
    return answer;
  }

  /** The action must succeed. Its letters are sent. */
  do(action: string, input: Values = {}, also: { id?: string; confirm?: boolean } = {}): Done {
    const done = this.submit(action, input, also);
    if (!done.ok)
      throw new Error([`${action} was refused: ${done.error}`, ...this.google.last.logs].join("\n"));
    if (done.lettersWaiting > 0) granted(this.copy.workOffOutbox());
    return done;
  }

  /** The action must be refused even when confirmed, on purpose, and write nothing. */
  refuses(action: string, input: Values, saying: RegExp | string = /./): Failure {
    const answer = this.submit(action, input, { confirm: true });
    if (answer.ok) throw new Error(`${action} went through: ${answer.message}`);
    expect(answer.error).toMatch(saying);
    expect({ logs: this.google.last.logs, writes: this.usage.writes }).toEqual({ logs: [], writes: 0 });
    return answer;
  }

  /** The action must stop to ask, writing nothing, and go through once confirmed. */
  warns(action: string, input: Values, saying: RegExp | string = /./): Done {
    const answer = this.submit(action, input);
    expect(answer).toMatchObject({ needsConfirmation: true, error: expect.stringMatching(saying) });
    expect(this.usage.writes).toBe(0);
    return this.do(action, input, { confirm: true });
  }

  rows(report: string, filters: Values = {}): readonly Values[] {
    return this.call("report", { report, filters }).rows;
  }

  /** The morning run of a date. Afterwards it is 10:00 on that day. */
  morning(date: string): ReturnType<typeof this.copy.fire<"runMorning">> {
    const outcome = this.on(`${date}T06:30:00+05:30`).copy.fire("runMorning");
    this.on(date);
    return outcome;
  }
}
