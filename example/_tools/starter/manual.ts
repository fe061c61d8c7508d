// A project's manual: the library's beside its copy, and the game's own pages in docs/.
import {
  cpSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  writeFileSync,
} from "node:fs";
import { dirname, join, posix } from "node:path";
import { LIBRARY_FOLDER } from "./files.ts";
import { atRoot } from "../../../_tools/shared/root.ts";

const TOP_PAGES = ["README.md", "CHANGELOG.md", "CONTRIBUTING.md"];
const GAME_PAGES = ["docs/game.md", "docs/game_reference.md"];
const SERVER_PAGES = ["docs/server.md", "docs/server_reference.md"];

/** A link's words, and its address if that is a file's; then a picture's address. */
const LINK = /(!?\[([^\]]*)\]\()(?!https?:|#)([^)#]+)([^)]*\))/g;
const PICTURE = /(?<=<img src=")(?!https?:)[^"]+/g;

/** Where each file goes in the project, by its path here. */
type Places = Map<string, string>;

export function copyManual(
  folder: string,
  { server }: { server: boolean },
): void {
  const own = [...GAME_PAGES, ...server ? SERVER_PAGES : []];
  const docs = readdirSync(atRoot("docs")).map((name) => `docs/${name}`);
  const places: Places = new Map([...TOP_PAGES, ...docs].map((path) => [
    path,
    own.includes(path) ? path : `${LIBRARY_FOLDER}/${path}`,
  ]));
  for (const [path, place] of places) {
    const copy = join(folder, place);
    mkdirSync(dirname(copy), { recursive: true });
    if (path.endsWith(".md")) writeFileSync(copy, relinked(path, places));
    else cpSync(atRoot(path), copy);
  }
}

/** A page whose links follow their files. A link to any other file becomes its words. */
function relinked(page: string, places: Places): string {
  const moved = (address: string): string | undefined => {
    const place = places.get(posix.join(posix.dirname(page), address));
    return place && posix.relative(posix.dirname(places.get(page)!), place);
  };
  return readFileSync(atRoot(page), "utf8")
    .replace(LINK, (_, start, words, address, end) => {
      const path = moved(address);
      return path ? start + path + end : words;
    })
    .replace(PICTURE, (address) => moved(address) ?? address);
}
