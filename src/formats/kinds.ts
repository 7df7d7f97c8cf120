import { listed } from "../values/text";
import { type Grid, likeliestHeadings } from "./grid";
import { headingsIn } from "./headings";
import type { Kind } from "./kind";
import { agentKind } from "./kinds/agents";
import { billKind } from "./kinds/bills";
import { copyKind } from "./kinds/copies";
import { fundKind } from "./kinds/funds";
import { memberKind } from "./kinds/members";
import { quotationKind } from "./kinds/quotations";
import { rateKind } from "./kinds/rates";
import { replyKind } from "./kinds/replies";
import { requestKind } from "./kinds/requests";
import { subscriptionKind } from "./kinds/subscriptions";
import { giveUp } from "./unreadable-file";

export const KINDS: readonly Kind[] = [
  requestKind,
  copyKind,
  agentKind,
  fundKind,
  rateKind,
  quotationKind,
  replyKind,
  billKind,
  subscriptionKind,
  memberKind,
];

export function kindNamed(name: string): Kind {
  return (
    KINDS.find((kind) => kind.name === name) ??
    giveUp(`Shelfward cannot import ${name}. It imports ${listed(KINDS.map((kind) => kind.name))}.`)
  );
}

/** Another kind whose headings match the table clearly better than the chosen kind's, if there is one. */
export function likelierKind(grid: Grid, chosen: Kind): Kind | undefined {
  const known = (kind: Kind): number =>
    likeliestHeadings(grid.rows, (cells) => headingsIn(kind, cells))?.known ?? 0;
  const [best] = KINDS.map((kind) => ({ kind, fit: known(kind) })).sort((a, b) => b.fit - a.fit);
  return best && best.fit > known(chosen) + 1 ? best.kind : undefined;
}
