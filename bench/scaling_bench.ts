import { JOBS } from "./scaling.ts";

for (const [group, prepare] of Object.entries(JOBS)) {
  for (const scale of [1, 10]) {
    const job = prepare(scale);
    Deno.bench({
      group,
      name: `${scale}×`,
      baseline: scale === 1,
      fn: () => void job(),
    });
  }
}
