// Lists the areas of the library, and merges what they declare.
import { agentsArea } from "../agents/area";
import { buyingArea } from "../buying/area";
import { catalogueArea } from "../catalogue/area";
import { commonArea } from "../common/area";
import type { Area } from "../common/declaration";
import "../common/protocol";
import { fundsArea } from "../funds/area";
import { loansArea } from "../loans/area";
import { serialsArea } from "../serials/area";
import { stockArea } from "../stock/area";
import { appArea } from "./area";
import { inDisplayOrder, LIST_ORDER, SETTING_ORDER, TAB_ORDER, TODAY_ORDER } from "./display-order";
import "./names";

/** In the order in which they depend on each other: an area imports only from those before it. */
export const AREAS: readonly Area[] = [
  commonArea,
  agentsArea,
  fundsArea,
  catalogueArea,
  buyingArea,
  serialsArea,
  loansArea,
  stockArea,
  appArea,
];

export const TABLES = inDisplayOrder(
  AREAS.flatMap((area) => area.tables ?? []),
  TAB_ORDER,
  (table) => table.name,
);

export const SETTING_GROUPS = inDisplayOrder(
  AREAS.flatMap((area) => area.settings ?? []),
  SETTING_ORDER,
  (group) => group.heading,
);

export const LISTS = inDisplayOrder(
  AREAS.flatMap((area) => area.lists ?? []),
  LIST_ORDER,
  (list) => list.name,
);

export const TODAY_PARTS = inDisplayOrder(
  AREAS.flatMap((area) => area.today ?? []),
  TODAY_ORDER,
  (part) => part.name,
);

export const CARD_KINDS = AREAS.flatMap((area) => area.cards ?? []);

export const CHECKS = AREAS.flatMap((area) => area.checks ?? []);

export const MORNING_WORK = AREAS.flatMap((area) => area.morning ?? []);
