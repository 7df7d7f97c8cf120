export type Reply = "CONF" | "MPR" | "NPUB" | "DESP" | "REOR" | "OP" | "CAN";

export const REPLIES = new Map<Reply, string>([
  ["CONF", "Confirmed"],
  ["MPR", "More particulars needed"],
  ["NPUB", "Not yet published"],
  ["DESP", "Despatched"],
  ["REOR", "Agent is reordering"],
  ["OP", "Out of print or stock"],
  ["CAN", "Cancelled"],
]);

export function pausesReminders(reply: Reply | null): boolean {
  return reply === "MPR" || reply === "NPUB" || reply === "DESP" || reply === "REOR";
}
