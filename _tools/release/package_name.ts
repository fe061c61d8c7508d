// The package's name: which scopes JSR allows, and how files take a new one.
import { readFileSync, writeFileSync } from "node:fs";

/** What a scope must be, from JSR's documentation and its `ScopeName`. */
const SCOPE_RULES: [RegExp, string][] = [
  [/^[a-z0-9-]*$/, "only lowercase letters, digits and hyphens"],
  [/^.{2,20}$/, "2 to 20 characters after the @"],
  [/^[^-].*[^-]$/, "no hyphen at its start or its end"],
  [/^(?!.*--)/, "no two hyphens in a row"],
];

/** A package's name in another scope, whose @ may be left out. */
export function inScope(name: string, scope: string): string {
  const bare = scope.replace(/^@/, "");
  for (const [pattern, rule] of SCOPE_RULES) {
    if (pattern.test(bare)) continue;
    throw new RangeError(
      `Cannot set the scope: it is ${JSON.stringify(scope)}, expected ${rule}`,
    );
  }
  return `@${bare}/${name.split("/")[1]}`;
}

/** Replaces a name in those of some files that have it, and gives their paths. */
export function renameIn(files: string[], from: string, to: string): string[] {
  const changed: string[] = [];
  for (const file of files) {
    const text = readFileSync(file, "utf8");
    if (!text.includes(from)) continue;
    writeFileSync(file, text.replaceAll(from, to));
    changed.push(file);
  }
  return changed;
}
