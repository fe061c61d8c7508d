// The manual as static files: VitePress's pages, the game, and the examples in HTML.
import { mkdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { LICENSES_FILE, writeLicenses } from "../../example/build/licenses.ts";
import { buildGame, filesIn, type Site } from "../../example/build/site.ts";
import { bundle, run } from "../shared/commands.ts";
import { examplePages } from "../shared/example_pages.ts";
import { ROOT } from "../shared/root.ts";
import { writeApiPages } from "./api_pages.ts";
import { writeGuidePages } from "./guide_pages.ts";

const HERE = import.meta.dirname!;
/** What VitePress reads. It is written afresh for each build. */
const PAGES = join(HERE, "pages");

async function writePages(): Promise<void> {
  rmSync(PAGES, { recursive: true, force: true });
  mkdirSync(PAGES);
  writeGuidePages(ROOT, PAGES);
  await writeApiPages(PAGES);
}

function runVitePress(base: string): Site {
  const program = join(HERE, "node_modules/vitepress/bin/vitepress.js");
  const built = join(PAGES, "built");
  // From any other folder, VitePress would link Vue into the project's own packages.
  run("node", [program, "build", "--outDir", built], {
    cwd: HERE,
    env: { BASE_PATH: base },
  });
  return new Map(filesIn(built));
}

/** `base` is the path at which the site will be served, like "/" or "/cumi/". */
export async function buildManual(base: string): Promise<Site> {
  await writePages();
  const site = runVitePress(base);
  // The list that .vitepress/config.ts has Vite write.
  const bundled = new Set(
    Deno.readTextFileSync(join(PAGES, "bundled.txt")).trim().split("\n"),
  );
  for (const [path, contents] of await buildGame({ bundled })) {
    site.set(`play/${path}`, contents);
  }
  for (const [name, html] of examplePages()) {
    site.set(`examples/${name}.html`, html);
  }
  site.set(LICENSES_FILE, writeLicenses(bundled));
  return site.set("examples/cumi.js", bundle("mod.ts", "--minify"));
}
