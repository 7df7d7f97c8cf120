// Google never fires a failed trigger again. So the morning run leaves a mark until it has finished, and the
// frequent trigger has another go at one that it finds.
import { OUTLASTS_A_RUN_MS, type Ports } from "./ports";
import { Refusal } from "./refusal";

interface Mark {
  readonly tried: number;
  readonly at: number;
}

const PROPERTY_KEY = "morning run unfinished";
const TRIES = 3;

/** How often a run that is now due again has been tried. Null if none is due. */
export function triesSoFar({ properties, clock }: Ports): number | null {
  const mark = JSON.parse(properties.get(PROPERTY_KEY) ?? "null") as Mark | null;
  return mark && clock.milliseconds() - mark.at >= OUTLASTS_A_RUN_MS ? mark.tried : null;
}

export class Attempt {
  readonly started: number;
  private readonly isLast: boolean;
  private readonly failures: unknown[] = [];

  constructor(
    private readonly ports: Ports,
    tried: number,
  ) {
    this.started = ports.clock.milliseconds();
    this.isLast = tried + 1 >= TRIES;
    if (this.isLast) ports.properties.forget(PROPERTY_KEY);
    else
      ports.properties.set(
        PROPERTY_KEY,
        JSON.stringify({ tried: tried + 1, at: this.started } satisfies Mark),
      );
  }

  /**
   * Google's trouble is likely to pass, so it leaves the later steps, in their order, to the next try. A refusal
   * holds up no other step, and on the last try nothing does.
   */
  step<T>(work: () => T): T | undefined {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof Refusal) && !this.isLast) throw error;
      this.failures.push(error);
      return undefined;
    }
  }

  /** Throws the first failure, if there was one. `isWhole` is false to ask for another try all the same. */
  end(isWhole: boolean): void {
    if (this.failures.length > 0) throw this.failures[0];
    if (isWhole) this.ports.properties.forget(PROPERTY_KEY);
  }
}
