import { assert, assertEquals } from "@std/assert";
import { globSync } from "node:fs";
import { basename } from "node:path";
import { describe, it } from "../support/bdd.ts";
import { MANUAL } from "../support/examples.ts";

/** A number like 1.2, after a word that makes it a release, and with no unit after it. */
const RELEASE =
  /\b(releases?|cumi|since|under|until|before|after|from|in)\s+v?1\.\d+(\.\d+)?(?![\d×%]|\s(to|times|[KM]B|[mµn]?s)\b)/gi;

const releasesIn = (text) => text.match(RELEASE) ?? [];

describe("the manual", () => {
  for (const page of globSync(MANUAL).sort()) {
    if (basename(page) === "upgrading.md") continue;
    it(`names no release in ${basename(page)}`, () =>
      assertEquals(releasesIn(Deno.readTextFileSync(page)), []));
  }
});

describe("the search for a release's number", () => {
  it("finds one in a sentence, and passes over formats and figures", () => {
    for (const text of ["Releases 1.1 and", "begun\nunder\n1.0.", "in 1.3.0"]) {
      assert(releasesIn(text).length > 0, text);
    }
    for (const text of ["in format 1.1", "under 1.6 MB", "from 1.3 to 1.6"]) {
      assertEquals(releasesIn(text), []);
    }
  });
});
