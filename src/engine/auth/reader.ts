// Identifies the visitor of the requester page. The page runs with the owner's rights, so every read made for
// a visitor must go through this check.
import type { Need } from "../needs";
import type { Ports } from "../ports";
import type { Records } from "../records";
import { Refusal } from "../refusal";
import { readMirror } from "../safeguards/mirror";
import { type Link, linkIn, linkReads, stillWorks } from "./links";

/** Strangers and all kinds of bad link get the same message, so that it reveals nothing. */
export class NotKnown extends Refusal {
  constructor() {
    super([
      {
        message:
          "This page opens from the link in a recent e-mail from the library. If yours no longer works, ask the library for a new one.",
      },
    ]);
  }
}

/** The desk comes first: visitors have had their share of this minute, or the workbook is busy. */
export class MustWait extends Refusal {
  constructor() {
    super([{ message: "The library's page is busy just now. Please wait a minute, and try again." }]);
  }
}

export interface Reader {
  readonly email: string;
  /** Absent if they are known by their account. */
  readonly link?: Link;
  /** Add these to the visitor's other reads, then call `confirm` before using anything that was read. */
  readonly reads: readonly Need[];
  confirm(records: Records): void;
}

/** No place on Earth is further behind UTC. */
const LATEST_ZONE_MS = 12 * 3_600_000;

/** Today, by the zone in the mirror, so that an expired link costs no read. Failing that, the earliest it can be. */
function todayWithoutReading({ properties, clock }: Ports): string {
  const zone = readMirror(properties)?.library.zone;
  const now = zone ? clock.now(zone) : new Date(clock.milliseconds() - LATEST_ZONE_MS).toISOString();
  return now.slice(0, 10);
}

/** Identifies a reader by their Workspace account if Google gives it, and otherwise by a signed link. */
export function identify(ports: Ports, account: string, key: unknown): Reader {
  if (account) return { email: account, reads: [], confirm: () => undefined };
  const link = typeof key === "string" ? linkIn(ports.signer, key) : null;
  if (!link || link.lastDay < todayWithoutReading(ports)) throw new NotKnown();
  return {
    email: link.email,
    link,
    reads: linkReads(link),
    confirm(records) {
      if (!stillWorks(records, link)) throw new NotKnown();
    },
  };
}
