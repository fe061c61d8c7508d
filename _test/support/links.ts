import { assert } from "@std/assert";
import { existsSync, globSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

/** The places that a link can name in a page: its headings. */
function anchorsIn(path) {
  const text = Deno.readTextFileSync(path).replace(/^```.*?^```/gms, "");
  return text.match(/(?<=^#+ ).*/gm).map((heading) =>
    heading.toLowerCase().replace(/[^\w -]/g, "").replaceAll(" ", "-")
  );
}

export function leadsSomewhere(url) {
  return existsSync(url) &&
    (!url.hash || anchorsIn(url).includes(url.hash.slice(1)));
}

/** Where a file's Markdown links to other files. */
export function linksIn(path) {
  return Deno.readTextFileSync(path)
    .match(/(?<=\]\(|\]: |<img src=")(?!https?:)[^)"\s]+/g)
    ?.map((target) => new URL(target, pathToFileURL(path))) ?? [];
}

/** The links in a project's READMEs and manual that lead to no file or heading. */
export function deadLinksIn(folder) {
  const links = globSync(["*.md", "*/README.md", "docs/*.md"], { cwd: folder })
    .flatMap((page) => linksIn(join(folder, page)));
  assert(links.length > 3, "The links were not found");
  return links.filter((link) => !leadsSomewhere(link)).map(String);
}
