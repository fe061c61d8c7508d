import { existsSync } from "node:fs";
import { join } from "node:path";
import { run } from "./commands.ts";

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
