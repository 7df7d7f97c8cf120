// Who is at the requester page. It runs with the owner's rights, so nothing may be read for a visitor but through here.
import type { Need } from "../needs";
import type { Signer } from "../ports";
import type { Records } from "../records";
import { Refusal } from "../refusal";
import { linkIn, linkReads, stillWorks } from "./links";

/** One answer for a stranger and for every kind of bad link, so that it gives nothing away. */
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

export interface Reader {
  readonly email: string;
  /** Goes with whatever else is read for them, and `confirm` must then be called before any of it is used. */
  readonly reads: readonly Need[];
  confirm(records: Records): void;
}

/** By their Workspace account if Google names it, and otherwise by a link. */
export function identify(signer: Signer, account: string, key: unknown): Reader {
  if (account) return { email: account, reads: [], confirm: () => undefined };
  const link = typeof key === "string" ? linkIn(signer, key) : null;
  if (!link) throw new NotKnown();
  return {
    email: link.email,
    reads: linkReads(link),
    confirm(records) {
      if (!stillWorks(records, link)) throw new NotKnown();
    },
  };
}
