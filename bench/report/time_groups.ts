// Times groups on any engine, for the report.
import { Bench } from "tinybench";
import { type Group, rivalsOf } from "../support/group.ts";

/** One group in one run: each rival's mean nanoseconds for doing the job once. */
export interface Timing {
  name: string;
  cumi: number;
  peers: Record<string, number>;
  /** By rival, its result's ΔE, if that was asked for and the group has one. */
  errors?: Record<string, number>;
}

function timeGroup(group: Group): Timing {
  // Rivals share whatever slows a run down. A time that stands alone needs longer.
  const milliseconds = group.peers ? 130 : 400;
  const bench = new Bench({
    time: milliseconds,
    iterations: 1,
    warmupTime: milliseconds,
    warmupIterations: 1,
    throws: true,
  });
  // Without `async`, tinybench makes one more call to find out.
  for (const [name, run] of rivalsOf(group)) {
    bench.add(name, run, { async: false });
  }
  const means: Record<string, number> = {};
  for (const { name, result } of bench.runSync()) {
    if (result.state !== "completed") throw new Error(`${name} did not finish`);
    means[name] = result.period * 1e6 / group.batch;
  }
  const { cumi, ...peers } = means;
  return { name: group.name, cumi: cumi!, peers };
}

export function printTimings(groups: Group[], withErrors: boolean): void {
  const timings = groups.map(timeGroup);
  // Afterwards, since this work could change how the engine compiles the rivals.
  if (withErrors) {
    groups.forEach((group, i) => timings[i]!.errors = group.errors?.());
  }
  console.log(JSON.stringify(timings));
}
