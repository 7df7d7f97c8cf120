export type Verdict = "approved" | "rejected" | "deferred";

export const VERDICTS = new Map<Verdict, string>([
  ["approved", "Approved"],
  ["rejected", "Rejected"],
  ["deferred", "Deferred"],
]);
