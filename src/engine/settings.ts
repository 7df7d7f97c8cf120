// Settings are rows of the Settings tab. Each area of the library declares its own group of them.
import type { DateOrder } from "../values/days";
import * as column from "./columns";
import type { Parser } from "./parser";
import { Refusal, refuse } from "./refusal";
import { defineTable, type RowOf } from "./table";

export const settings = defineTable({
  name: "Settings",
  id: 7101,
  noun: "setting",
  about: "How this library works. Change these with Shelfward > Settings.",
  key: ["name"],
  guarded: true,
  published: true,
  incidental: true,
  frozenColumns: 1,
  columns: {
    label: column.text("Setting", { width: 280 }),
    value: column.code("Value", { width: 260, wrapped: true }),
    help: column.text("What it does", { width: 460, wrapped: true }),
    name: column.required(column.code("Name for scripts", { width: 200 })),
  },
});

export interface Setting<T> {
  readonly field: Parser<unknown>;
  /** The default, used until a value is saved. */
  readonly usual: T;
}

export function setting<T>(base: Parser<T | null | undefined>, usual: NoInfer<T>): Setting<T>;
export function setting<T>(base: Parser<T | null | undefined>, usual: null): Setting<T | null>;
export function setting(base: Parser<unknown>, usual: unknown): Setting<unknown> {
  return { field: base, usual };
}

export interface SettingGroup<S = unknown> {
  readonly heading: string;
  readonly settings: { readonly [K in keyof S]: Setting<S[K]> };
}

export interface HasSettings {
  settings<S>(group: SettingGroup<S>): S;
}

export function defineSettings<S>(heading: string, group: SettingGroup<S>["settings"]): SettingGroup<S> {
  return { heading, settings: group };
}

export function settingsIn(group: SettingGroup): [string, Setting<unknown>][] {
  return Object.entries(group.settings);
}

export function settingRow(
  name: string,
  { field: { label, help, unit } }: Setting<unknown>,
  value: unknown,
): RowOf<typeof settings> {
  const text =
    typeof value === "boolean"
      ? value
        ? "Yes"
        : "No"
      : Array.isArray(value)
        ? value.join(", ")
        : (value as string | number | null)?.toString();
  return { name, label: unit ? `${label} (${unit})` : label, help: help ?? null, value: text ?? null };
}

export function readSettings<S>(
  group: SettingGroup<S>,
  saved: (name: string) => string | null | undefined,
): S {
  const entries = settingsIn(group).map(([name, one]) => {
    const value = saved(name);
    try {
      return [name, value ? one.field.parse(value) : one.usual];
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      return refuse(`On the Settings tab: ${error.message} Correct it there.`);
    }
  });
  return Object.fromEntries(entries) as S;
}

/** The settings that every call loads, since parsing cells needs the currency and the date order. */
export interface LibrarySettings {
  readonly name: string;
  readonly address: string | null;
  readonly email: string | null;
  readonly country: string;
  readonly currency: string;
  readonly zone: string;
  readonly dateOrder: DateOrder;
  /** The month in which the financial year starts, from 1 for January. */
  readonly firstMonth: number;
}
