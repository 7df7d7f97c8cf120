// One thing that Shelfward takes to be true of Google, put to the test.
import type { Ports, Sheets } from "../../../engine/ports";
import type { Records } from "../../../engine/records";

/** The scratch files are made when they are first asked for. */
export interface Bench {
  readonly ports: Ports;
  readonly user: string;
  readonly sheets: () => Sheets;
  readonly folder: () => string;
  /** The library's settings and facts, which no check may put in its note. */
  readonly records: () => Records;
}

/** It fails by throwing, and may answer with a note. */
export type Check = (bench: Bench) => unknown;
export type Checks = Readonly<Record<string, Check>>;

export class Skipped extends Error {}

export function demand(holds: unknown, otherwise: string): void {
  if (!holds) throw new Error(otherwise);
}

export function demandSame(found: unknown, wanted: unknown): void {
  demand(JSON.stringify(found) === JSON.stringify(wanted), `Got ${JSON.stringify(found)}`);
}
