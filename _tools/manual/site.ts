// The manual as static files: VitePress's pages, the game, and the examples in HTML.
import { cpSync, globSync, mkdirSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import { buildGame, filesIn, type Site } from "../../example/build/site.ts";
import { bundle, run } from "../shared/commands.ts";
import { examplePages } from "../shared/example_pages.ts";
import { writeApiPages } from "./api_pages.ts";

const HERE = import.meta.dirname!;
/** What VitePress reads. It is written afresh for each build. */
const PAGES = join(HERE, "pages");

/** On the site, the README is the front page, and all pages are in one folder. */
function forSite(markdown: string): string {
  return markdown
    .replace(/(?<=\]\()(docs|\.\.)\//g, "")
    .replace(/(?<=\]\()README\.md/g, "index.md")
    .replace(/(?<=<img src=")(docs\/)?/g, "./")
    .replace(/<!-- demo: (\w+) -->/g, '<Widget kind="$1" />')
    .replace(/<!-- page: (\w+) -->/g, '<Widget kind="page" name="$1" />');
}

async function writePages(): Promise<void> {
  rmSync(PAGES, { recursive: true, force: true });
  mkdirSync(PAGES);
  for (const path of globSync(["*.md", "docs/*"])) {
    const copy = join(PAGES, basename(path).replace("README", "index"));
    if (!path.endsWith(".md")) cpSync(path, copy);
    else Deno.writeTextFileSync(copy, forSite(Deno.readTextFileSync(path)));
  }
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
  for (const [path, contents] of await buildGame()) {
    site.set(`play/${path}`, contents);
  }
  for (const [name, html] of examplePages()) {
    site.set(`examples/${name}.html`, html);
  }
  return site.set("examples/cumi.js", bundle("mod.ts", "--minify"));
}
