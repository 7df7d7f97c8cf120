// Which workbook is the status sheet. No cell says so, so neither a copy nor a template can lead to it.
import type { CallContext } from "../../../engine/call-context";
import { transact } from "../../../engine/perform";
import type { DriveFile, Ports } from "../../../engine/ports";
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
  return JSON.parse(ports.properties.get(memoryKey(ports)) ?? "null") as StatusFile | null;
}

export function rememberStatusFile(ports: Ports, file: StatusFile): StatusFile {
  ports.properties.set(memoryKey(ports), JSON.stringify(file));
  return file;
}

/** Keeps the reason for Today to show. An empty one takes the warning away. */
export function noteTrouble(context: CallContext, reason: string): void {
  transact(context, "status-sheet", [], (draft) => {
    if (reason || draft.fact("statusSheetTrouble"))
      draft.setFact("statusSheetTrouble", shortened(reason, 300));
  });
}
