// Pastes each example of the manual into a project that has installed the package.
import { describe, it } from "@std/testing/bdd";
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { run } from "../../_tools/shared/commands.ts";
import { examplesIn, MANUAL } from "../support/examples.ts";
import { assertPrints } from "../support/printed.ts";
import { inNewProject, ROOT, tarball } from "./project.ts";

/** The other packages that the manual tells a reader to use. */
const PACKAGES = ["image-q", "sharp", "simplex-noise", "three"];

describe("every example in the manual", () => {
  it("prints what it says in Node, and in Deno", () =>
    inNewProject({}, (cwd) => {
      run("npm", ["install", tarball()], { cwd });
      for (const name of PACKAGES) {
        symlinkSync(
          join(ROOT, "node_modules", name),
          join(cwd, "node_modules", name),
          "junction",
        );
      }
      const options = { cwd, env: { NO_COLOR: "1" } };
      for (const example of examplesIn(MANUAL)) {
        Deno.writeTextFileSync(join(cwd, "main.mjs"), example.code);
        assertPrints(example, run("node", ["main.mjs"], options));
        assertPrints(
          example,
          run(Deno.execPath(), ["run", "-A", "main.mjs"], options),
        );
      }
    }));
});
