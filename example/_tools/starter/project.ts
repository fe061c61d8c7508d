// A project is example/ with settings of its own, and a copy of the library.
import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, join } from "node:path";
import {
  denoConfig,
  gitignore,
  LIBRARY_FOLDER,
  packageFile,
  type Project,
  readme,
  settings,
} from "./files.ts";
import { copyManual } from "./manual.ts";
import { atRoot, ROOT } from "../../../_tools/shared/root.ts";

const GAME_FOLDERS = ["build", "page", "public", "rules", "styles"];
const SERVER_FOLDERS = ["online", "server"];
const LIBRARY_PARTS = [
  "_internal",
  "color",
  "distribution",
  "puzzle",
  "LICENSE",
];

/** "Sunset Mix" and "sunset-mix" both give that name and that id. */
function namesOf(folder: string): Pick<Project, "id" | "name"> {
  const words = basename(folder).match(/[\p{L}\p{M}\p{N}]+/gu) ?? ["game"];
  return {
    id: words.join("-").toLowerCase(),
    name: words.join(" ").replace(
      /(?<=^| )./gu,
      (first) => first.toUpperCase(),
    ),
  };
}

export function createProject(
  folder: string,
  { server }: { server: boolean },
): void {
  if (existsSync(folder)) {
    if (!statSync(folder).isDirectory()) {
      throw new Error(`Cannot create a game: ${folder} is not a folder`);
    }
    if (readdirSync(folder).length > 0) {
      throw new Error(`Cannot create a game: ${folder} is not empty`);
    }
  }
  mkdirSync(folder, { recursive: true });
  const copy = (from: string, to: string): void =>
    cpSync(atRoot(from), join(folder, to), { recursive: true });

  for (const name of [...GAME_FOLDERS, ...server ? SERVER_FOLDERS : []]) {
    copy(`example/${name}`, name);
  }
  copy("example/strings.ts", "strings.ts");
  const modules = readdirSync(ROOT).filter((name) => name.endsWith(".ts"));
  for (const name of [...modules, ...LIBRARY_PARTS]) {
    copy(name, `${LIBRARY_FOLDER}/${name}`);
  }
  copyManual(folder, { server });
  copy("example/_tools/starter/pages.yml", ".github/workflows/pages.yml");

  const project = { ...namesOf(folder), server };
  const written = {
    "settings.ts": settings,
    "package.json": packageFile,
    "deno.json": denoConfig,
    ".gitignore": gitignore,
    "README.md": readme,
  };
  for (const [name, textFor] of Object.entries(written)) {
    writeFileSync(join(folder, name), textFor(project));
  }
}
