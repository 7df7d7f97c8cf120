import type { Request } from "./requests";

/** The columns that decide what can be done to a request. */
export const STATE_COLUMNS = [
  "number",
  "title",
  "stage",
  "kind",
  "use",
  "order",
  "copies",
  "copiesReceived",
  "copiesCancelled",
  "copiesBilled",
  "copiesReordered",
  "cataloguedDate",
  "ledger",
  "offers",
  "approval",
] as const;

export type RequestState = Pick<Request, (typeof STATE_COLUMNS)[number]>;
