// The manual's Markdown and pictures, as VitePress takes them.
import { cpSync, globSync } from "node:fs";
import { basename, join } from "node:path";

const MANUAL = ["README.md", "CHANGELOG.md", "CONTRIBUTING.md", "docs/*"];

const GAME_PICTURE = /^<img src="\.\/game\.png"/gm;

/** On the site, the README is the front page, and all pages are in one folder. */
function forSite(markdown: string): string {
  return markdown
    .replace(/(?<=\]\()(docs|\.\.)\//g, "")
    .replace(/(?<=\]\()README\.md/g, "index.md")
    .replace(/(?<=<img src=")(docs\/)?/g, "./")
    .replace(GAME_PICTURE, "<PlayLink />\n\n$&")
    .replace(/<!-- demo: (\w+) -->/g, '<Widget kind="$1" />')
    .replace(/<!-- page: (\w+) -->/g, '<Widget kind="page" name="$1" />');
}

/** Copies the manual of the checkout at `root` into a folder. */
export function writeGuidePages(root: string, folder: string): void {
  for (const path of globSync(MANUAL, { cwd: root })) {
    const source = join(root, path);
    const copy = join(folder, basename(path).replace("README", "index"));
    if (!path.endsWith(".md")) cpSync(source, copy);
    else Deno.writeTextFileSync(copy, forSite(Deno.readTextFileSync(source)));
  }
}
