import { type Group, once, register } from "../support/group.ts";
import { JOBS } from "./jobs.ts";

function groupOf(name: string, scale: number): Group {
  // Made at the first call, so that only the inputs in use take memory.
  const prepared = once(() => JOBS[name]!(scale));
  return {
    name: scale === 1 ? name : `${name}, times ${scale}`,
    batch: 1,
    slow: true,
    reportOnly: scale > 1,
    cumi() {
      const job = prepared();
      return job() ? 1 : 0;
    },
  };
}

export const groups: Group[] = Object.keys(JOBS).flatMap((name) =>
  [1, 10].map((scale) => groupOf(name, scale))
);

register(groups);
