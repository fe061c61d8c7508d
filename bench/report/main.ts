#!/usr/bin/env -S deno run -A
// Runs the benchmarks, and rewrites the tables in docs/performance.md: all of them,
// or those named.
import { cpus } from "node:os";
import type { Timing } from "./time_groups.ts";
import { JOBS } from "../scaling/jobs.ts";
import extras from "../../_tools/extras/package.json" with { type: "json" };
import { fastestPeer, medianBy, ratioOf, repeat, timeList } from "./runs.ts";
import { run, runDeno } from "../../_tools/shared/commands.ts";
import { measureSizes } from "../../_tools/check/sizes.ts";

const PAGE = "docs/performance.md";
const ROOMY_HEAP =
  "--v8-flags=--expose-gc,--min-semi-space-size=1024,--max-semi-space-size=1024,--initial-old-space-size=2048";

const LISTS = [
  "random/random_bench",
  "random/sfc_bench",
  "random/scan_bench",
  "random/native_groups",
  "random/lowered_groups",
  "color/color_bench",
  "color/css_bench",
  "color/mix_bench",
  "color/palette_bench",
  "puzzle/puzzle_bench",
];
/** These run a compiler or a bundler as they load. */
const DENO_ONLY = ["random/native_groups", "random/lowered_groups"];

/** These take minutes for each run, so two engines have to do. */
const NOT_ON_BUN = ["color/palette_bench"];

function formatTime(nanoseconds: number): string {
  const units = ["ns", "µs", "ms", "s"];
  const step = Math.min(
    3,
    Math.max(0, Math.floor(Math.log10(nanoseconds) / 3)),
  );
  return `${Number((nanoseconds / 1000 ** step).toPrecision(3))} ${
    units[step]
  }`;
}

function formatRatio(timing: Timing | undefined): string {
  if (!timing) return "";
  const ratio = ratioOf(timing);
  const text = `${ratio.toFixed(ratio < 2 ? 2 : ratio < 20 ? 1 : 0)}×`;
  return ratio < 1 ? `_${text}_` : text;
}

function table(head: string[], rows: string[][]): string {
  return [head, head.map(() => "---"), ...rows]
    .map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

function rowsAgainstPeers(list: string): string[][] {
  const deno = timeList(list, "Deno");
  const others = (["Node", "Bun"] as const).map((engine) =>
    DENO_ONLY.includes(list) || engine === "Bun" && NOT_ON_BUN.includes(list)
      ? []
      : timeList(list, engine)
  );
  return deno.flatMap((timing, group) => {
    const peer = fastestPeer(timing);
    if (!peer) return [];
    return [[
      timing.name,
      formatTime(timing.cumi),
      `${peer[0]}, ${formatTime(peer[1])}`,
      formatRatio(timing),
      ...others.map((timings) => formatRatio(timings[group])),
    ]];
  });
}

/** The median of what a program prints, over some new processes. */
function medianPrinted(count: number, ...args: string[]): number {
  return medianBy(repeat(count, () => Number(runDeno("run", ...args))), Number);
}

function rowsWithoutPeers(): string[][] {
  const first = (...game: string[]): string =>
    formatTime(
      1e6 * medianPrinted(21, "bench/puzzle/first_puzzle.ts", ...game),
    );
  return [
    ["The default game's first puzzle", first()],
    ["Another game's first puzzle", first("another")],
    ...["puzzle/puzzle_bench", "puzzle/daily_bench"].flatMap((list) =>
      timeList(list, "Deno")
    )
      .filter((timing) => !fastestPeer(timing))
      .map(({ name, cumi }) => [name, formatTime(cumi)]),
  ];
}

function scalingRows(): string[][] {
  const timings = timeList("scaling/scaling_bench", "Deno");
  return Object.keys(JOBS).map((job, i) => {
    const [small, large] = [timings[2 * i]!.cumi, timings[2 * i + 1]!.cumi];
    const memory = ["1", "10"].map((scale) =>
      medianPrinted(3, ROOMY_HEAP, "bench/scaling/jobs.ts", job, scale)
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
    `Bun ${extras.devDependencies.bun}. The peers' versions are in package.json.`,
  peers: () =>
    table(
      ["Work", "cumi", "Fastest peer", "Deno", "Node", "Bun"],
      LISTS.flatMap(rowsAgainstPeers),
    ),
  alone: () => table(["Work", "Time"], rowsWithoutPeers()),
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

for (const name of Deno.args.length ? Deno.args : Object.keys(SECTIONS)) {
  const section = SECTIONS[name];
  if (!section) {
    throw new Error(
      `The table is ${name}, expected one of ${
        Object.keys(SECTIONS).join(", ")
      }`,
    );
  }
  const text = `<!-- ${name} -->\n\n${section()}\n\n<!-- end -->`;
  const place = new RegExp(`<!-- ${name} -->.*?<!-- end -->`, "s");
  Deno.writeTextFileSync(
    PAGE,
    Deno.readTextFileSync(PAGE).replace(place, () => text),
  );
}
runDeno("fmt", PAGE);
