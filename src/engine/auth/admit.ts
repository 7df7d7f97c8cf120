import type { AnyAction } from "../action";
import type { CallContext } from "../call-context";
import type { Records } from "../records";
import { demandRole } from "./staff";

/** Refuses a caller who may not do an action, or open its form. */
export function admitCaller({ user }: CallContext, records: Records, action: AnyAction): void {
  const { role = "acquisitions", title } = action;
  if (role !== "anybody") demandRole(records, user, role, title);
  action.admits?.(records);
}
