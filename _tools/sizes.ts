// Minified and gzipped sizes. Run as a program, it fails if one is over its limit.
import { gzipSync } from "node:zlib";
import config from "../deno.json" with { type: "json" };
import { bundle } from "./commands.ts";
import { buildGame } from "./site.ts";

const GAME = "the game's page";
const LIMITS: Record<string, number> = {
  // The target is 20,000. This keeps it from growing, and below culori's size.
  ".": 23_400,
  "./pcg32": 2_500,
  "./seeded-random": 4_500,
  [GAME]: 30_000,
};

export interface Size {
  name: string;
  bytes: number;
  limit?: number;
}

export function gzippedSize(...texts: string[]): number {
  return texts.reduce(
    (sum, text) => sum + gzipSync(text, { level: 9 }).length,
    0,
  );
}

export function measureSizes(): Size[] {
  return [
    ...Object.entries(config.exports).map(([name, file]) => ({
      name,
      bytes: gzippedSize(bundle(file, "--minify")),
    })),
    { name: GAME, bytes: gzippedSize(...buildGame().values()) },
  ].map((size) => ({ ...size, limit: LIMITS[size.name] }));
}

if (import.meta.main) {
  for (const { name, bytes, limit = Infinity } of measureSizes()) {
    console.log(
      `${name}: ${bytes} bytes${
        bytes < limit ? "" : `, over its limit of ${limit}`
      }`,
    );
    if (bytes >= limit) Deno.exitCode = 1;
  }
}
