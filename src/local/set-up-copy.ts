import type { Answer, Done } from "../engine/protocol";
import { Refusal, refuse } from "../engine/refusal";
import type { PracticeCopy } from "./practice-copy";

export const NEW_LIBRARY = { name: "Practice Library", address: "1 Sample Street\nSampleton", country: "IN" };

/** Unwraps a successful answer, or throws a failed one as a `Refusal`. */
export function granted<T>(answer: Answer<T>): { readonly ok: true } & T {
  if (!answer.ok) throw new Refusal(answer.problems);
  return answer;
}

/** Installing the triggers is set-up's last step, so having any means that it finished. */
export function isSetUp(copy: PracticeCopy): boolean {
  return copy.together(() => copy.google.state.triggers.length > 0);
}

export function demandSetUp(copy: PracticeCopy, folder: string): void {
  if (!isSetUp(copy))
    refuse(
      `The practice copy in ${folder} has not been set up. Run shelfward init, with the same --data if you gave one.`,
    );
}

/** Runs the script's own set-up. A library that has been given a name and a country keeps them. */
export function setUpCopy(copy: PracticeCopy): Done {
  const saved = isSetUp(copy) ? granted(copy.call("setUpForm", {})).values : undefined;
  const input = saved?.name
    ? { name: saved.name, country: saved.country ?? NEW_LIBRARY.country }
    : NEW_LIBRARY;
  return granted(copy.call("setUp", { input }));
}
