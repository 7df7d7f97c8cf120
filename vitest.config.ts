import { defineConfig } from "vitest/config";

/** They call the source directly, and need no build. */
const RULES = ["test/{values,formats,library,ui}/**/*.test.ts"];

const FAULTS = "test/faults/faults.test.ts";
const SET_UP_FAULTS = "test/faults/set-up.test.ts";

/** It tries every action in every stage, in memory. The faults already play each action through the built script. */
const STAGE_MACHINE = "test/library/buying/stage-machine.test.ts";

const ROOMY_HEAP = ["--min-semi-space-size=64", "--max-semi-space-size=64", "--single-threaded-gc"];

/** Every call of the built script makes a new world and throws it away, with whatever V8 has optimised for it. */
const BUILD_FIRST = {
  globalSetup: "test/build-first.ts",
  execArgv: [...ROOMY_HEAP, "--no-allocation-site-pretenuring", "--no-opt"],
};

const LAWS = "test/laws/*.test.ts";

/** Random stories of every action, in memory: so many stories, of at least so many steps. */
function laws(stories: number, steps: number) {
  return { name: "laws", include: [LAWS], provide: { inMemory: true, undoStories: { stories, steps } } };
}

const HAND_EDITS = "test/hand-edits/*.test.ts";

/** Hand edits of every kind on every tab, from so many seeds. Only every nth of them is tried. */
function handEdits(name: string, seeds: number, everyNth: number, inMemory = true) {
  const provide = { inMemory, handEdits: { seeds, everyNth } };
  return { name, include: [HAND_EDITS], provide, ...(inMemory ? {} : BUILD_FIRST) };
}

const USUAL = [
  laws(1, 70),
  handEdits("edits", 1, 23),
  { name: "rules", include: RULES, provide: { inMemory: true } },
  { name: "built", include: ["test/**/*.test.ts"], exclude: [...RULES, LAWS, HAND_EDITS], ...BUILD_FIRST },
];

/** Every fault at every call, and the library's rules once more, through the built script. */
const SLOW = [
  laws(4, 100),
  handEdits("edits", 1, 1),
  handEdits("edits, built", 1, 29, false),
  // In three shares, so that each has one of the three morning runs, which take longest.
  ...[0, 1, 2].map((share) => ({
    name: `faults ${share + 1} of 3`,
    include: [FAULTS],
    provide: { triesEveryFault: true, scenes: { share, of: 3 } },
    ...BUILD_FIRST,
  })),
  // Projects start in the order of their names. This is by far the longest file, so it must be the first.
  { name: "cut-off set-up", include: [SET_UP_FAULTS], provide: { triesEveryFault: true }, ...BUILD_FIRST },
  {
    name: "slow",
    include: ["test/{faults,library}/**/*.test.ts"],
    exclude: [FAULTS, SET_UP_FAULTS, STAGE_MACHINE],
    provide: { triesEveryFault: true },
    ...BUILD_FIRST,
  },
];

export default defineConfig(({ mode }) => ({
  test: {
    projects: (mode === "slow" ? SLOW : USUAL).map((test) => ({
      extends: true,
      test: { execArgv: ROOMY_HEAP, ...test },
    })),
    testTimeout: 60_000,
    hookTimeout: 60_000,
    // A browser test spends much of its time waiting.
    maxWorkers: 3,
    // A worker sets up a library, and plays the sample's story, once for all of its files.
    isolate: false,
    // No test leaves this computer, and loading certificates doubles the time that a command takes to start.
    env: { NODE_EXTRA_CA_CERTS: "" },
  },
}));
