import type { AnyAction } from "./action";
import { admitCaller } from "./auth/admit";
import { staff } from "./auth/staff";
import type { CallContext } from "./call-context";
import { Draft } from "./draft";
import type { Fields } from "./field-types";
import { parsePartly } from "./input";
import { type Need, whole } from "./needs";
import type { Filling, Form, FormField } from "./protocol";
import { Records } from "./records";
import { type SettingGroup, settingsIn } from "./settings";
import { load, read } from "./storage/load";

function readsOf(fields: Fields): Need[] {
  return Object.values(fields).flatMap(({ options, fields: inner }) =>
    typeof options === "object" ? options.reads : readsOf(inner ?? {}),
  );
}

/** Describes fields for a screen or a help page. Without `records`, record pickers have no options. */
export function describeFields(fields: Fields, records?: Records): FormField[] {
  return Object.entries(fields).map(([name, field]) => ({
    ...field,
    name,
    options: typeof field.options === "function" ? field.options() : records && field.options?.list(records),
    fields: field.fields && describeFields(field.fields, records),
  }));
}

export function describeAction(action: AnyAction, records?: Records): Form {
  return {
    action: action.name,
    title: action.title,
    summary: action.summary,
    submit: action.submit ?? action.title,
    writesLetters: action.writesLetters ?? false,
    wide: action.wide,
    fields: describeFields(action.fields, records),
  };
}

/** An action's form, prefilled from the records and from the values passed by the button that opened it. */
export function openForm(context: CallContext, action: AnyAction, values: unknown): Form {
  const input = parsePartly(action.fields, values);
  const snapshot = load(context, [
    whole(staff),
    ...readsOf(action.fields),
    ...(action.form?.reads(input) ?? []),
  ]);
  const records = new Records(snapshot);
  admitCaller(context, records, action);
  const filling = action.form?.fill(input, new Draft(snapshot), { web: context.ports.web });
  const carried = Object.entries(input).filter(([, value]) => value !== undefined);
  return {
    ...describeAction(action, records),
    ...filling,
    values: { ...Object.fromEntries(carried), ...filling?.values },
  };
}

/** New suggestions after a field changes. `values` has only what the user typed or the button passed. */
export function refillForm(
  context: CallContext,
  action: AnyAction,
  values: unknown,
  changed: string,
): Filling {
  if (!action.form) return {};
  const input = parsePartly(action.fields, values);
  return action.form.fill(input, new Draft(load(context, action.form.reads(input, changed))), {
    changed,
    web: context.ports.web,
  });
}

/** The form for a report's filters. */
export function filterFields(context: CallContext, filters: Fields): FormField[] {
  return describeFields(filters, read(context, readsOf(filters)));
}

/** The fields of several groups, each folded under its heading. */
export function settingFields(groups: readonly SettingGroup[]): Fields {
  return Object.fromEntries(
    groups.flatMap((group) =>
      settingsIn(group).map(([name, one]) => [name, { ...one.field, fold: group.heading }]),
    ),
  );
}
