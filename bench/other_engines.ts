// Times three groups where there is no Deno.bench, and prints the means as JSON.
import { Bench } from "tinybench";
import { difference } from "./color_groups.ts";
import { rivalsOf } from "./group.ts";
import { draw, shuffle } from "./random_groups.ts";

const timings = [];
for (const group of [draw, shuffle, difference]) {
  const bench = new Bench({ time: 500, warmupTime: 200, throws: true });
  for (const [name, run] of rivalsOf(group)) bench.add(name, run);
  for (const { name, result } of bench.runSync()) {
    if (result.state !== "completed") throw new Error(`${name} did not finish`);
    timings.push({
      group: group.name,
      name,
      nanoseconds: result.period * 1e6,
      best: result.latency.min * 1e6,
    });
  }
}
console.log(JSON.stringify(timings));
