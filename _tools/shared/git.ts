import { existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import { extract } from "tar";
import { run } from "./commands.ts";
import { ROOT } from "./root.ts";

/** A checkout's files that git does not ignore, whether or not they are committed. */
export function filesInCheckout(cwd: string): string[] {
  const which = ["--cached", "--others", "--exclude-standard"];
  return run("git", ["ls-files", "-z", ...which], { cwd }).split("\0")
    .filter((path) => path !== "" && existsSync(join(cwd, path)));
}

/** The short hash of what a branch, a tag or the like names. */
export function commitOf(ref: string): string {
  try {
    return run("git", ["rev-parse", "--verify", "--short", `${ref}^{commit}`])
      .trim();
  } catch {
    throw new RangeError(
      `Git has no commit ${JSON.stringify(ref)}`,
    );
  }
}

/** Writes a commit's files into a folder, or those whose paths pass a filter. */
export function extractCommit(
  commit: string,
  folder: string,
  filter?: (path: string) => boolean,
): void {
  const file = join(folder, "commit.tar");
  // Run from a subfolder, git would archive only that folder.
  run("git", ["archive", "--output", file, commit], { cwd: ROOT });
  extract({ file, cwd: folder, sync: true, filter });
  rmSync(file);
}
