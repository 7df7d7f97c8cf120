// The sample library, open in a browser.
import type { Page } from "playwright-core";
import { expect, onTestFinished } from "vitest";
import type { CallName } from "../../src/library/app/calls";
import type { GoogleState } from "../../src/local/google/state";
import { SAMPLES } from "../../src/local/samples/samples";
import { Library } from "../library";
import { openPractice, type Practice } from "./browser";

let playedOnce: GoogleState | undefined;

export function sampleLibrary(): Library {
  const library = new Library();
  if (playedOnce) library.google.state = structuredClone(playedOnce);
  else {
    SAMPLES.demo?.(library.copy);
    playedOnce = structuredClone(library.google.state);
  }
  return library;
}

/** The test fails if a page throws. */
export async function openDesk(library = sampleLibrary()): Promise<Practice & { library: Library }> {
  const practice = await openPractice(library.copy);
  onTestFinished(() => expect(practice.errors).toEqual([]));
  return { ...practice, library };
}

/** The cells of a record, by their headings. */
export function record(
  library: Library,
  tab: string,
  heading: string,
  value: string,
): Record<string, unknown> | undefined {
  return library.copy
    .tab(tab)
    .records()
    .find((one) => one[heading] === value);
}

/** The script does the next such call, and `meddle` decides when its answer arrives, or loses it with an error. */
export async function onNextCall(
  page: Page,
  name: CallName,
  meddle: () => Promise<string | void> | string,
): Promise<void> {
  let isSpent = false;
  await page.route("**/calls/run", async (route) => {
    const { values } = route.request().postDataJSON() as { values: unknown[] };
    if (isSpent || values[0] !== name) return route.fallback();
    isSpent = true;
    const response = await route.fetch({ headers: await route.request().allHeaders() });
    const error = await meddle();
    await route.fulfill(error ? { json: { error } } : { response });
  });
}

/** Keeps the answer to the next such call back, until the function that this returns is called. */
export async function holdNextCall(page: Page, name: CallName): Promise<() => void> {
  let release = (): void => undefined;
  const held = new Promise<void>((resolve) => (release = resolve));
  await onNextCall(page, name, () => held);
  return release;
}
