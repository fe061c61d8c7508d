#!/usr/bin/env -S deno run -A
// Builds dist/, which npm installs: ES modules, and the same as CommonJS in cjs/.
import { cpSync, mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { rollup } from "rollup";
import { extract } from "tar";
import config from "../../deno.json" with { type: "json" };
import { runDeno } from "../shared/commands.ts";

function buildModules(): void {
  const tarball = Deno.makeTempFileSync({ suffix: ".tgz" });
  runDeno("pack", "--allow-dirty", "--no-source-maps", "--output", tarball);
  extract({
    file: tarball,
    cwd: "dist",
    strip: 1,
    sync: true,
    filter: (path) => /\.(js|d\.ts)$/.test(path),
  });
  rmSync(tarball);
}

async function buildCommonJs(): Promise<void> {
  // Not esbuild: its getters would slow every call from one file to another.
  const modules = await rollup({
    input: Object.values(config.exports)
      .map((file) => `dist/${file.replace(/\.ts$/, ".js")}`),
    treeshake: false,
  });
  await modules.write({
    format: "cjs",
    dir: "dist/cjs",
    preserveModules: true,
    esModule: true,
  });
  // Beside this package.json, the same declarations describe CommonJS.
  writeFileSync(
    "dist/cjs/package.json",
    '{ "type": "commonjs", "sideEffects": false }\n',
  );
  const files = readdirSync("dist", { recursive: true, encoding: "utf8" });
  for (const file of files.filter((file) => file.endsWith(".d.ts"))) {
    cpSync(`dist/${file}`, `dist/cjs/${file}`);
  }
}

rmSync("dist", { recursive: true, force: true });
mkdirSync("dist");
buildModules();
await buildCommonJs();
