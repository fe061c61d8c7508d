// Runs the benchmarks, and rewrites the tables in docs/performance.md.
import { cpus } from "node:os";
import { colorGroups } from "../bench/color_groups.ts";
import type { Group } from "../bench/group.ts";
import { puzzleGroups } from "../bench/puzzle_groups.ts";
import { randomGroups } from "../bench/random_groups.ts";
import { JOBS } from "../bench/scaling.ts";
import manifest from "../package.json" with { type: "json" };
import { BUN, bundle, run, runDeno, withTempModule } from "./commands.ts";
import { gzippedSize, measureSizes } from "./sizes.ts";

const PAGE = "docs/performance.md";
const RUNS = 5;
const ROOMY_HEAP =
  "--v8-flags=--expose-gc,--min-semi-space-size=1024,--max-semi-space-size=1024,--initial-old-space-size=2048";
const GROUPS = [...randomGroups, ...colorGroups, ...puzzleGroups];
const PEERS =
  "pure-rand seedrandom pcg @thi.ng/random random-js d3-array d3-random culori @texel/color chroma-js colorjs.io spectral.js"
    .split(" ");

interface Timing {
  group: string;
  name: string;
  nanoseconds: number;
  /** The time of the quickest call. */
  best: number;
}

function repeat<T>(count: number, measure: () => T): T[] {
  return Array.from({ length: count }, measure);
}

function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1]!;
}

function formatTime(nanoseconds: number): string {
  const [size, unit] = nanoseconds < 1e3
    ? [1, "ns"]
    : nanoseconds < 1e6
    ? [1e3, "µs"]
    : [1e6, "ms"];
  return `${Number((nanoseconds / size).toPrecision(3))} ${unit}`;
}

function table(head: string[], rows: string[][]): string {
  return [head, head.map(() => "---"), ...rows].map((cells) =>
    `| ${cells.join(" | ")} |`
  ).join("\n");
}

/** One rival's time in each run. */
function timesOf(
  runs: Timing[][],
  group: string,
  name: string,
  field: "nanoseconds" | "best" = "nanoseconds",
): number[] {
  return runs.map((timings) =>
    timings.find((each) => each.group === group && each.name === name)![field]
  );
}

function rowOf(
  runs: Timing[][],
  { name, batch, peers, others, target }: Group,
): string[] {
  const ours = timesOf(runs, name, "cumi");
  const time = (rival: string): string =>
    formatTime(median(timesOf(runs, name, rival)) / batch);
  const fastest =
    Object.keys(peers).map((peer) => timesOf(runs, name, peer)).sort((a, b) =>
      median(a) - median(b)
    )[0];
  const ratios = fastest?.map((theirs, i) => theirs / ours[i]!);
  const best = (rival: string): number =>
    Math.min(...timesOf(runs, name, rival, "best"));
  const rivals = [
    ...Object.keys(peers).map((peer) => `${peer} ${time(peer)}`),
    ...Object.keys(others ?? {}).map((other) => `(${other} ${time(other)})`),
  ];
  return [
    name,
    time("cumi"),
    rivals.join("; "),
    ratios
      ? `**${median(ratios).toFixed(2)}×** (${Math.min(...ratios).toFixed(1)}–${
        Math.max(...ratios).toFixed(1)
      })`
      : "",
    ratios
      ? `${
        (Math.min(...Object.keys(peers).map(best)) / best("cumi")).toFixed(2)
      }×`
      : "",
    ratios ? `${target}×${median(ratios) < target! ? ", missed" : ""}` : "",
  ];
}

function benchOnDeno(): Timing[] {
  const { benches } = JSON.parse(
    runDeno("bench", "-A", "--no-check", "--json", "bench"),
  );
  return benches.map((
    { group, name, results }: Timing & {
      results: [{ ok: { avg: number; min: number } }];
    },
  ) => ({
    group,
    name,
    nanoseconds: results[0].ok.avg,
    best: results[0].ok.min,
  }));
}

function otherEngineRows(engine: string, command: string): string[][] {
  const runs: Timing[][] = withTempModule(
    bundle("bench/other_engines.ts"),
    (file) => repeat(RUNS, () => JSON.parse(run(command, [file]))),
  );
  return GROUPS.filter(({ name }) =>
    runs[0]!.some(({ group }) => group === name)
  )
    .map((group) => [engine, ...rowOf(runs, group).slice(0, -1)]);
}

function scalingRow(runs: Timing[][], job: string): string[] {
  const times = [1, 10].map((scale) => median(timesOf(runs, job, `${scale}×`)));
  const memory = [1, 10].map((scale) =>
    median(
      repeat(3, () =>
        Number(
          runDeno("run", ROOMY_HEAP, "bench/scaling.ts", job, `${scale}`),
        )),
    )
  );
  return [
    job,
    ...times.map(formatTime),
    `${(times[1]! / times[0]!).toFixed(1)}×`,
    ...memory.map((bytes) => `${(bytes / 1e6).toFixed(1)} MB`),
  ];
}

function firstPuzzle(...game: string[]): string {
  return formatTime(
    1e6 *
      median(
        repeat(
          21,
          () => Number(runDeno("run", "bench/first_puzzle.ts", ...game)),
        ),
      ),
  );
}

const kilobytes = (bytes: number | undefined): string =>
  bytes ? `${(bytes / 1000).toFixed(2)} KB` : "";
const versions: Record<string, string> = manifest.devDependencies;
const denoRuns = repeat(RUNS, benchOnDeno);

const SECTIONS: Record<string, string> = {
  machine:
    `${
      cpus()[0]!.model
    }, ${cpus().length} cores, ${Deno.build.target}. Deno ${Deno.version.deno}, ` +
    `Node ${
      run("node", ["--version"]).trim().slice(1)
    }, Bun ${versions.bun}. ` +
    `Peers: ${PEERS.map((peer) => `${peer} ${versions[peer]}`).join(", ")}.`,
  deno: table(
    ["Work", "cumi", "Peers", "Ratio", "At best", "Target"],
    GROUPS.map((group) => rowOf(denoRuns, group)),
  ),
  engines: table(["Engine", "Work", "cumi", "Peers", "Ratio", "At best"], [
    ...otherEngineRows("Node", "node"),
    ...otherEngineRows("Bun", BUN),
  ]),
  first: table(["First puzzle in a new process", "Time"], [[
    "The default game",
    firstPuzzle(),
  ], ["Another game with the same rules", firstPuzzle("another")]]),
  scaling: table(
    ["Job", "Time", "At 10×", "Growth", "Memory", "At 10×"],
    Object.keys(JOBS).map((job) => scalingRow(denoRuns, job)),
  ),
  sizes: table(["Entry", "Size", "Limit in CI"], [
    ...measureSizes().map((
      { name, bytes, limit },
    ) => [
      name.startsWith(".") ? `\`@scope/cumi${name.slice(1)}\`` : name,
      kilobytes(bytes),
      kilobytes(limit),
    ]),
    [
      "culori, for comparison",
      kilobytes(
        gzippedSize(bundle("node_modules/culori/src/index.js", "--minify")),
      ),
      "",
    ],
  ]),
};

Deno.writeTextFileSync(
  PAGE,
  Deno.readTextFileSync(PAGE).replace(
    /<!-- (\w+) -->.*?<!-- end -->/gs,
    (_, name) => `<!-- ${name} -->\n\n${SECTIONS[name]}\n\n<!-- end -->`,
  ),
);
runDeno("fmt", PAGE);
