import { assertEquals } from "@std/assert";
import { describe, it } from "../support/bdd.ts";

const LOCKED_FOLDERS = [".", "bench", "_tools/extras", "_tools/manual"];

const readJson = (path) => JSON.parse(Deno.readTextFileSync(path));
const declaredIn = (folder) =>
  readJson(`${folder}/package.json`).devDependencies;
const lockedIn = (folder) =>
  Object.entries(readJson(`${folder}/package-lock.json`).packages);

describe("the manifests", () => {
  it("name no registry in their lock files", () => {
    const addresses = LOCKED_FOLDERS.flatMap(lockedIn)
      .filter(([, { resolved, link }]) => resolved && !link);
    assertEquals(addresses, []);
  });

  it("keep what is under the GPL, or not for commercial use, out of the default install", () => {
    const restrictedIn = (folder) =>
      lockedIn(folder)
        .filter(([, { license = "" }]) => /\bA?GPL|-NC/.test(license))
        .map(([path]) => path.replace("node_modules/", ""));
    assertEquals(restrictedIn("."), []);
    assertEquals(restrictedIn("bench"), ["mixbox", "node-dithering"]);
  });

  it("give the game and the benchmarks the versions that the library's tests use", () => {
    const root = declaredIn(".");
    for (const folder of ["example", "bench"]) {
      for (const [name, version] of Object.entries(declaredIn(folder))) {
        assertEquals(version, root[name] ?? version, `${name} in ${folder}`);
      }
    }
  });
});
