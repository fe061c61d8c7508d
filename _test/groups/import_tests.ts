// Deno starts an isolate for each test file, and loads the library and its peers into
// each one. A group is one file that imports many, and so pays for that once.
import { assert } from "@std/assert";
import { globSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

const TESTS = join(import.meta.dirname, "..");

/** The files that some patterns match, by their paths within _test/. */
export function testFiles(...patterns) {
  return patterns.flatMap((pattern) => {
    const files = globSync(pattern, { cwd: TESTS });
    assert(files.length > 0, `No test file matches ${pattern}`);
    return files.map((file) => file.replaceAll("\\", "/")).sort();
  });
}

export async function importTests(...patterns) {
  for (const file of testFiles(...patterns)) {
    await import(pathToFileURL(join(TESTS, file)).href);
  }
}
