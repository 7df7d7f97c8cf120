// Getting to requests by their numbers, or by selecting their rows.
import type { CallContext } from "../../../engine/call-context";
import { MOST_AT_ONCE } from "../../../engine/input";
import type { ActionName } from "../../../engine/names";
import { type Need, rowsAt, rowsWith } from "../../../engine/needs";
import { rememberedLayout } from "../../../engine/storage/layout";
import { read } from "../../../engine/storage/load";
import type { Table } from "../../../engine/table";
import { present, unique } from "../../../values/lists";
import { byNumber, joined } from "../../../values/text";
import { archived } from "../../buying/archive/archived";
import { requests } from "../../buying/requests/requests";
import { TRANSITION_NAMES, TRANSITIONS } from "../../buying/requests/stage-table";
import { type Stage, STAGES, type Waiting } from "../../buying/requests/stages";
import { offeredNow } from "../../buying/requests/transitions";
import { copies } from "../../catalogue/copies";

/** A request as a list shows it. */
export interface Listed {
  readonly number: string;
  readonly title: string;
  readonly detail: string;
  readonly stage: string;
  readonly waitingFor: Waiting;
}

export interface Found extends Listed {
  /** The names of the actions that are allowed on it now. */
  readonly allowed: readonly string[];
}

export interface FoundList {
  readonly found: readonly Found[];
  /** The actions that take many at once, the likeliest first. Each takes `{ requests: [...] }`. */
  readonly actions: readonly { readonly action: ActionName; readonly label: string }[];
}

/** The stage name and whom the request waits for. Pass no stage for an archived request. */
export function standingOf(stage?: Stage): Pick<Listed, "stage" | "waitingFor"> {
  return stage
    ? { stage: STAGES[stage].name, waitingFor: STAGES[stage].waitingFor }
    : { stage: "Archived", waitingFor: "nobody" };
}

export function listedAs(
  request: Pick<Listed, "number" | "title"> & { authors?: string | null; requester?: string | null },
  stage?: Stage,
): Listed {
  const { number, title, authors, requester } = request;
  return {
    number,
    title,
    detail: joined([authors, requester && `for ${requester}`], " · "),
    ...standingOf(stage),
  };
}

export function several(context: CallContext, numbers: readonly string[]): FoundList {
  const records = read(context, [
    rowsWith(requests, "number", numbers),
    rowsWith(archived, "number", numbers),
  ]);
  const found = [
    ...records
      .readable(requests)
      .map((one) => ({ ...listedAs(one, one.stage), allowed: offeredNow(one, records) })),
    ...records.readable(archived).map((one) => ({ ...listedAs(one), allowed: [] })),
  ];
  return {
    found: found.sort((a, b) => byNumber(a.number, b.number)).slice(0, MOST_AT_ONCE),
    actions: TRANSITION_NAMES.filter((name) => !TRANSITIONS[name].single).map((action) => ({
      action,
      label: TRANSITIONS[action].label,
    })),
  };
}

export interface Selection {
  /** A fingerprint of the selection, which the caller sends back to learn whether it has changed. */
  readonly mark: string;
  /** The requests that the selected rows are about. Absent if the selection has not changed. */
  readonly requests?: readonly string[];
}

/** The tabs whose rows lead to a request, and the column that names it. */
const LEADS: readonly (readonly [Table, string])[] = [
  [requests, "number"],
  [archived, "number"],
  [copies, "request"],
];

/** The sidebar asks every few seconds, so table data is read only when the selection has changed. */
export function selection(context: CallContext, known: string | undefined): Selection {
  const selected = context.ports.windows.selection(MOST_AT_ONCE);
  const mark = JSON.stringify(selected);
  if (known === undefined || mark === known) return { mark };
  const layout = rememberedLayout(context);
  const [table, column] = LEADS.find(([one]) => layout?.[one.name]?.id === selected?.tabId) ?? [];
  if (!selected || !table || !column || selected.rows.length > MOST_AT_ONCE) return { mark, requests: [] };
  const need: Need = rowsAt(table, selected.rows);
  const rows = read(context, [need]).readable(table as Table<Record<string, string | null>>);
  return { mark, requests: unique(present(rows.map((row) => row[column]))) };
}
