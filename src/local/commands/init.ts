import { refuse } from "../../engine/refusal";
import { joined, listed } from "../../values/text";
import { PracticeCopy } from "../practice-copy";
import { SAMPLES } from "../samples/samples";
import { setUpCopy } from "../set-up-copy";
import type { Command, Invocation } from "./invocation";

function fill(copy: PracticeCopy, name: string): void {
  const { sample: held } = copy.facts;
  if (held === name) return;
  if (held) refuse(`This practice copy already holds the ${held} sample. Name another folder with --data.`);
  SAMPLES[name]?.(copy);
  copy.facts.sample = name;
}

/** Sets up a practice copy and returns set-up's message. If the sample fails, nothing is saved. */
export function initialise({ folder, now }: Invocation, sample: string | undefined): string {
  if (sample !== undefined && !Object.hasOwn(SAMPLES, sample))
    refuse(`There is no sample called ${sample}. There are: ${listed(Object.keys(SAMPLES)) || "none"}.`);
  const copy = new PracticeCopy({ folder, now });
  return copy.together(() => {
    const { message } = setUpCopy(copy);
    if (sample) fill(copy, sample);
    if (sample) copy.letMinutesPass();
    return message;
  });
}

export const init: Command = {
  name: "init",
  words: [],
  summary: "Sets up a workbook, empty unless a sample is named. It is safe to run again.",
  flags: {
    sample: { value: "NAME", help: `Fill it with a sample library: ${listed(Object.keys(SAMPLES), "or")}.` },
  },
  run(invocation) {
    const [sample] = invocation.flags.sample ?? [];
    const message = initialise(invocation, sample);
    const where = `The practice copy${sample ? `, with the ${sample} sample,` : ""} is in ${invocation.folder}.`;
    const answer = { ok: true, message, sample: sample ?? null } as const;
    return { answer, text: joined([message, where], "\n") };
  },
};
