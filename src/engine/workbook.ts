import type { LetterKind } from "./letters/kinds";
import type { Ports } from "./ports";
import type { Table } from "./table";

/** The workbook as one caller sees it during one call. */
export interface Workbook {
  readonly ports: Ports;
  readonly tables: readonly Table[];
  readonly letterKinds: readonly LetterKind[];
  /** Who History will say made the changes. */
  readonly user: string;
}
