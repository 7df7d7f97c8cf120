// Time triggers. Each belongs to the user who made it, and nobody else can see it.
import { randomInt } from "node:crypto";
import * as v from "valibot";
import { fail, ServiceError } from "./errors";
import type { Execution } from "./execution";
import { COUNT, enumeration, handle, method, Service, TEXT } from "./service";
import type { Trigger } from "./state";
import { wallTime } from "./wall-clock";

const MOST_TRIGGERS = 20;
const AUTH_MODES = enumeration("AuthMode", ["NONE", "LIMITED", "FULL"]);
const scope = "script.scriptapp";

/** Its date parts are in UTC, whatever the trigger's zone. */
export function eventOf(trigger: Trigger, now: number): object {
  const [year, month, day, hour, minute, second] = wallTime(now, "UTC").split(/\D/).map(Number);
  const date = { year, month, "day-of-month": day, "day-of-week": new Date(now).getUTCDay() || 7 };
  return {
    ...date,
    hour,
    minute,
    second,
    timezone: "UTC",
    authMode: AUTH_MODES.members.FULL,
    triggerUid: trigger.id,
  };
}

function triggerService({ id, handler }: Trigger): Service {
  const members = { getUniqueId: method([], () => id), getHandlerFunction: method([], () => handler) };
  return new Service("Trigger", members, { subject: id });
}

function ownTriggers({ google, user }: Execution): Trigger[] {
  return google.state.triggers.filter(({ owner }) => owner === user);
}

function create(run: Execution, plan: Omit<Trigger, "id">): Service {
  if ((plan.everyDays === undefined) === (plan.everyMinutes === undefined))
    fail("A clock trigger needs exactly one recurrence interval.");
  if (ownTriggers(run).length >= MOST_TRIGGERS)
    fail(
      "This script has too many triggers. Triggers must be deleted from the script before more can be added.",
    );
  const trigger = { ...plan, id: String(randomInt(1e9, 1e14)) };
  run.google.state.triggers.push(trigger);
  return triggerService(trigger);
}

function clockBuilder(run: Execution, plan: Omit<Trigger, "id">): Service {
  const also = (more: Partial<Trigger>): Service => clockBuilder(run, { ...plan, ...more });
  return new Service("ClockTriggerBuilder", {
    everyDays: method([v.pipe(COUNT, v.minValue(1))], (everyDays) => also({ everyDays })),
    everyMinutes: method([v.picklist([1, 5, 10, 15, 30])], (everyMinutes) => also({ everyMinutes })),
    atHour: method([v.pipe(COUNT, v.maxValue(23))], (atHour) => also({ atHour })),
    inTimezone: method([TEXT], (zone) => also({ zone })),
    create: method([], () => create(run, plan)),
  });
}

export function scriptApp(run: Execution): Service {
  const { state, script, switches } = run.google;
  return new Service("ScriptApp", {
    AuthMode: AUTH_MODES,
    getScriptId: method([], () => state.scriptId),
    requireAllScopes: method([handle("AuthMode")], () => {
      if (switches.withheldScopes.length > 0) run.end(new ServiceError("Authorization is required."));
    }),
    getProjectTriggers: method([], () => {
      run.needs(scope, "ScriptApp.getProjectTriggers");
      return ownTriggers(run).map(triggerService);
    }),
    deleteTrigger: method([handle<string>("Trigger")], (id) => {
      if (!ownTriggers(run).some((trigger) => trigger.id === id)) fail("The trigger no longer exists.");
      state.triggers = state.triggers.filter((trigger) => trigger.id !== id);
    }),
    newTrigger: method([TEXT], (handler) => {
      run.needs(scope, "ScriptApp.newTrigger");
      const plan = { handler, owner: run.user, zone: script.manifest.timeZone };
      return new Service("TriggerBuilder", { timeBased: method([], () => clockBuilder(run, plan)) });
    }),
  });
}
