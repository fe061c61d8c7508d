import { join } from "node:path";
import { run } from "../../_tools/shared/commands.ts";
import { ROOT } from "../../_tools/shared/root.ts";
import { scratchFolder } from "../support/scratch_folder.ts";

let packed;

/** What `npm pack` makes, packed once. */
export function tarball() {
  if (!packed) {
    const folder = scratchFolder();
    const log = run("npm", ["pack", "--silent", "--pack-destination", folder]);
    packed = join(folder, log.trim().split("\n").at(-1));
  }
  return packed;
}

/** Runs a check in a new folder that holds some files, and a package.json. */
export function inNewProject(files, check) {
  const cwd = Deno.makeTempDirSync();
  try {
    for (
      const [name, text] of Object.entries({ "package.json": "{}", ...files })
    ) {
      Deno.writeTextFileSync(join(cwd, name), text);
    }
    check(cwd);
  } finally {
    Deno.removeSync(cwd, { recursive: true });
  }
}

/** Runs one of this checkout's development tools on Node, in any folder. */
export function runTool(name, cwd, ...args) {
  const tool = join(ROOT, "_tools/extras/node_modules/.bin", name);
  return run("node", [tool, ...args], { cwd });
}
