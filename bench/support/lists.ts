import { globSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { Group } from "./group.ts";

/** The lists of jobs, by their paths in a checkout, like "bench/color/css_bench.ts". */
export function listsIn(root: string): string[] {
  return globSync("bench/*/*_bench.ts", { cwd: root })
    .map((path) => path.replaceAll("\\", "/")).sort();
}

export async function loadList(root: string, list: string): Promise<Group[]> {
  return (await import(pathToFileURL(resolve(root, list)).href)).groups;
}
