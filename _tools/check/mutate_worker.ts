// Runs bundled tests with one change switched on. Evaluating the bundle again gives
// fresh module state in milliseconds, where a new process takes a second.
import fc from "fast-check";
import { createRequire } from "node:module";
import process from "node:process";

/** The bundle, to keep; a change to try; or, with neither, a run without one. */
export interface Job {
  code?: string;
  mutant?: { id: string; tests: { index: number; hits: number }[] };
}

/** How often the place of each change was reached, by its id. */
type Hits = Record<string, number>;

export interface Baseline {
  hitsAtLoad: Hits;
  tests: { ms: number; hits: Hits }[];
}

export type Verdict = "noticed" | "survived";

type Test = () => unknown;

/** What instrumented code reads and writes. */
const stryker: {
  activeMutant?: string;
  currentTestId?: string;
  hitCount?: number;
  hitLimit?: number;
  mutantCoverage?: { static: Hits; perTest: Record<string, Hits> };
} = {};
Object.assign(globalThis, { __stryker__: stryker });

// A failure needs no shrinking here.
fc.configureGlobal({ endOnFailure: true });

self.onmessage = answer;

// A failed test may leave a timer or a listener, which would disturb later ones.
const leftovers: (() => void)[] = [];
const real = { setInterval, addEventListener };
Object.assign(globalThis, {
  setInterval(run: () => void, delay: number) {
    const timer = real.setInterval(run, delay);
    leftovers.push(() => clearInterval(timer));
    return timer;
  },
  addEventListener(type: string, listener: () => void) {
    real.addEventListener.call(globalThis, type, listener);
    leftovers.push(() => removeEventListener(type, listener));
  },
});

const require = createRequire(import.meta.url);

/** The bundle takes all of a package for its default export, which colorjs.io's is not. */
function requirePackage(name: string): unknown {
  const exported = require(name);
  const hasOnlyDefault = Object.keys(exported).join() === "default";
  return hasOnlyDefault ? exported.default : exported;
}

let evaluate: (require: (name: string) => unknown) => void;

function loadTests(): Test[] {
  const tests: Test[] = [];
  const it = (_: string, test: Test) => tests.push(test);
  const provided: Record<string, unknown> = {
    "fast-check": fc,
    "@std/testing/bdd": {
      describe: (_: string, declare: () => void) => declare(),
      it: Object.assign(it, { skip() {} }),
    },
  };
  evaluate((name) => provided[name] ?? requirePackage(name));
  return tests;
}

async function run(test: Test): Promise<void> {
  try {
    await test();
  } finally {
    for (const undo of leftovers.splice(0)) undo();
  }
}

async function measure(): Promise<Baseline> {
  const tests: Baseline["tests"] = [];
  for (const [index, test] of loadTests().entries()) {
    const start = process.cpuUsage();
    stryker.currentTestId = `test ${index}`;
    await run(test);
    const hits = { ...stryker.mutantCoverage?.perTest[`test ${index}`] };
    tests.push({ ms: process.cpuUsage(start).user / 1000, hits });
  }
  return { hitsAtLoad: stryker.mutantCoverage?.static ?? {}, tests };
}

/** Changes that follow each other are mostly noticed by the same test, so it goes first. */
let lastToNotice: number | undefined;

async function attempt(mutant: NonNullable<Job["mutant"]>): Promise<Verdict> {
  stryker.activeMutant = mutant.id;
  stryker.hitCount = undefined;
  const inOrder = mutant.tests.toSorted((a, b) =>
    +(b.index === lastToNotice) - +(a.index === lastToNotice)
  );
  let running: number | undefined;
  try {
    const tests = loadTests();
    for (const { index, hits } of inOrder) {
      running = index;
      // Past this the change throws, which ends most endless loops early.
      stryker.hitCount = 0;
      stryker.hitLimit = 100 * hits + 100_000;
      await run(tests[index]!);
    }
    return "survived";
  } catch {
    lastToNotice = running;
    return "noticed";
  }
}

async function answer(
  { data: { code, mutant } }: MessageEvent<Job>,
): Promise<void> {
  if (code) evaluate = new Function("require", code) as typeof evaluate;
  else self.postMessage(await (mutant ? attempt(mutant) : measure()));
}
