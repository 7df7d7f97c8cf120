// Finds a card by its name, or by the rows that are selected in the workbook.
import type { CallContext } from "../../engine/call-context";
import { MOST_AT_ONCE } from "../../engine/input";
import { rowsAt } from "../../engine/needs";
import { refuse } from "../../engine/refusal";
import { rememberedLayout } from "../../engine/storage/layout";
import { read } from "../../engine/storage/load";
import { present, unique } from "../../values/lists";
import type { Card } from "../common/cards";
import type { CardName } from "../common/protocol";
import { CARD_KINDS } from "./areas";

/** Every card has a button that undoes the latest step on its record, if that is one that can be undone. */
export function showCard(context: CallContext, sent: CardName | { readonly request: string }): Card {
  const { kind, key } = "request" in sent ? { kind: "request", key: sent.request } : sent;
  const card = (
    CARD_KINDS.find((one) => one.kind === kind) ?? refuse(`There is no card for a ${kind}.`)
  ).show(context, key);
  const undo = card.timeline.filter(({ fate }) => !fate).pop()?.undo;
  return { ...card, steps: present([...card.steps, undo]) };
}

export interface Selection {
  /** A fingerprint of the selection, which the caller sends back to learn whether it has changed. */
  readonly mark: string;
  /** The requests that the selected rows are about. Absent if the selection has not changed. */
  readonly requests?: readonly string[];
  /** The card of any other kind of record, if the rows are about just one. */
  readonly card?: CardName;
}

/** The sidebar asks every few seconds, so table data is read only when the selection has changed. */
export function selection(context: CallContext, known: string | undefined): Selection {
  const selected = context.ports.windows.selection(MOST_AT_ONCE);
  const mark = JSON.stringify(selected);
  if (known === undefined || mark === known) return { mark };
  const layout = rememberedLayout(context);
  const found = CARD_KINDS.flatMap(({ kind, leads }) => leads.map((lead) => ({ kind, lead }))).find(
    ({ lead }) => layout?.[lead.table.name]?.id === selected?.tabId,
  );
  if (!selected || !found || selected.rows.length > MOST_AT_ONCE) return { mark, requests: [] };
  const { kind, lead } = found;
  const rows = read(context, [rowsAt(lead.table, selected.rows)]).readable(lead.table);
  const keys = unique(present(rows.map((row) => lead.key(row))));
  if (kind === "request") return { mark, requests: keys };
  const [key, second] = keys;
  return { mark, requests: [], card: key && !second ? { kind, key } : undefined };
}
