// Scripts and styles as one file each, lowered to what the oldest browsers can read.
import { fileURLToPath } from "node:url";
import * as esbuild from "esbuild";
import * as lightningcss from "lightningcss";
import { minify } from "terser";

/** Syntax is lowered to these. A function or method that they lack is not added. */
export const OLDEST_BROWSERS = { safari: 16, chrome: 117, firefox: 121 };

const BROWSERS = Object.entries(OLDEST_BROWSERS);

export async function bundleScript(entry: URL): Promise<string> {
  const lowered = await esbuild.transform(gather(fileURLToPath(entry)), {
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

export function bundleStyles(entry: URL): string {
  const { code } = lightningcss.bundle({
    filename: fileURLToPath(entry),
    minify: true,
    targets: lightningcss.browserslistToTargets([
      ...BROWSERS.map(([name, version]) => `${name} ${version}`),
      `ios_saf ${OLDEST_BROWSERS.safari}`,
    ]),
  });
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
function gather(path: string): string {
  const { success, stdout, stderr } = new Deno.Command(Deno.execPath(), {
    args: ["bundle", "--quiet", "--platform=browser", "--minify", path],
  }).outputSync();
  const decoder = new TextDecoder();
  if (success) return decoder.decode(stdout);
  throw new Error(`Cannot bundle ${path}:\n${decoder.decode(stderr)}`);
}
