import type { Action } from "../action";
import type { Records } from "../records";
import type { Workbook } from "../workbook";
import { demandRole } from "./staff";

/** Refuses a caller who may not do an action, or open its form. */
export function admitCaller({ user }: Workbook, records: Records, action: Action): void {
  const { role = "acquisitions", title } = action;
  if (role !== "anybody") demandRole(records, user, role, title);
  action.admits?.(records);
}
