import { type Group, register } from "../support/group.ts";
import { JOBS } from "./jobs.ts";

function groupOf(name: string, scale: number): Group {
  const job = JOBS[name]!(scale);
  return {
    name: scale === 1 ? name : `${name}, times ${scale}`,
    batch: 1,
    slow: true,
    cumi: () => job() ? 1 : 0,
    peers: {},
  };
}

export const groups: Group[] = Object.keys(JOBS).flatMap((name) =>
  [1, 10].map((scale) => groupOf(name, scale))
);

register(groups);
