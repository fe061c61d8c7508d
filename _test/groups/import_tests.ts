// Deno starts an isolate for each test file, and loads the library and its peers into
// each one. A group is one file that imports many, and so pays for that once.
import { assert } from "@std/assert";
import { globSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { ROOT } from "../../_tools/shared/root.ts";

/** The files that some patterns match, by their paths in the checkout. */
export function testFiles(...patterns) {
  return patterns.flatMap((pattern) => {
    const files = globSync(pattern, { cwd: ROOT });
    assert(files.length > 0, `No test file matches ${pattern}`);
    return files.map((file) => file.replaceAll("\\", "/")).sort();
  });
}

/** Once `node:test` has a test, Deno passes over an error at the top of a module. */
async function importOrFail(url) {
  try {
    await import(url);
  } catch (error) {
    Deno.test(`${url} loads`, () => {
      throw error;
    });
  }
}

export async function importTests(...patterns) {
  for (const file of testFiles(...patterns)) {
    await importOrFail(pathToFileURL(resolve(ROOT, file)).href);
  }
}
