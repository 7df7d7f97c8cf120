// A fresh JavaScript context for one execution, with no Node globals. Values are copied on the way in and
// out, so the script sees only its own context's arrays, errors and functions.
import { types } from "node:util";
import { constants, type Context, createContext, Script } from "node:vm";
import { ApiError, Unmodelled } from "./errors";
import { type Execution, LONGEST_RUN_MS } from "./execution";
import { Service } from "./service";

type Work = (...values: unknown[]) => unknown;

interface Natives {
  readonly Array: ArrayConstructor;
  readonly Object: ObjectConstructor;
  readonly Error: ErrorConstructor;
  readonly Date: DateConstructor;
  readonly own: (work: Work) => Work;
  readonly setClock: (now: () => number) => void;
}

/** Google does not say how new its engine is, so built-ins that came after ES2019 are taken away. */
const PRELUDE = new Script(`(() => {
  for (const name of ["at", "findLast", "findLastIndex", "toSorted", "toReversed", "toSpliced", "with"])
    delete Array.prototype[name];
  for (const name of ["at", "replaceAll", "matchAll"]) delete String.prototype[name];
  for (const name of ["hasOwn", "groupBy"]) delete Object[name];
  const setClock = (now) => {
    Date.now = () => now();
    globalThis.Date = Date.prototype.constructor = new Proxy(Date, {
      construct: (real, values, target) => Reflect.construct(real, values.length ? values : [now()], target),
      apply: (real) => String(new real(now())),
    });
  };
  return { Array, Object, Error, Date, setClock, own: (work) => (...values) => work(...values) };
})()`);

export class Realm {
  // A contextified global would make every use of Object or Math a slow call into Node.
  private readonly globals: Context = createContext(constants.DONT_CONTEXTIFY);
  private readonly natives = PRELUDE.runInContext(this.globals) as Natives;
  private readonly faces = new WeakMap<Service, object>();
  private readonly services = new WeakMap<object, Service>();

  constructor(
    private readonly run: Execution,
    services: readonly Service[],
  ) {
    this.natives.setClock(() => Math.floor(run.google.now));
    for (const service of services) this.globals[service.name] = this.faceOf(service);
  }

  /** Loads the script and calls one of its top-level functions. */
  call(script: Script, name: string, values: readonly unknown[]): unknown {
    const before = new Set(Object.getOwnPropertyNames(this.globals));
    const started = performance.now();
    script.runInContext(this.globals, { timeout: LONGEST_RUN_MS });
    const entry: unknown = before.has(name) || !Object.hasOwn(this.globals, name) ? null : this.globals[name];
    if (typeof entry !== "function") throw new Error(`Script function not found: ${name}`);
    const reply = (entry as Work)(...values.map((value) => this.bringIn(value)));
    this.run.computingMs += performance.now() - started;
    return this.services.get(reply as object) ?? reply;
  }

  private bringIn(value: unknown): unknown {
    if (typeof value !== "object" || value === null) return value;
    if (value instanceof Service) return this.faceOf(value);
    if (types.isDate(value)) return new this.natives.Date(value.getTime());
    if (Array.isArray(value)) {
      const list: unknown[] = new this.natives.Array(0);
      for (let index = 0; index < value.length; index++) list[index] = this.bringIn(value[index]);
      return list;
    }
    const record = new this.natives.Object() as Record<string, unknown>;
    for (const [key, inner] of Object.entries(value))
      if (inner !== undefined) record[key] = this.bringIn(inner);
    return record;
  }

  private takeOut(value: unknown): unknown {
    if (typeof value !== "object" || value === null) return value;
    const service = this.services.get(value);
    if (service) return service;
    if (Array.isArray(value)) return Array.from(value, (inner) => this.takeOut(inner));
    if (types.isDate(value)) return new Date(value.getTime());
    if (types.isNativeError(value)) return String(value);
    return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, this.takeOut(inner)]));
  }

  /** Runs a service call, and copies its result or its error into the script's context. */
  private onBehalf(work: () => unknown): unknown {
    const started = performance.now();
    try {
      return this.bringIn(work());
    } catch (error) {
      const { name, message } = error instanceof Error ? error : new Error(String(error));
      const details =
        error instanceof ApiError && this.run.google.switches.errorsHaveStatus
          ? { details: this.bringIn(error.details) }
          : {};
      throw Object.assign(new this.natives.Error(message), { name }, details);
    } finally {
      this.run.computingMs -= performance.now() - started;
    }
  }

  private memberOf(service: Service, name: string): unknown {
    const member = Object.hasOwn(service.members, name) ? service.members[name] : undefined;
    if (!member) return this.onBehalf(() => this.run.end(new Unmodelled(`${service.name}.${name}`)));
    if (member instanceof Service) return this.faceOf(member);
    return this.natives.own((...values) =>
      this.onBehalf(() => this.run.invoke(service, name, member, this.takeOut(values) as unknown[])),
    );
  }

  private faceOf(service: Service): object {
    const known = this.faces.get(service);
    if (known) return known;
    const face = new Proxy(new this.natives.Object(), {
      get: (target, name): unknown =>
        typeof name === "symbol" || name in target || name === "toJSON"
          ? Reflect.get(target, name)
          : this.memberOf(service, name),
    });
    this.faces.set(service, face);
    this.services.set(face, service);
    return face;
  }
}
