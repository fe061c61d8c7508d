// Hermes, the engine of React Native, and QuickJS, which games embed. Each runs a
// script that has no imports, and gives what it passed to `print`.
import { runWithInput } from "../shared/commands.ts";
import { installPackages } from "../shared/install.ts";

const EXTRAS = "_tools/extras";

/** The package has a program for x86-64 on each system. */
const HERMES_FOLDERS: Record<string, string> = {
  linux: "linux64-bin",
  darwin: "osx-bin",
  windows: "win64-bin",
};

/** Hermes 0.12 lacks this part of ES2022. docs/frameworks.md tells an app to add it. */
const ARRAY_AT = `Object.defineProperty(Array.prototype, "at", {
  value(index) { return this[index < 0 ? this.length + index : index]; },
});`;

export async function runOnHermes(script: string): Promise<string> {
  installPackages(EXTRAS);
  const lowered = await runWithInput(
    "node",
    [`${EXTRAS}/lower_for_hermes.mjs`],
    `"use strict";${ARRAY_AT}${script}`,
  );
  const folder = HERMES_FOLDERS[Deno.build.os];
  const hermes = `${EXTRAS}/node_modules/hermes-engine-cli/${folder}/hermes`;
  // -O optimizes as a release build does, and -w hides warnings about unknown globals.
  return await runWithInput(hermes, ["-O", "-w", "-"], lowered);
}

export function runOnQuickJs(script: string): Promise<string> {
  installPackages(EXTRAS);
  return runWithInput(
    "node",
    [`${EXTRAS}/quickjs.mjs`],
    `"use strict";${script}`,
  );
}
