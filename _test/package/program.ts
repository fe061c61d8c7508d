// A program that imports every subpath of the package, and what it must print.
import config from "../../deno.json" with { type: "json" };
import { generateColorPuzzle } from "../../mod.ts";

/** `specifier` is the package as the program names it. */
export function programImporting(specifier) {
  const subpaths = Object.keys(config.exports).map((path) =>
    specifier + path.slice(1)
  );
  const imports = subpaths.map((path, i) =>
    `import * as entry${i} from "${path}";`
  );
  return `${imports.join("\n")}
console.log(JSON.stringify({
  names: [${subpaths.map((_, i) => `Object.keys(entry${i}).sort()`)}],
  puzzle: entry0.generateColorPuzzle("2026-02-20"),
}));`;
}

export const PRINTED = {
  names: await Promise.all(
    Object.values(config.exports).map(async (file) =>
      Object.keys(await import(`../../${file}`))
    ),
  ),
  puzzle: generateColorPuzzle("2026-02-20"),
};
