// What a test may change about Google.
import type { Scope } from "./service";

/** Where libraries differ, or reports of Google do. */
export interface Switches {
  /** Off: a file is seen only by its owner and those with whom it, or a folder above it, is shared. */
  driveSharedWithStaff: boolean;
  /** Whether a time trigger has an active user and an active workbook. */
  triggersHaveContext: boolean;
  /** The Workspace domain, if the library has one, and the kinds of link that its administrator forbids. */
  domain: string | null;
  forbiddenLinks: ("domain" | "anyone")[];
  /** A read's ranges travel in its address. Google has a limit and does not publish it. */
  longestAddress: number;
  /** Whether an advanced service's error has `details.code`. */
  errorsHaveStatus: boolean;
  /** Unticked on the consent screen. */
  withheldScopes: Scope[];
}

/** Those of a free account, under the names that Google's errors use. */
export const DAILY_ALLOWANCES = {
  email: 100,
  "docs create": 250,
  "spreadsheets create": 250,
  conversion: 2000,
  urlfetch: 20_000,
};

export type Allowance = keyof typeof DAILY_ALLOWANCES;
