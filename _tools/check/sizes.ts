#!/usr/bin/env -S deno run -A
// Minified and gzipped sizes. Run as a program, it fails if one is over its limit.
import { gzipSync } from "node:zlib";
import { bundle, withTempModule } from "../shared/commands.ts";

/** In bytes, by the names imported: about a quarter over the size, to catch a failed tree-shake. */
const LIMITS: Record<string, number> = {
  "seededRandom": 6_900,
  "shuffle": 2_900,
  "mixColors": 15_000,
  "deltaE": 11_700,
  "generateColorPuzzle, scoreMix": 24_600,
  "dailyPick, GameHistory": 8_800,
};

export interface Size {
  name: string;
  bytes: number;
  limit: number;
}

/** What a program that imports only these names ships of the library. */
function importedSize(names: string): number {
  const library = JSON.stringify(import.meta.resolve("../../mod.ts"));
  return withTempModule(
    `export { ${names} } from ${library};`,
    (file) => gzipSync(bundle(file, "--minify"), { level: 9 }).length,
  );
}

export function measureSizes(): Size[] {
  return Object.entries(LIMITS).map(([name, limit]) => ({
    name,
    bytes: importedSize(name),
    limit,
  }));
}

if (import.meta.main) {
  for (const { name, bytes, limit } of measureSizes()) {
    const verdict = bytes > limit ? "over" : "within";
    console.log(`${name}: ${bytes} bytes, ${verdict} its limit of ${limit}`);
    if (bytes > limit) Deno.exitCode = 1;
  }
}
