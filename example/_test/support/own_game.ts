// Games with other settings, made as an author makes them.
import {
  existsSync,
  mkdirSync,
  readdirSync,
  rmSync,
  statSync,
  symlinkSync,
} from "node:fs";
import { dirname, join, sep } from "node:path";
import { run } from "../../../_tools/shared/commands.ts";
import { createProject } from "../../_tools/starter/project.ts";
import { SETTINGS } from "../../settings.ts";
import { definePalette } from "../../../mod.ts";
import { scratchFolder } from "../../../_test/support/scratch_folder.ts";
import { atRoot } from "../../../_tools/shared/root.ts";

const PAINTS = Object.entries({
  Crimson: "#c8102e",
  Lemon: "#fff44f",
  Ultramarine: "#20308f",
  White: "#ffffff",
  Black: "#000000",
  Viridian: "#40826d",
  "Burnt Sienna": "#a0412d",
  Ochre: "#cc9922",
  Cerulean: "#2a9fd6",
  Magenta: "#d0349a",
  Orange: "#ff7f11",
  Violet: "#6a2c91",
});

export function paintsOf(count) {
  return Object.fromEntries(PAINTS.slice(0, count));
}

/** A game's settings, with few drops so that its schedule is quick. */
export function gameOf(colors, rules = {}) {
  return {
    id: "own",
    label: "Own",
    palettes: [definePalette("Own", paintsOf(colors))],
    drops: { min: 3, max: 5 },
    ...rules,
  };
}

/** A folder's files as a site, under a path like "games/mine/". */
export function readSite(folder, under = "") {
  return new Map(
    readdirSync(folder, { recursive: true })
      .filter((name) => statSync(join(folder, name)).isFile()).map((name) => [
        under + name.replaceAll(sep, "/"),
        Deno.readFileSync(join(folder, name)),
      ]),
  );
}

/** Deno installs the game's packages beside it, and npm in the root. */
export const PACKAGES = Deno.realPathSync(
  ["example/node_modules", "node_modules"].map(atRoot)
    .find((folder) => existsSync(join(folder, "hono"))),
);

/** A new project that uses this checkout's packages, so that it needs no install. */
export function createLinkedProject(folder, options) {
  createProject(folder, options);
  symlinkSync(PACKAGES, join(folder, "node_modules"), "junction");
}

export function writeFiles(folder, files) {
  for (const [name, text] of Object.entries(files)) {
    const path = join(folder, name);
    mkdirSync(dirname(path), { recursive: true });
    Deno.writeTextFileSync(path, text);
  }
}

/** Each project is built at one path, because Deno caches what it compiles by path. */
let workplace;

/** Builds a new project, after writing these files into it by their paths. */
export function buildProject(files, { online = false } = {}) {
  workplace ??= scratchFolder();
  const cwd = join(workplace, "game");
  try {
    createLinkedProject(cwd, { server: online });
    writeFiles(cwd, files);
    const flags = online ? ["--online"] : [];
    run(Deno.execPath(), ["run", "-A", "build/build.ts", ...flags], { cwd });
    return readSite(join(cwd, "dist"));
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

/** Builds a project that has these settings in place of the example's. */
export function buildWith(changes, files = {}, options = {}) {
  const settings = JSON.stringify({ ...SETTINGS, ...changes });
  return buildProject({
    "settings.ts": `export const SETTINGS = ${settings};`,
    ...files,
  }, options);
}
