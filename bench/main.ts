// `deno bench`, for the files or the jobs that are named. A job is named by a part of its
// title. `--filter` takes that too, or else a part of a rival's name, as in Deno.
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { runDenoOnTerminal, runProgram } from "../_tools/shared/commands.ts";
import { matchesFilter, takeFilter } from "../_tools/shared/filter.ts";
import { chosenOf, type Group, rivalsOf } from "./support/group.ts";
import { listsIn, loadList } from "./support/lists.ts";

async function listsWith(
  lists: string[],
  hasJob: (groups: Group[]) => boolean,
): Promise<string[]> {
  const found: string[] = [];
  for (const list of lists) {
    if (hasJob(await loadList(".", list))) found.push(list);
  }
  return found;
}

/** The arguments of `deno bench` that run what has this name in some lists. */
async function choose(lists: string[], name: string): Promise<string[]> {
  const byTitle = await listsWith(
    lists,
    (groups) => chosenOf(groups, name).length > 0,
  );
  if (byTitle.length > 0) return [...byTitle, "--", name];

  const byRival = await listsWith(
    lists,
    (groups) =>
      chosenOf(groups).flatMap(rivalsOf).some(([rival]) =>
        matchesFilter(rival, name)
      ),
  );
  if (byRival.length > 0) return [`--filter=${name}`, ...byRival];
  throw new Error(
    `No list in bench/, job or rival matches ${JSON.stringify(name)}`,
  );
}

await runProgram(async () => {
  const { filter, rest } = takeFilter(Deno.args);
  const flags = rest.filter((arg) => arg.startsWith("-"));
  const words = rest.filter((arg) => !arg.startsWith("-"));
  const paths = words.filter((word) =>
    /^(\.[\\/])?bench\b/.test(word) && existsSync(word)
  );
  const title = words.filter((word) => !paths.includes(word)).join(" ");
  // Beside a title, a filter can only mean a rival.
  if (title && filter) flags.push(`--filter=${filter}`);
  const name = title || filter;

  const lists = listsIn(".").filter((list) =>
    paths.length === 0 ||
    paths.some((path) => resolve(list).startsWith(resolve(path)))
  );
  if (lists.length === 0) {
    throw new Error(`${paths.join(", ")} has no list of jobs`);
  }
  const chosen = name ? await choose(lists, name) : lists;
  Deno.exitCode = await runDenoOnTerminal([
    "bench",
    "-A",
    "--no-check",
    "--config=deno.json",
    ...flags,
    ...chosen,
  ]);
});
