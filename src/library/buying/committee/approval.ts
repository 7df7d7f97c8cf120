import * as field from "../../../engine/fields";
import { defineSettings, type HasSettings, setting } from "../../../engine/settings";
import type { Request } from "../requests/requests";
import { BEFORE_ORDER } from "../requests/stages";

export const committeeSettings = defineSettings("Selection committee", {
  committeeApproval: setting(
    field.flag("Requests need the committee's approval", {
      help: "An official request then gets no enquiry, agent or order until it is approved.",
    }),
    false,
  ),
});

export const APPROVAL = ["stage", "kind", "use", "approval"] as const;

type Approval = Pick<Request, (typeof APPROVAL)[number]>;

/** True for an official request that is still to be ordered and is not approved, even if deferred. */
export function isPending({ stage, kind, use, approval }: Approval): boolean {
  return use === "official" && kind !== "gift" && approval !== "approved" && BEFORE_ORDER.includes(stage);
}

export function awaitsCommittee(request: Approval, library: HasSettings): boolean {
  return isPending(request) && library.settings(committeeSettings).committeeApproval;
}
