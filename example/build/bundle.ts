// Scripts and styles as one file each, lowered to what the oldest browsers can read.
import { Buffer } from "node:buffer";
import { dirname, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import * as esbuild from "esbuild";
import * as lightningcss from "lightningcss";
import { minify } from "terser";

/** Syntax is lowered to these. A function or method that they lack is not added. */
export const OLDEST_BROWSERS = { safari: 16, chrome: 117, firefox: 121 };

const BROWSERS = Object.entries(OLDEST_BROWSERS);

const INLINE_MAP = "//# sourceMappingURL=data:application/json;base64,";

/** The files that a source map names, each as a whole path or an address. */
function sourcesIn(map: Uint8Array, folder: string): string[] {
  const sources: string[] = JSON.parse(new TextDecoder().decode(map)).sources;
  return sources.map((source) =>
    /^https?:/.test(source) ? source : resolve(folder, source)
  );
}

/** Adds each file that goes into the script to `bundled`. */
export async function bundleScript(
  entry: URL,
  bundled: Set<string> = new Set(),
): Promise<string> {
  const { script, sources } = gather(fileURLToPath(entry));
  for (const source of sources) bundled.add(source);
  const lowered = await esbuild.transform(script, {
    target: BROWSERS.map(([name, version]) => name + version),
  }).finally(esbuild.stop);
  // Terser takes another 4% off what the bundler has minified.
  const { code } = await minify(lowered.code, {
    module: true,
    ecma: 2020,
    // Code that is rewritten less repeats more, and so gzips better.
    compress: { passes: 2, sequences: false, inline: 1 },
  });
  return code!;
}

/** Adds each file that goes into the styles to `bundled`. */
export function bundleStyles(
  entry: URL,
  bundled: Set<string> = new Set(),
): string {
  const filename = fileURLToPath(entry);
  const projectRoot = dirname(filename);
  const { code, map } = lightningcss.bundle({
    filename,
    projectRoot,
    sourceMap: true,
    minify: true,
    targets: lightningcss.browserslistToTargets([
      ...BROWSERS.map(([name, version]) => `${name} ${version}`),
      `ios_saf ${OLDEST_BROWSERS.safari}`,
    ]),
  });
  for (const source of sourcesIn(map!, projectRoot)) bundled.add(source);
  return withoutNegatedBounds(new TextDecoder().decode(code));
}

const NEGATED_BOUND = /not \((min|max)-(width|height):([\d.]+)([a-z]+)\)/;

/**
 * Lightning CSS writes `(width < 24rem)` as `not (min-width: 24rem)`, which Safari
 * drops before 16.4. The opposite bound, moved by a hair, means the same.
 */
function withoutNegatedBounds(css: string): string {
  const opposite = (text: string): string => {
    const [, bound, side, length, unit] = NEGATED_BOUND.exec(text)!;
    const [name, hair] = bound === "min" ? ["max", -0.001] : ["min", 0.001];
    return `(${name}-${side}:${(Number(length) + hair).toFixed(3)}${unit})`;
  };
  const { source } = NEGATED_BOUND;
  const bracketedOrBare = new RegExp(`\\(${source}\\)|${source}`, "g");
  return css.replace(
    /@media[^{]*/g,
    (query) => query.replace(bracketedOrBare, opposite),
  );
}

/** Deno's bundler finds the library through deno.json, but has no targets. */
function gather(path: string): { script: string; sources: string[] } {
  const { success, stdout, stderr } = new Deno.Command(Deno.execPath(), {
    args: [
      "bundle",
      "--quiet",
      "--platform=browser",
      "--minify",
      "--sourcemap=inline",
      path,
    ],
  }).outputSync();
  const decoder = new TextDecoder();
  if (!success) {
    throw new Error(`Cannot bundle ${path}:\n${decoder.decode(stderr)}`);
  }
  const output = decoder.decode(stdout);
  const end = output.lastIndexOf(INLINE_MAP);
  const map = Buffer.from(output.slice(end + INLINE_MAP.length), "base64");
  return { script: output.slice(0, end), sources: sourcesIn(map, Deno.cwd()) };
}
