import { assertEquals } from "@std/assert";
import { expect } from "@std/expect";
import { join } from "node:path";
import { writeLicenses } from "../build/licenses.ts";
import { buildGame } from "../build/site.ts";
import config from "../../deno.json" with { type: "json" };
import { describe, it } from "../../_test/support/bdd.ts";
import { scratchFolder } from "../../_test/support/scratch_folder.ts";
import { atRoot } from "../../_tools/shared/root.ts";
import { buildProject, PACKAGES, writeFiles } from "./support/own_game.ts";

const read = (path) => Deno.readTextFileSync(path).trim();
const CUMI_LICENSE = read(atRoot("LICENSE"));

const titlesIn = (licenses) => licenses.match(/(?<=^=+\n).*/gm);

/** The notices for a bundle of these files, in a folder that also has `others`. */
function licensesOf(bundled, others) {
  const folder = scratchFolder();
  writeFiles(folder, {
    ...Object.fromEntries(bundled.map((path) => [path, ""])),
    ...others,
  });
  return writeLicenses(bundled.map((path) => join(folder, path)));
}

describe("the licenses of the built game", () => {
  for (const online of [false, true]) {
    it(`are cumi's alone, and the script names them (online: ${online})`, async () => {
      const site = await buildGame({ online });
      const licenses = site.get("licenses.txt");
      assertEquals(titlesIn(licenses), [`${config.name} ${config.version}`]);
      expect(licenses).toContain(CUMI_LICENSE);
      expect(site.get("main.js")).toMatch(/^\/\*! Licenses: licenses.txt/);
      expect(site.get("main.js")).not.toContain("sourceMappingURL");
    });
  }

  it("follow what an author's project bundles, after the author's own", () => {
    const withLine = (path, line) => ({
      [path]: `${line}\n${read(atRoot(`example/${path}`))}`,
    });
    const built = buildProject({
      ...withLine(
        "online/main.ts",
        'import { html } from "hono/html"; console.log(html);',
      ),
      ...withLine("styles/main.css", '@import "../vendor/reset/reset.css";'),
      "vendor/reset/reset.css": "hr { margin: 0 }",
      "vendor/reset/LICENSE.md": "The reset's terms",
      "vendor/unused/LICENSE": "Terms of what is not bundled",
      "LICENSE": "The author's terms for the source",
      "public/licenses.txt": "The font's terms",
    }, { online: true });

    const licenses = new TextDecoder().decode(built.get("licenses.txt"));
    const { version } = JSON.parse(read(join(PACKAGES, "hono/package.json")));
    assertEquals(titlesIn(licenses), ["cumi", `hono ${version}`, "reset"]);
    expect(licenses).toMatch(/^The font's terms\n/);
    expect(licenses).toContain(CUMI_LICENSE);
    expect(licenses).toContain(read(join(PACKAGES, "hono/LICENSE")));
    expect(licenses).toContain("The reset's terms");
  });
});

describe("a bundled package's notice", () => {
  it("is its own, when it is installed inside another", () => {
    const inner = "node_modules/outer/node_modules/@a/inner";
    const licenses = licensesOf([`${inner}/esm/a.js`, `${inner}/b.js`], {
      "node_modules/outer/LICENSE": "Outer terms",
      [`${inner}/package.json`]: '{ "name": "@a/inner", "version": "2.0.0" }',
      [`${inner}/esm/package.json`]: '{ "type": "module" }',
      [`${inner}/licence-mit.txt`]: "Inner terms",
      [`${inner}/NOTICE`]: "Inner credits",
      [`${inner}/license.js`]: "Inner code",
    });
    assertEquals(titlesIn(licenses), ["@a/inner 2.0.0"]);
    assertEquals(licenses.match(/(Inner|Outer) \w+/g), [
      "Inner credits",
      "Inner terms",
    ]);
  });

  it("is what its manifest declares, when it has no license file", () => {
    const manifest = { name: "bare", license: "ISC", author: { name: "Ada" } };
    expect(licensesOf(["node_modules/bare/a.js"], {
      "LICENSE": "The project's terms",
      "node_modules/bare/package.json": JSON.stringify(manifest),
    })).toMatch(/bare\n\n.*no license file.\nLicense: ISC\nAuthor: Ada\n$/);
  });

  it("is its address, when it was imported from one", () => {
    const address = "https://example.com/@a/b/1.0.0";
    assertEquals(
      titlesIn(writeLicenses([`${address}/mod.ts`, `${address}/c/d.ts`])),
      [address],
    );
  });
});
