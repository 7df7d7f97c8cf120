// How the stand-in describes one of Google's objects: its methods, and the arguments that each one takes.
import * as v from "valibot";

export type Scope =
  | "spreadsheets"
  | "documents"
  | "drive"
  | "script.container.ui"
  | "script.scriptapp"
  | "script.send_mail"
  | "script.external_request"
  | "userinfo.email";

export interface Method {
  readonly takes: readonly v.GenericSchema[];
  readonly run: (...values: never) => unknown;
}

export type Members = Readonly<Record<string, Method | Service>>;

interface Traits {
  /** The permission that each of its methods needs. */
  readonly scope?: Scope;
  /** The stand-in's own data behind this object, which a method gets when the object is passed to it. */
  readonly subject?: unknown;
}

export class Service {
  constructor(
    readonly name: string,
    readonly members: Members,
    readonly traits: Traits = {},
  ) {}
}

export function method<const T extends readonly v.GenericSchema[]>(
  takes: T,
  run: (...values: { -readonly [K in keyof T]: v.InferOutput<T[K]> }) => unknown,
): Method {
  return { takes, run };
}

export const TEXT = v.string();
export const FLAG = v.boolean();
export const COUNT = v.pipe(v.number(), v.integer(), v.minValue(0));
export const MEASURE = v.pipe(v.number(), v.finite(), v.minValue(0));

/** An argument that must be one of Google's own objects. The method receives that object's `subject`. */
export function handle<T>(...names: string[]): v.GenericSchema<Service, T> {
  return v.pipe(
    v.custom<Service>((value) => value instanceof Service && names.includes(value.name)),
    v.transform((service) => service.traits.subject as T),
  );
}

export type Enumeration<T extends string> = Service & { readonly members: Readonly<Record<T, Service>> };

/** Google's enums are objects, which equal themselves and never their names. */
export function enumeration<const T extends string>(name: string, values: readonly T[]): Enumeration<T> {
  const members = values.map((value) => [value, new Service(name, {}, { subject: value })] as const);
  return new Service(name, Object.fromEntries(members)) as Enumeration<T>;
}
