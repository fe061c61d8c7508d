// The examples of the manual that are whole pages. A comment names the next HTML block.
import { globSync } from "node:fs";
import { atRoot, ROOT } from "./root.ts";

const NAMED_BLOCK = /<!-- page: (\w+) -->.*?^```html\r?\n(.*?)^```/gms;
const OWN_IMPORT = /import \{[^}]*\} from "\.\/(?!cumi\.js)(\w+\.js)";/g;

/** What a browser would otherwise guess, and a text color that suits a dark page. */
const HEAD = `<!DOCTYPE html>
<html lang="en">
<meta charset="utf-8">
<meta name="color-scheme" content="light dark">
<title>An example</title>
<link rel="icon" href="data:,">
<style>body { font-family: system-ui }</style>
`;

/** Puts each module that a page imports from its guide in the place of the import. */
function withModules(html: string, guide: string): string {
  return html.replace(OWN_IMPORT, (_, name) => {
    const code = guide.split(/^```\w*\r?\n/m)
      .find((block) => block.split(/\r?\n/)[0] === `// ${name}`);
    if (!code) throw new Error(`A page imports ${name}, which its guide lacks`);
    return code;
  });
}

/** By name, the HTML of each. They import only `./cumi.js`. */
export function examplePages(): Map<string, string> {
  const pages = new Map<string, string>();
  for (const file of globSync(["README.md", "docs/*.md"], { cwd: ROOT })) {
    const guide = Deno.readTextFileSync(atRoot(file));
    for (const [, name, block] of guide.matchAll(NAMED_BLOCK)) {
      const html = withModules(block!, guide);
      pages.set(name!, html.startsWith("<!DOCTYPE") ? html : HEAD + html);
    }
  }
  return pages;
}
