// For reports that look back: some columns of every request, whether it is live or archived.
import { type Need, skim } from "../../../engine/needs";
import type { Records } from "../../../engine/records";
import { codeKey } from "../../../values/text";
import { type Request, requests } from "../requests/requests";
import { archived, packedRequests, unpacked } from "./archived";

export interface EveryRequest<R> {
  readonly reads: readonly Need[];
  /** Archived requests come before live ones. */
  rows(records: Records): R[];
}

export function everyRequest<K extends keyof Request>(columns: readonly K[]): EveryRequest<Pick<Request, K>> {
  const live = skim(requests, columns);
  return {
    reads: [live, packedRequests],
    rows: (records) => [
      ...records.skimAll(packedRequests).map((kept) => unpacked(records, kept, columns)),
      ...records.skimAll(live),
    ],
  };
}

export function finderOf<R extends { readonly number: string }>(
  rows: readonly R[],
): (number: string) => R | undefined {
  const byNumber = new Map(rows.map((row) => [codeKey(row.number), row]));
  return (number) => byNumber.get(codeKey(number));
}

export const titleReads = [skim(archived, ["number", "title"]), skim(requests, ["number", "title"])];

export function titleFinder(records: Records): (number: string) => string | undefined {
  const find = finderOf(titleReads.flatMap((titles) => records.skim(titles)));
  return (number) => find(number)?.title;
}
