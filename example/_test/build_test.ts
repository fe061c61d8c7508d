import { assert, assertEquals } from "@std/assert";
import { expect } from "@std/expect";
import { Buffer } from "node:buffer";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { PNG } from "pngjs";
import { bundleStyles } from "../build/bundle.ts";
import { drawPreview } from "../build/images.ts";
import { setPreview } from "../build/preview_tags.ts";
import { serveSite } from "../build/serve_site.ts";
import { buildGame } from "../build/site.ts";
import { definePalette, generateColorPuzzle } from "../../mod.ts";
import { describe, it } from "../../_test/support/bdd.ts";
import {
  buildProject,
  buildWith,
  gameOf,
  paintsOf,
} from "./support/own_game.ts";
import { scratchFolder } from "../../_test/support/scratch_folder.ts";

/** Syntax, and the functions that the build cannot lower. */
const NEWER_THAN_SAFARI_16 =
  /static\{|\(\?<[=!]|\.(checkVisibility|fromAsync|groupBy|canParse|withResolvers|isWellFormed|toWellFormed|union|intersection|isSubsetOf|toArray|getTextInfo)\(|AbortSignal\.any|Iterator\./g;

const site = await buildGame();

function sizeOf(path) {
  const { width, height } = PNG.sync.read(Buffer.from(site.get(path)));
  return `${width}x${height}`;
}

describe("the built game", () => {
  // The game needs about 62,000 with its chart, guide, backups and words. This catches a failed tree-shake.
  it("is under 65,000 bytes, with each file but the PNG pictures and the licenses gzipped alone", () => {
    const files = [...site].filter(([path]) =>
      !path.endsWith(".png") && path !== "licenses.txt"
    );
    const bytes = files.reduce(
      (sum, [, contents]) => sum + gzipSync(contents, { level: 9 }).length,
      0,
    );
    console.log(`${files.map(([path]) => path).join(", ")}: ${bytes} bytes`);
    assert(bytes < 65_000, `${bytes} bytes`);
  });

  it("keeps its strict policy, and has no trace of the server", () => {
    const [, policy] = /Security-Policy"\s+content="(.*?)"/.exec(
      site.get("index.html"),
    );
    expect(policy).toMatch(/^default-src 'none'(; [a-z-]+ '(self|none)')+$/);
    expect(site.get("index.html")).not.toMatch(/connect-src|online/);
    expect(site.get("main.js")).not.toMatch(/fetch\(|api\//);
  });

  it("has icons of the sizes that its manifest gives, and a preview", () => {
    const { icons } = JSON.parse(site.get("manifest.webmanifest"));
    assertEquals(icons.map(({ src }) => sizeOf(src)), ["192x192", "512x512"]);
    assertEquals(icons.map(({ sizes }) => sizes), ["192x192", "512x512"]);
    assertEquals(sizeOf("preview.png"), "1200x630");
  });

  it("uses nothing that Safari 16 lacks, with its server's part too", async () => {
    const online = await buildGame({ online: true });
    for (const path of ["style.css", "online.css"]) {
      // light-dark(), nesting, and ranges and negations in media queries.
      expect(online.get(path)).not.toMatch(
        /light-dark\(|&|(width|height)\s*[<>]|@media[^{]*\bnot ?\(/,
      );
    }
    for (const path of ["main.js", "online.js", "sw.js"]) {
      expect(online.get(path).match(NEWER_THAN_SAFARI_16)).toEqual(null);
    }
  });

  it("gives Safari 16 an author's strict bounds as the nearest that it reads", () => {
    const file = join(scratchFolder(), "own.css");
    Deno.writeTextFileSync(
      file,
      `@media (width < 24rem) { a { top: 0 } }
      @media (hover) and (height > 500px) { b { top: 0 } }
      @media (20em < width < 30em) { i { top: 0 } }`,
    );
    assertEquals(bundleStyles(pathToFileURL(file)).match(/@media[^{]*/g), [
      "@media (max-width:23.999rem)",
      "@media (hover) and (min-height:500.001px)",
      "@media (min-width:20.001em) and (max-width:29.999em)",
    ]);
  });

  it("draws its name in the link's picture, in any script and within the edges", async () => {
    const puzzle = generateColorPuzzle("2026-02-20");
    const inkOf = async (name) => {
      const { data } = PNG.sync.read(
        Buffer.from(await drawPreview(name, puzzle)),
      );
      // The band above the board.
      const xs = Array.from({ length: 1200 * 170 }, (_, i) => i)
        .filter((i) => data[4 * i] < 100).map((i) => i % 1200).sort((a, b) =>
          a - b
        );
      assert(xs[0] > 20 && xs.at(-1) < 1180, name);
      return xs.at(-1) - xs[0];
    };
    assert(await inkOf("CUMI & <Co>") > 2 * await inkOf("CUMI"));
    for (const name of ["Цвет", "مزيج", "WOW ".repeat(12)]) await inkOf(name);
  });

  it("is made from the settings that the 1.1 starter wrote", () => {
    const settings = Deno.readTextFileSync(
      new URL("released_settings.txt", import.meta.url),
    );
    const page = new TextDecoder().decode(
      buildProject({ "settings.ts": settings }).get("index.html"),
    );
    expect(page).toMatch(/<html lang="en" dir="ltr">.*<title>Sunset Mix: Can/s);
  });

  it("takes its name and address from the settings, as text", () => {
    const built = buildWith({
      name: '<b>"$&',
      url: "https://example.com/mine/",
    });
    const text = (path) => new TextDecoder().decode(built.get(path));
    expect(text("index.html")).toContain("<title>&#60;b&#62;&#34;$&#38;: Can");
    expect(text("index.html")).toContain(
      '"og:image" content="https://example.com/mine/preview.png"',
    );
    expect(text("index.html")).toContain(
      '"og:url" content="https://example.com/mine/"',
    );
    expect(text("index.html")).toContain(
      '"og:image:alt" content="&#60;b&#62;&#34;$&#38;: two colors',
    );
    expect(text("index.html")).not.toMatch(/CUMI|<b>"|\{\{/);
    assertEquals(JSON.parse(text("manifest.webmanifest")).name, '<b>"$&');
  });

  it("publishes all of public/, in folders and under any name", async () => {
    const path = "press kit/café.txt";
    const built = buildWith({}, {
      [`public/${path}`]: "Hello",
      "public/.DS_Store": "",
    });
    assert(!built.has(".DS_Store"));
    const server = serveSite(built, 0);
    try {
      const response = await fetch(
        `http://127.0.0.1:${server.addr.port}/${path}`,
      );
      assertEquals(await response.text(), "Hello");
    } finally {
      await server.shutdown();
    }
  });

  it("has one preview, after another is set", () => {
    const preview = { title: '$&"', description: "A day", image: "card.png" };
    const page = setPreview(site.get("index.html"), preview);
    assertEquals(page.match(/(?<="og:title" content=")[^"]*/g), [
      "$&#38;&#34;",
    ]);
    assertEquals(page.match(/twitter:card/g).length, 1);
    expect(page).not.toContain("preview.png");
  });

  const thirteen = definePalette("Many", { ...paintsOf(12), Gray: "gray" });
  for (
    const [changes, message] of [
      [{ timezone: "UTC" }, 'a setting is "timezone"'],
      [{ timeZone: "Mars/Olympus" }, "Mars/Olympus"],
      [{ url: "example.com" }, 'url is "example.com"'],
      [{ language: "French" }, 'language is "French"'],
      [{ tolerance: -1 }, "tolerance is -1"],
      [{ tolerance: 95 }, "tolerance is 95"],
      [{ epoch: "12/20/2026" }, '"12/20/2026", expected year-month-day'],
      [{ games: undefined }, "games is undefined"],
      [{ games: [gameOf(3, { tolerance: 2 })] }, 'rule of own is "tolerance"'],
      [{ games: [gameOf(3, { drops: { maximum: 6 } })] }, "maximum"],
      [{ games: [gameOf(3, { drops: 6 })] }, "drops is 6"],
      [{ potSize: 10 }, "potSize is 10"],
      [{ games: [gameOf(3), gameOf(4)] }, "no two the same"],
      [{ games: [gameOf(3, { palettes: [thirteen] })] }, "in Many is 13"],
    ]
  ) {
    it(`is refused in one line, with: ${message}`, () =>
      expect(() => buildWith(changes)).toThrow(
        new RegExp(`failed:\\nIn settings.ts: .*${message}.*\\s*$`),
      ));
  }
});
