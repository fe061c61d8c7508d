import { assert } from "@std/assert";

/** The text under a heading of a page in docs/, up to the next heading. */
function sectionOf(page, heading) {
  const section = Deno.readTextFileSync(`docs/${page}.md`).split(/^#+ /m)
    .find((text) => text.startsWith(`${heading}\n`));
  assert(section, `${page}.md has no heading "${heading}"`);
  return section;
}

/** Runs the example under a heading without its printing, and gives these of its names. */
export function fromExample(page, heading, ...names) {
  const code = /^```js\n(.*?)^```/ms.exec(sectionOf(page, heading))[1]
    // A module with no file cannot find packages by their names.
    .replace(/(?<= from ")[^"]+(?=";$)/gm, (name) => import.meta.resolve(name));
  const source = `const console = { log() {} };\n${code}export { ${names} };`;
  return import(`data:text/javascript,${encodeURIComponent(source)}`);
}

/** Checks that a page says these words, wherever its lines happen to break. */
export function assertSays(path, words) {
  const text = Deno.readTextFileSync(path).replace(/\s+/g, " ");
  assert(text.includes(words), `${path} does not say "${words}"`);
}
