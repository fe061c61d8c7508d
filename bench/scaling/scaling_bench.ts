import { type Group, register } from "../support/group.ts";
import { JOBS } from "./jobs.ts";

function groupOf(name: string, scale: number): Group {
  // Made at the first call, so that only the inputs in use take memory.
  let job: (() => unknown) | undefined;
  return {
    name: scale === 1 ? name : `${name}, times ${scale}`,
    batch: 1,
    slow: true,
    reportOnly: scale > 1,
    cumi() {
      job ??= JOBS[name]!(scale);
      return job() ? 1 : 0;
    },
  };
}

export const groups: Group[] = Object.keys(JOBS).flatMap((name) =>
  [1, 10].map((scale) => groupOf(name, scale))
);

register(groups);
