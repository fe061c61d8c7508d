// Runs the lists in bench/, each in a new process, on any of three engines.
import { basename, join } from "node:path";
import type { Timing } from "./time_groups.ts";
import {
  BUN,
  run,
  runDeno,
  withTempModule,
} from "../../_tools/shared/commands.ts";

export type Engine = "Deno" | "Node" | "Bun";

const RUNS = 3;

export function repeat<T>(count: number, measure: (index: number) => T): T[] {
  return Array.from({ length: count }, (_, index) => measure(index));
}

export function medianBy<T>(items: T[], valueOf: (item: T) => number): T {
  return items.toSorted((a, b) => valueOf(a) - valueOf(b))[items.length >> 1]!;
}

export function fastestPeer({ peers }: Timing): [string, number] | undefined {
  return Object.entries(peers).sort((a, b) => a[1] - b[1])[0];
}

/** The fastest peer's time over cumi's. With no peer, it still ranks runs. */
export function ratioOf(timing: Timing): number {
  return (fastestPeer(timing)?.[1] ?? 1) / timing.cumi;
}

function runsOf(entry: string, engine: Engine): Timing[][] {
  const runs = (start: (index: number) => string): Timing[][] =>
    repeat(RUNS, (index) => JSON.parse(start(index)));
  if (engine === "Deno") {
    // The errors are the same in every run, so only the first measures them.
    return runs((index) =>
      runDeno(
        "run",
        "-A",
        "--config=deno.json",
        entry,
        index === 0 ? "errors" : "",
      )
    );
  }
  const folder = Deno.makeTempDirSync();
  try {
    // In one file, the peers would be wrapped for their lazy import, which slows some.
    const flags = ["--quiet", "--platform=browser", "--code-splitting"];
    runDeno("bundle", ...flags, `--outdir=${folder}`, entry);
    Deno.writeTextFileSync(
      join(folder, "package.json"),
      '{ "type": "module" }',
    );
    const file = join(folder, `${basename(entry, ".mjs")}.js`);
    return runs(() => run(engine === "Bun" ? BUN : "node", [file]));
  } finally {
    Deno.removeSync(folder, { recursive: true });
  }
}

export function medianRun(runs: Timing[]): Timing {
  return medianBy(runs, ratioOf);
}

/** Without the peers that give something up. */
export function atSameJob(timing: Timing): Timing {
  const peers = Object.entries(timing.peers)
    .filter(([name]) => !name.endsWith("†"));
  return { ...timing, peers: Object.fromEntries(peers) };
}

/** For each group of a file in bench/, its timing in each run. */
export function timeList(list: string, engine: Engine): Timing[][] {
  console.error(`Timing ${list} on ${engine}`);
  const urlOf = (file: string): string =>
    JSON.stringify(import.meta.resolve(`../${file}.ts`));
  const runs = withTempModule(
    `import { groups } from ${urlOf(list)};
    import { printTimings } from ${urlOf("report/time_groups")};
    printTimings(groups, globalThis.Deno?.args[0] === "errors");`,
    (entry) => runsOf(entry, engine),
  );
  return runs[0]!.map(({ errors }, group) =>
    runs.map((timings) => ({ ...timings[group]!, errors }))
  );
}
