// Conditions that block a transition even in the right stage. Each has a reason, worded to follow the
// request's name in a refusal.
import type { HasSettings } from "../../../engine/settings";
import { awaitsCommittee } from "../committee/approval";
import type { RequestState } from "./request-state";
import { copiesLeftOver, copiesUnbilled } from "./requests";

export type Bar = readonly [applies: (request: RequestState, library: HasSettings) => boolean, why: string];

export const notRecommended: Bar = [
  (r) => r.kind !== "recommended",
  "is here on approval, so it needs no enquiry. Choose its agent instead",
];
export const personal: Bar = [
  (r) => r.use === "personal",
  "is a personal purchase, which never enters the catalogue",
];
export const nothingCame: Bar = [(r) => r.copiesReceived === 0, "has had no copy received. Receive it first"];
export const noAgent: Bar = [
  (r) => r.kind === "gift" || r.use === "personal",
  "is a gift, or has no copy in the catalogue. Undo its receipt instead",
];
export const noRest: Bar = [
  (r) => copiesLeftOver(r) === 0,
  "has no cancelled copies that are still to be ordered again. Cancel what is due first",
];
export const gift: Bar = [(r) => r.kind === "gift", "is a gift, which has no bill"];
export const notGift: Bar = [(r) => r.kind !== "gift", "is not a gift"];
export const allBilled: Bar = [
  (r) => r.order !== null && copiesUnbilled(r) === 0,
  "has had all its copies billed. Correct or void the earlier bill if that was wrong, or make this one supplementary",
];
export const unbilled: Bar = [(r) => r.ledger !== 3, "has not been billed in full. Enter its bill first"];

export const unapproved: Bar = [
  awaitsCommittee,
  "has not been approved by the selection committee. Put it on the next agenda",
];
export const noFund: Bar = [
  (r) => r.use === "personal" || r.kind === "gift",
  "is a gift or a personal purchase, which no fund pays for",
];
export const noOffer: Bar = [(r) => r.offers === 0, "has had no offer. Record one first"];
export const billed: Bar = [
  (r) => r.ledger >= 2,
  "has been billed in full, or is free, so it needs no advance",
];

/** Unlike `allBilled`, this counts cancelled copies, which may yet come late. */
export const everyCopyBilled: Bar = [(r) => r.copiesBilled >= r.copies, allBilled[1]];
