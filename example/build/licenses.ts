// The notices that a site owes to the packages in its scripts and styles.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";

export const LICENSES_FILE = "licenses.txt";

const INTRODUCTION =
  "This site's scripts and styles include code from these packages.";
const RULE = "=".repeat(72);
const GAME_FOLDER = dirname(import.meta.dirname!);

const NOTICE_FILE = /^(licen[cs]e|copying|notice)([-.](?![cm]?[jt]s$).*)?$/i;
const INSTALLED_PACKAGE = /^.*[\\/]node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/;
/** A host, and on it a scope, a name and a version if the address has them. */
const REMOTE_PACKAGE = /^https?:\/\/[^/]+(\/@[^/]+\/[^/]+\/\d[^/]*|\/.*)/;

interface Manifest {
  name?: string;
  version?: string;
  license?: string;
  author?: string | { name: string };
  homepage?: string;
}

function noticeFilesIn(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => !entry.isDirectory() && NOTICE_FILE.test(entry.name))
    .map(({ name }) => join(folder, name))
    .sort();
}

/** A package that was copied, as cumi is, starts at the nearest folder with a license. */
function licensedFolderAbove(path: string): string | undefined {
  const folder = dirname(path);
  if (folder === path || folder === GAME_FOLDER) return undefined;
  return noticeFilesIn(folder).length > 0
    ? folder
    : licensedFolderAbove(folder);
}

/** The folder or address of a file's package. The game's own files have none. */
function packageOf(file: string): string | undefined {
  const named = REMOTE_PACKAGE.exec(file) ?? INSTALLED_PACKAGE.exec(file);
  if (named) return named[0];
  return existsSync(file) ? licensedFolderAbove(file) : undefined;
}

function manifestIn(folder: string): Manifest {
  const path = join(folder, "package.json");
  return existsSync(path) ? JSON.parse(readFileSync(path, "utf8")) : {};
}

function declaredTerms({ license, author, homepage }: Manifest): string {
  const authorName = typeof author === "string" ? author : author?.name;
  return [
    "This package comes with no license file.",
    `License: ${license ?? "not stated"}`,
    authorName && `Author: ${authorName}`,
    homepage && `Home page: ${homepage}`,
  ].filter(Boolean).join("\n");
}

function noticeOf(place: string): string {
  if (REMOTE_PACKAGE.test(place)) {
    return `${place}\n\nIts license is published with it, at that address.`;
  }
  const manifest = manifestIn(place);
  const { name = basename(place), version = "" } = manifest;
  const texts = noticeFilesIn(place)
    .map((path) => readFileSync(path, "utf8").trim());
  if (texts.length === 0) texts.push(declaredTerms(manifest));
  return [`${name} ${version}`.trim(), ...texts].join("\n\n");
}

/** `bundled` has the path or address of each file that a bundler took in. */
export function writeLicenses(bundled: Iterable<string>): string {
  const packages = new Set(
    [...bundled].flatMap((file) => packageOf(file) ?? []),
  );
  // One version of a package may be installed in several places.
  const notices = new Set([...packages].map(noticeOf).sort());
  return `${[INTRODUCTION, ...notices].join(`\n\n${RULE}\n`)}\n`;
}
