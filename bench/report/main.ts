// Runs the benchmarks, and rewrites the tables in docs/performance.md: all of them,
// or those named, as in `deno task bench:report mixing palettes`.
import { cpus } from "node:os";
import type { Timing } from "./time_groups.ts";
import { JOBS } from "../scaling/jobs.ts";
import { formatTime } from "../support/format_time.ts";
import extras from "../../_tools/extras/package.json" with { type: "json" };
import {
  atSameJob,
  fastestPeer,
  medianBy,
  medianRun,
  ratioOf,
  repeat,
  timeList,
} from "./runs.ts";
import { run, runDeno } from "../../_tools/shared/commands.ts";
import { measureSizes } from "../../_tools/check/sizes.ts";

const PAGE = "docs/performance.md";
const ROOMY_HEAP =
  "--v8-flags=--expose-gc,--min-semi-space-size=1024,--max-semi-space-size=1024,--initial-old-space-size=2048";

/** These run a compiler or a bundler as they load. */
const DENO_ONLY = ["random/native_groups", "random/lowered_groups"];

function formatRatio(timing: Timing | undefined): string {
  if (!timing) return "";
  const ratio = ratioOf(timing);
  const text = `${
    ratio.toFixed(ratio < 0.0995 ? 3 : ratio < 2 ? 2 : ratio < 20 ? 1 : 0)
  }×`;
  return ratio < 1 ? `_${text}_` : text;
}

function table(head: string[], rows: string[][]): string {
  return [head, head.map(() => "---"), ...rows]
    .map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

/** A rival's time, and its ΔE if the results differ. */
function formatResult(nanoseconds: number, error: number | undefined): string {
  return formatTime(nanoseconds) +
    (error === undefined ? "" : `, ΔE ${error.toFixed(1)}`);
}

/** One job's runs on each engine, Deno first. */
type Runs = (Timing[] | undefined)[];

function rowOf(title: string, engines: Runs): string[] {
  const timings = engines.map((runs) => runs && medianRun(runs));
  const { cumi, errors } = timings[0]!;
  const [peer, time] = fastestPeer(timings[0]!)!;
  return [
    title,
    formatResult(cumi, errors?.cumi),
    `${peer}, ${formatResult(time, errors?.[peer])}`,
    ...timings.map(formatRatio),
  ];
}

/** A job gets a second row if, on some engine, its fastest peer gives something up. */
function rowsOf(engines: Runs): string[][] {
  const first = engines[0]![0]!;
  const row = rowOf(first.name, engines);
  const isLedByShortCut = engines.some((runs) =>
    runs && fastestPeer(medianRun(runs))![0].endsWith("†")
  );
  if (!isLedByShortCut || !fastestPeer(atSameJob(first))) return [row];
  const fair = engines.map((runs) => runs?.map(atSameJob));
  // Its median may be another run's, whose times would seem to contradict the first row's.
  const timings = fair.map((runs) => runs && medianRun(runs));
  const [peer] = fastestPeer(timings[0]!)!;
  const title = "↳ among peers that do the same job";
  return [row, [title, "", peer, ...timings.map(formatRatio)]];
}

function rowsAgainstPeers(list: string): string[][] {
  const deno = timeList(list, "Deno");
  const others = (["Node", "Bun"] as const).map((engine) =>
    DENO_ONLY.includes(list) ? [] : timeList(list, engine)
  );
  return deno.flatMap((runs, group) =>
    rowsOf([runs, ...others.map((groups) => groups[group])])
  );
}

function againstPeers(...lists: string[]): string {
  return table(
    ["Work", "cumi", "Fastest peer", "Deno", "Node", "Bun"],
    lists.flatMap(rowsAgainstPeers),
  );
}

function rowsAlone(list: string): string[][] {
  return timeList(list, "Deno").map(medianRun).map((
    { name, cumi },
  ) => [name, formatTime(cumi)]);
}

/** The median of what a program prints, over some new processes. */
function medianPrinted(count: number, ...args: string[]): number {
  return medianBy(repeat(count, () => Number(runDeno("run", ...args))), Number);
}

function puzzleRows(): string[][] {
  const first = (...game: string[]): string =>
    formatTime(
      1e6 * medianPrinted(21, "bench/puzzle/first_puzzle.ts", ...game),
    );
  return [
    ["The default game's first puzzle", first()],
    ["Another game's first puzzle", first("another")],
    ...["puzzle/puzzle_bench", "puzzle/daily_bench"].flatMap(rowsAlone),
  ];
}

function scalingRows(): string[][] {
  const timings = timeList("scaling/scaling_bench", "Deno").map(medianRun);
  return Object.keys(JOBS).map((job, i) => {
    const [small, large] = [timings[2 * i]!.cumi, timings[2 * i + 1]!.cumi];
    const memory = ["1", "10"].map((scale) =>
      medianPrinted(1, ROOMY_HEAP, "bench/scaling/jobs.ts", job, scale)
    );
    return [
      job,
      formatTime(small),
      formatTime(large),
      `${(large / small).toFixed(1)}×`,
      ...memory.map((bytes) => `${(bytes / 1e6).toFixed(1)} MB`),
    ];
  });
}

const kilobytes = (bytes: number): string => `${(bytes / 1000).toFixed(2)} KB`;

const SECTIONS: Record<string, () => string> = {
  machine: () =>
    `${cpus()[0]!.model}, ${cpus().length} cores, ${Deno.build.target}. ` +
    `Deno ${Deno.version.deno}, Node ${
      run("node", ["--version"]).trim().slice(1)
    }, ` +
    `Bun ${extras.devDependencies.bun}. The peers' versions are in bench/package.json.`,
  randomness: () =>
    againstPeers(
      "random/random_bench",
      "random/sfc_bench",
      "random/scan_bench",
      ...DENO_ONLY,
    ),
  color: () => againstPeers("color/color_bench", "color/css_bench"),
  mixing: () => againstPeers("color/mix_bench", "puzzle/solve_bench"),
  palettes: () => againstPeers("color/palette_bench"),
  frames: () => table(["Work", "Time"], rowsAlone("color/frame_bench")),
  puzzles: () => table(["Work", "Time"], puzzleRows()),
  scaling: () =>
    table(
      ["Job", "Time", "At 10×", "Growth", "Memory", "At 10×"],
      scalingRows(),
    ),
  sizes: () =>
    table(
      ["Import", "Size", "Limit in CI"],
      measureSizes().map((
        { name, bytes, limit },
      ) => [`\`${name}\``, kilobytes(bytes), kilobytes(limit)]),
    ),
};

const names = Deno.args.length ? Deno.args : Object.keys(SECTIONS);
const unknown = names.find((name) => !Object.hasOwn(SECTIONS, name));
if (unknown !== undefined) {
  console.error(
    `The table is "${unknown}", expected one of: ${
      Object.keys(SECTIONS).join(", ")
    }`,
  );
  Deno.exit(2);
}
for (const name of names) {
  const text = `<!-- ${name} -->\n\n${SECTIONS[name]!()}\n\n<!-- end -->`;
  const place = new RegExp(`<!-- ${name} -->.*?<!-- end -->`, "s");
  Deno.writeTextFileSync(
    PAGE,
    Deno.readTextFileSync(PAGE).replace(place, () => text),
  );
  runDeno("fmt", PAGE);
}
