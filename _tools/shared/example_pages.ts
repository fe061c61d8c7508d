// The examples of the manual that are whole pages. Each follows a comment that names it.
import { globSync } from "node:fs";
import { atRoot, ROOT } from "./root.ts";

const NAMED_BLOCK = /<!-- page: (\w+) -->\s+```html\r?\n(.*?)^```/gms;

/** What a browser would otherwise guess, and a text color that suits a dark page. */
const HEAD = `<!DOCTYPE html>
<html lang="en">
<meta charset="utf-8">
<meta name="color-scheme" content="light dark">
<title>An example</title>
<link rel="icon" href="data:,">
<style>body { font-family: system-ui }</style>
`;

/** By name, the HTML of each. They import `./cumi.js`. */
export function examplePages(): Map<string, string> {
  const blocks = globSync(["README.md", "docs/*.md"], { cwd: ROOT })
    .flatMap((
      file,
    ) => [...Deno.readTextFileSync(atRoot(file)).matchAll(NAMED_BLOCK)]);
  return new Map(blocks.map(([, name, html]) => [
    name!,
    html!.startsWith("<!DOCTYPE") ? html! : HEAD + html,
  ]));
}
