// Whether the status sheet has fallen behind, known without reading either workbook.
import { OUTLASTS_A_RUN_MS, type Ports } from "./ports";

const BEHIND = "status sheet is behind";
const CLAIMED = "status sheet claimed at";

/** A write marks it first and under the lock, since one that times out may still have been applied. */
export function markBehind({ properties }: Ports): void {
  properties.set(BEHIND, "yes");
}

/** A claim that is still there may be that of a run which was cut off. */
export function isBehind({ properties }: Ports): boolean {
  return Boolean(properties.get(BEHIND)) || Boolean(properties.get(CLAIMED));
}

/**
 * Lets one run at a time catch up; `work` answers whether it finished. Only the claim is made under the lock, so
 * staff never wait for the work, and whatever they change meanwhile leaves a new mark.
 */
export function catchUp(ports: Ports, work: () => boolean): void {
  const { properties, lock, clock } = ports;
  const isOurs = lock.holding(() => {
    const [claimedAt, now] = [properties.get(CLAIMED), clock.milliseconds()];
    if (claimedAt && Math.abs(now - Number(claimedAt)) < OUTLASTS_A_RUN_MS) return false;
    properties.set(CLAIMED, String(now));
    properties.set(BEHIND, "");
    return true;
  });
  if (!isOurs) return;
  let finished = false;
  try {
    finished = work();
  } finally {
    if (!finished) markBehind(ports);
    properties.set(CLAIMED, "");
  }
}
