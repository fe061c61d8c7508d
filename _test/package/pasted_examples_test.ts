// Pastes each example of the manual into a project that has installed the package.
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { run } from "../../_tools/shared/commands.ts";
import { ROOT } from "../../_tools/shared/root.ts";
import { describe, it } from "../support/bdd.ts";
import { examplesIn, MANUAL } from "../support/examples.ts";
import { assertPrints } from "../support/printed.ts";
import { inNewProject, tarball } from "./project.ts";

/** The other packages that the manual tells a reader to use. */
const PACKAGES = ["image-q", "sharp", "simplex-noise", "three"];

const END = "(end of the example)";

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
      const examples = examplesIn(MANUAL);
      examples.forEach(({ code }, i) =>
        Deno.writeTextFileSync(join(cwd, `${i}.mjs`), code)
      );
      // One process runs them all, since loading the package takes longer than they do.
      const main = examples.map((_, i) =>
        `await import("./${i}.mjs"); console.log("${END}");`
      );
      Deno.writeTextFileSync(join(cwd, "main.mjs"), main.join("\n"));

      for (
        const [engine, ...args] of [["node"], [Deno.execPath(), "run", "-A"]]
      ) {
        const outputs = run(engine, [...args, "main.mjs"], {
          cwd,
          env: { NO_COLOR: "1" },
        }).split(END);
        examples.forEach((example, i) => assertPrints(example, outputs[i]));
      }
    }));
});
