// Lets a test fail a service call, or do something else just before or after it.
import { ApiError, ServiceError } from "./errors";

export type Side = "before" | "after";
type Act = (values: readonly unknown[], call: string) => void;

export interface Occasions {
  /** How many matching calls to let through first. */
  readonly skip?: number;
  /** How many calls to act on. The default is one. */
  readonly times?: number;
}

export interface Breakdown extends Occasions {
  /** "after": the call takes effect, and its answer is lost. */
  readonly when?: Side;
  readonly message?: string;
  /** An HTTP status makes it an advanced service's error. */
  readonly code?: number;
}

interface Hook {
  readonly side: Side;
  readonly call: string;
  readonly act: Act;
  skip: number;
  times: number;
}

/** Calls are named as in Google's reference, such as "File.makeCopy". "*" matches any call. */
export class Hooks {
  private hooks: Hook[] = [];
  private acting = false;

  before(call: string, act: Act, occasions?: Occasions): void {
    this.hooks.push({ side: "before", call, act, skip: 0, times: 1, ...occasions });
  }

  after(call: string, act: Act, occasions?: Occasions): void {
    this.hooks.push({ side: "after", call, act, skip: 0, times: 1, ...occasions });
  }

  fail(
    call: string,
    { when = "before", message = "Service error.", code, ...occasions }: Breakdown = {},
  ): void {
    const breakDown = (): never => {
      throw code === undefined ? new ServiceError(message) : new ApiError(code, message);
    };
    this[when](call, breakDown, occasions);
  }

  clear(): void {
    this.hooks = [];
  }

  /** Runs the matching hooks. Calls made inside a hook, such as a colleague's action, trigger no hooks. */
  fire(side: Side, call: string, values: readonly unknown[]): void {
    if (this.acting) return;
    for (const hook of this.hooks) {
      if (hook.side !== side || (hook.call !== call && hook.call !== "*")) continue;
      if (hook.skip-- > 0 || hook.times-- <= 0) continue;
      this.acting = true;
      try {
        hook.act(values, call);
      } finally {
        this.acting = false;
      }
    }
  }
}
