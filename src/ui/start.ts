import type { Screen } from "../engine/ports";
import type { Values } from "../engine/protocol";

export interface Start {
  readonly screen: Screen | "sidebar";
  readonly start?: Values;
}

function readStart(): Start {
  const text = document.getElementById("start")?.dataset.start;
  return text ? (JSON.parse(decodeURIComponent(text)) as Start) : { screen: "sidebar" };
}

/** Waits for the page to load, because the script appends the start data after the page's own code. */
export function whenLoaded(begin: (root: HTMLElement, start: Start) => void): void {
  const go = (): void => begin(document.getElementById("app") ?? document.body, readStart());
  if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", go);
  else go();
}
