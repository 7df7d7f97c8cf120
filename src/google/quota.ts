import { QuotaSpent } from "../engine/ports";
import { messageOf } from "../engine/refusal";

/** Only the message identifies a quota error. So it is recognised only when that is in English. */
export function isOverQuota(error: unknown): boolean {
  return /too many times/i.test(messageOf(error));
}

export function withinQuota<T>(allowance: QuotaSpent["allowance"], work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!isOverQuota(error)) throw error;
    throw new QuotaSpent(
      allowance,
      /short time/i.test(messageOf(error))
        ? `Google is limiting how fast this account can make ${allowance}. Shelfward will try again in a few minutes.`
        : `Google's allowance of ${allowance} for today is used up. Shelfward will try again when that is renewed.`,
    );
  }
}
