// Which workbook is the status sheet. No cell says so, so neither a copy nor a template can lead to it.
import { transact } from "../../../engine/perform";
import type { DriveFile, Ports } from "../../../engine/ports";
import type { Workbook } from "../../../engine/workbook";
import { shortened } from "../../../values/text";

export interface StatusFile extends DriveFile {
  /** The only account that can write to it. */
  readonly owner: string;
  readonly isShared: boolean;
}

function memoryKey({ sheets }: Ports): string {
  return `status sheet of ${sheets.id()}`;
}

export function statusFile(ports: Ports): StatusFile | null {
  return JSON.parse(ports.memory.get(memoryKey(ports)) ?? "null") as StatusFile | null;
}

export function rememberStatusFile(ports: Ports, file: StatusFile): StatusFile {
  ports.memory.set(memoryKey(ports), JSON.stringify(file));
  return file;
}

/** Keeps the reason for Today to show. An empty one takes the warning away. */
export function noteTrouble(workbook: Workbook, reason: string): void {
  transact(workbook, "status-sheet", [], (draft) => {
    if (reason || draft.fact("statusSheetTrouble"))
      draft.setFact("statusSheetTrouble", shortened(reason, 300));
  });
}
