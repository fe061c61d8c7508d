// The game as static files. Every address in them is relative, so they work from
// any folder of any host.
import { createHash } from "node:crypto";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { bundleScript, bundleStyles } from "./bundle.ts";
import { checkStrings } from "./check_strings.ts";
import { drawIcon, drawPreview } from "./images.ts";
import { LICENSES_FILE, writeLicenses } from "./licenses.ts";
import { loadSettings } from "./load_settings.ts";

/** Contents by path, like "index.html". */
export type Site = Map<string, string | Uint8Array<ArrayBuffer>>;

const ICON_SIZES = [192, 512];

const at = (path: string): URL => new URL(`../${path}`, import.meta.url);

function read(path: string): string {
  return Deno.readTextFileSync(at(path));
}

/** Each file of a folder and of those in it, but for hidden ones. */
export function filesIn(
  folder: string,
  under = "",
): [string, Uint8Array<ArrayBuffer>][] {
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !name.startsWith("."))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      return entry.isDirectory()
        ? filesIn(path, `${under}${entry.name}/`)
        : [[under + entry.name, Deno.readFileSync(path)]];
    });
}

/**
 * `online` adds the browser's side of the optional server. `bundled` is given each
 * file that goes into a script or a style sheet.
 */
export async function buildGame(
  { online = false, bundled = new Set<string>() } = {},
): Promise<Site> {
  const { settings, games } = await loadSettings();
  checkStrings(settings, { online });
  // Only now, since it loads the settings too.
  const { writeManifest, writePage } = await import("./page.ts");
  const site: Site = new Map(filesIn(join(import.meta.dirname!, "../public")));
  const script = await bundleScript(at("page/main.ts"), bundled);
  site.set("main.js", `/*! Licenses: ${LICENSES_FILE} */\n${script}`);
  site.set("style.css", bundleStyles(at("styles/main.css"), bundled));
  site.set("manifest.webmanifest", writeManifest(ICON_SIZES));
  for (const size of ICON_SIZES) {
    site.set(`icon-${size}.png`, await drawIcon(read("public/icon.svg"), size));
  }
  if (online) {
    site.set("online.js", await bundleScript(at("online/main.ts"), bundled));
    site.set("online.css", bundleStyles(at("online/online.css"), bundled));
  }

  const version = versionOf(site);
  const page = writePage(read("public/index.html"), version);
  site.set("index.html", online ? linkOnline(page, version) : page);
  site.set(
    "sw.js",
    await writeServiceWorker([...site.keys()], version, bundled),
  );
  // The page never asks for these two, so they are not kept for play offline.
  site.set(LICENSES_FILE, ownLicenses(site) + writeLicenses(bundled));
  const game = games[0]!;
  const preview = await drawPreview(settings.name, game.puzzleOn(game.epoch));
  return site.set("preview.png", preview);
}

/** An author's own notices in public/, such as a font's, come first. */
function ownLicenses(site: Site): string {
  return site.has(LICENSES_FILE)
    ? `${read(`public/${LICENSES_FILE}`)}\n\n`
    : "";
}

/** Changes whenever a file or a setting does. */
function versionOf(site: Site): string {
  const hash = createHash("sha256");
  for (const path of [...site.keys()].sort()) hash.update(site.get(path)!);
  return hash.digest("hex").slice(0, 12);
}

function linkOnline(page: string, version: string): string {
  return page
    .replace("default-src 'none';", "$& connect-src 'self';")
    .replace(
      "</head>",
      `<link rel="stylesheet" href="online.css?v=${version}">
      <script type="module" src="online.js?v=${version}"></script>$&`,
    );
}

async function writeServiceWorker(
  paths: string[],
  version: string,
  bundled: Set<string>,
): Promise<string> {
  const files = paths.filter((path) => path !== "index.html");
  const script = await bundleScript(at("page/service_worker.js"), bundled);
  return `const BUILD = ${JSON.stringify({ version, files })};\n${script}`;
}
