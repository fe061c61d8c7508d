// What the site publishes, and the notices that it owes for it.
import { assertEquals } from "@std/assert";
import { expect } from "@std/expect";
import { globSync, readdirSync } from "node:fs";
import { basename } from "node:path";
import config from "../../deno.json" with { type: "json" };
import { writeGuidePages } from "../../_tools/manual/guide_pages.ts";
import { follow, sees } from "../../example/_test/support/browser.ts";
import { writeFiles } from "../../example/_test/support/own_game.ts";
import { describe, it } from "../support/bdd.ts";
import { scratchFolder } from "../support/scratch_folder.ts";
import { BASE, onSite, PHONE, SITE, textAt } from "./built_manual.ts";

const read = (path) => Deno.readTextFileSync(path).trim();

describe("the site's pages", () => {
  it("leave out a stray file of the root", () => {
    const [root, pages] = [scratchFolder(), scratchFolder()];
    const files = ["README.md", "CHANGELOG.md", "NOTES.md", "docs/new.md"];
    writeFiles(root, Object.fromEntries(files.map((path) => [path, "# A"])));
    writeGuidePages(root, pages);
    assertEquals(readdirSync(pages).sort(), [
      "CHANGELOG.md",
      "index.md",
      "new.md",
    ]);
  });

  it("are the manual's, and no others", () => {
    const published = [...SITE.keys()].map((path) =>
      path.slice(BASE.length - 1)
    )
      .filter((path) => !path.includes("/"));
    const pages = [
      "404",
      "index",
      "CHANGELOG",
      "CONTRIBUTING",
      ...globSync("docs/*.md"),
    ]
      .map((path) => `${basename(path, ".md")}.html`);
    assertEquals(
      published.sort(),
      [...pages, "hashmap.json", "licenses.txt", "vp-icons.css"].sort(),
    );
  });
});

describe("the site's licenses", () => {
  const licenses = textAt("licenses.txt");
  const names = licenses.match(/(?<=^={72}\n)\S+/gm);

  it("have the whole notice of what the pages, the editor and the worker bundle", () => {
    const packages = [
      "vue",
      "vitepress",
      "mark.js",
      "@codemirror/view",
      "@lezer/lr",
      "sucrase",
    ];
    for (const name of packages) {
      expect(names).toContain(name);
      expect(licenses).toContain(
        read(`_tools/manual/node_modules/${name}/LICENSE`),
      );
    }
    expect(names).toContain("simplex-noise");
    // This one is only styles, and has no file of its license.
    expect(licenses).toMatch(/@docsearch\/css .*\n\n.*\nLicense: MIT/);
  });

  it("have cumi's, as the game's do", () => {
    expect(names).toContain(config.name);
    expect(licenses).toContain(read("LICENSE"));
    expect(textAt("play/licenses.txt")).toContain(read("LICENSE"));
  });

  it("leave out what only builds the site", () => {
    for (const name of ["typedoc", "shiki", "@vue/server-renderer"]) {
      expect(names).not.toContain(name);
    }
  });

  it("are linked from a page", () =>
    onSite("api/functions/sample.html", async (page) => {
      // A text file names no icon, so a whole browser would ask for the host's.
      await page.route("/favicon.ico", (route) => route.fulfill({ body: "" }));
      await follow(page, "Licenses");
      await sees(page, "pre", "Permission is hereby granted");
    }, PHONE));
});
