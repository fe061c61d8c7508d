#!/usr/bin/env -S deno run -A
// Streams raw words into Debian's dieharder, and prints one line for each stream.
// Name streams as arguments to test only those.
import { addDays, Lcg, Pcg32, seededRandom, Sfc32 } from "../../mod.ts";

/** Diehard tests that dieharder rates good, less the slowest, and two of the STS. */
const TESTS = [0, 1, 3, 4, 8, 9, 10, 11, 12, 15, 16, 100, 101];

const CALENDAR_DAYS = 3_652_059;

function byWord(next: (index: number) => number): (words: Uint32Array) => void {
  let index = 0;
  return (words) => {
    for (let i = 0; i < words.length; i++) words[i] = next(index++);
  };
}

/** Values along a line of positions: the top 32 of their 53 bits, or the bottom 32. */
function alongLine(
  dx: number,
  dy: number,
  bits: "top" | "bottom" = "top",
): (words: Uint32Array) => void {
  const field = seededRandom("dieharder");
  const scale = bits === "top" ? 2 ** 32 : 2 ** 53;
  return byWord((i) => field.at(i * dx, i * dy) * scale);
}

let calendar: string[] | undefined;

const STREAMS: Record<string, () => (words: Uint32Array) => void> = {
  pcg32() {
    const generator = Pcg32.fromSeed("dieharder");
    return (words) => generator.fill(words);
  },
  // The calendar is too short for dieharder, so each lap of it gets a suffix.
  dates() {
    const days = calendar ??= Array.from(
      { length: CALENDAR_DAYS },
      (_, i) => addDays("0001-01-01", i),
    );
    return byWord((i) =>
      Pcg32.fromSeed(
        days[i % CALENDAR_DAYS]! + (Math.floor(i / CALENDAR_DAYS) || ""),
      ).nextUint32()
    );
  },
  forks() {
    const parent = seededRandom("dieharder");
    const forks = Array.from({ length: 16 }, (_, i) => parent.fork(i));
    return byWord((i) => forks[i % forks.length]!.nextUint32());
  },
  sfc32() {
    const generator = Sfc32.fromSeed("dieharder");
    return (words) => generator.fill(words);
  },
  row: () => alongLine(1, 0),
  column: () => alongLine(0, 1),
  diagonal: () => alongLine(1, -1),
  "column-low": () => alongLine(0, 1, "bottom"),
  lcg() {
    const generator = Lcg.fromSeed("dieharder");
    return (words) => generator.fill(words);
  },
};

/** Each result of one test, as its name and its verdict. */
async function runTest(
  test: number,
  fill: (words: Uint32Array) => void,
): Promise<string[][]> {
  const child = new Deno.Command("dieharder", {
    args: ["-g", "200", "-d", `${test}`],
    stdin: "piped",
    stdout: "piped",
  }).spawn();
  const input = child.stdin.getWriter();
  const words = new Uint32Array(1 << 14);
  try {
    for (;;) {
      fill(words);
      await input.write(new Uint8Array(words.buffer));
    }
  } catch (error) {
    // dieharder closes the pipe once it has read enough.
    if (!(error instanceof Deno.errors.BrokenPipe)) throw error;
  }
  const report = new TextDecoder().decode((await child.output()).stdout);
  return [...report.matchAll(/^\s*(\w+)\|.*(PASSED|WEAK|FAILED)/gm)].map((
    match,
  ) => match.slice(1));
}

for (const name of Deno.args.length ? Deno.args : Object.keys(STREAMS)) {
  const start = STREAMS[name];
  if (!start) {
    throw new Error(
      `No stream is named ${name}: try ${Object.keys(STREAMS).join(", ")}`,
    );
  }
  const results = [];
  for (const test of TESTS) results.push(...await runTest(test, start()));
  const others = results.filter(([, verdict]) => verdict !== "PASSED");
  console.log(
    `${name}: ${results.length - others.length} of ${results.length} passed`,
    ...others.map((result) => result.join(" ")),
  );
}
