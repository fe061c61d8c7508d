#!/usr/bin/env -S deno run -A
// Moves the package to a scope on JSR, in every file that names it.
import config from "../../deno.json" with { type: "json" };
import { runDeno, runProgram } from "../shared/commands.ts";
import { filesInCheckout } from "../shared/git.ts";
import { inScope, renameIn } from "./package_name.ts";

const UNPUBLISHED = /<!-- unpublished -->.*?<!-- end -->\n/s;

/** The marks go too, so that a later run leaves the owner's own edits alone. */
function writeInstallSection(): void {
  const published = Deno.readTextFileSync("_tools/release/install_section.md");
  const readme = Deno.readTextFileSync("README.md");
  Deno.writeTextFileSync(
    "README.md",
    readme.replace(UNPUBLISHED, () => published),
  );
}

await runProgram(() => {
  if (Deno.args.length !== 1) {
    throw new Error("Usage: npm run scope -- @your-scope");
  }
  const name = inScope(config.name, Deno.args[0]!);
  const files = filesInCheckout(".");
  writeInstallSection();
  const changed = renameIn(files, config.name, name);
  // A name of another length moves the ends of lines and the columns of tables.
  runDeno("fmt");
  console.log(
    `The package is now ${name}, in ${changed.length} files. Commit them, and go on ` +
      'with "Releasing" in CONTRIBUTING.md.',
  );
});
