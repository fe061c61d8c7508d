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
  const bench = new Bench({
    time: 150,
    iterations: 1,
    warmupTime: 100,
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
