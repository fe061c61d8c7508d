import { assertEquals } from "@std/assert";
import { expect } from "@std/expect";
import fc from "fast-check";
import { formatScore, generateColorPuzzle, shareText } from "../../../mod.ts";
import { describe, it } from "../../support/bdd.ts";
import { assertRefusals } from "../../support/common.ts";
import { holds } from "../../support/holds.ts";

describe("formatScore", () => {
  it("reads 100% only when solved, and never overstates", () => {
    assertEquals(
      [100, 99.96, 97.38, 50, 0].map((similarity) =>
        formatScore({ similarity, solved: false })
      ),
      ["99.9%", "99.9%", "97.3%", "50%", "0%"],
    );
    holds(
      fc.property(
        fc.double({ min: 0, max: 100, noNaN: true }),
        (similarity) => {
          expect(formatScore({ similarity, solved: false })).toMatch(
            /^\d\d?(\.\d)?%$/,
          );
        },
      ),
    );
  });
});

describe("shareText", () => {
  it("has the number, score, bar, drops against par, hints and link, and nothing else", () => {
    assertEquals(
      shareText({ ...generateColorPuzzle("2026-02-20"), par: 7 }, {
        similarity: 99.99,
        solved: false,
        drops: 1,
      }, { title: "Paint", hints: 2, url: "https://example.com/" }),
      "Paint #51 99.9%\n🟩🟩🟩🟩🟩🟩🟩🟩🟩⬜\n1 drop (par 7), 2 hints\nhttps://example.com/",
    );
    assertEquals(
      shareText({ number: 1, par: 4 }, {
        similarity: 0,
        solved: false,
        drops: 0,
      }),
      "CUMI #1 0%\n⬜⬜⬜⬜⬜⬜⬜⬜⬜⬜\n0 drops (par 4)",
    );
  });

  it("refuses what is not a score or a puzzle", () => {
    const score = { similarity: 5, solved: false, drops: 1 };
    assertRefusals([
      [() => formatScore(97), TypeError, "similarity is undefined"],
      [() => shareText({}, score), TypeError, "number is undefined"],
      [
        () => shareText({ number: 1, par: 1 }, score, { hints: -1 }),
        RangeError,
        "hints is -1",
      ],
    ]);
  });
});

const share = (options) =>
  shareText({ number: 51, par: 7 }, {
    similarity: 95.2,
    solved: true,
    drops: 6,
  }, options);

describe("shareText's options", () => {
  it("may be anything that prints well", () => {
    const url = "https://example.com/";
    assertEquals(
      share({ title: 2048, url: new URL(url), game: "unrelated" }),
      `2048 #51 100%\n${"🟩".repeat(10)}\n6 drops (par 7)\n${url}`,
    );
    assertEquals(share({ url: null }), share());
  });

  it("are refused if misnamed or of the wrong type", () =>
    assertRefusals([
      [{ Title: "Mine" }, '"title"'],
      [{ title: null }, "title is null"],
      [{ url: { path: "/" } }, "url is {"],
      [{ url: true }, "url is true"],
      [{ hints: "1" }, 'hints is "1"'],
    ].map(([options, message]) => [() => share(options), TypeError, message])));
});
