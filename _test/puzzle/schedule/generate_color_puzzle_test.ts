import { assert, assertEquals, assertNotEquals } from "@std/assert";
import {
  addDays,
  definePalette,
  generateColorPuzzle,
  RGB_PALETTE,
  scoreMix,
  toHex,
} from "../../../mod.ts";
import { dealTargets } from "../../../puzzle/schedule/_deal.ts";
import { separateNeighbors } from "../../../puzzle/schedule/_neighbors.ts";
import { rulesOf } from "../../../puzzle/schedule/_rules.ts";
import { scheduleFor } from "../../../puzzle/schedule/_schedule.ts";
import { describe, it } from "../../support/bdd.ts";
import { assertRefusals, times } from "../../support/common.ts";
import { paletteOf } from "../../support/recipes.ts";
import { auditSchedule, MONDAY } from "../../support/schedule.ts";

describe("generateColorPuzzle", () => {
  it("keeps every rule in a small game", () => {
    const palettes = [
      paletteOf(["red", "navy", "white"]),
      paletteOf(["navy", "white", "gold"]),
    ];
    assertEquals(
      auditSchedule({ palettes, drops: { min: 3, max: 6 } }).close,
      0,
    );
    const fewest = {
      palettes: [paletteOf(["black", "white"])],
      drops: { min: 1, max: 4 },
    };
    assertEquals(auditSchedule(fewest).available, 7);
  });

  it("deals the targets that it always has", () => {
    const week = (options) =>
      times(
        7,
        (i) =>
          toHex(generateColorPuzzle(addDays(MONDAY, 8 * i), options).target),
      ).join(" ");
    assertEquals(
      week(),
      "#2bd500 #009f20 #1cc6aa #8080b3 #d174ff #8b74d1 #e8e817",
    );
    assertEquals(
      week({ game: "b", drops: { max: 6 } }),
      "#400000 #400040 #993399 #80aa80 #aa8055 #d52baa #aad555",
    );
  });

  it("keeps neighbors minGap apart, and at 0 leaves them as dealt", () => {
    const options = { palettes: [RGB_PALETTE], drops: { min: 2, max: 4 } };
    const cycleFor = (minGap) =>
      scheduleFor(rulesOf({ ...options, minGap })).cycle;
    assertEquals(auditSchedule({ ...options, minGap: 20 }).close, 0);
    assertEquals(cycleFor(undefined), cycleFor(10));
    assertNotEquals(cycleFor(20), cycleFor(10));
    assertEquals(cycleFor(0), dealTargets(rulesOf(options)).cycle);
    assertEquals(
      scheduleFor(rulesOf({ minGap: 0 })).cycle,
      dealTargets(rulesOf()).cycle,
    );
  });

  it("replays for the default game exactly what the search finds", () => {
    const deal = dealTargets(rulesOf({}));
    separateNeighbors(deal, 10);
    assertEquals(scheduleFor(rulesOf({})).cycle, deal.cycle);
  });

  it("gives one puzzle for one calendar day, anywhere", () => {
    assertEquals(
      generateColorPuzzle(new Date("2022-10-01T23:00-05:00"), {
        timeZone: "America/Chicago",
      }),
      generateColorPuzzle(new Date("2022-10-01T09:00+09:00"), {
        timeZone: "Asia/Tokyo",
      }),
    );
  });

  it("changes only the number with the epoch, and the schedule with the game", () => {
    const puzzle = generateColorPuzzle("2026-02-20");
    assertEquals(puzzle.number, 51);
    assertEquals(generateColorPuzzle("2026-02-20", { epoch: "2026-02-19" }), {
      ...puzzle,
      number: 2,
    });
    assertNotEquals(
      generateColorPuzzle("2026-02-20", { game: "b" }).target,
      puzzle.target,
    );
  });

  it("is plain data that a caller cannot spoil for the next", () => {
    const puzzle = generateColorPuzzle("1969-07-20");
    const copy = JSON.parse(JSON.stringify(puzzle));
    assertEquals(copy, puzzle);
    assert(scoreMix(copy, copy.paletteCount).solved);
    puzzle.target.r = puzzle.mixes[0].r = puzzle.paletteCount.Black = -1;
    assert(Object.isFrozen(puzzle.palette.colors[0].value));
    assertEquals(generateColorPuzzle("1969-07-20"), copy);
  });

  it("uses the caller's names with a shared schedule", () => {
    for (const name of ["A", "B"]) {
      const palette = definePalette(name, { [name]: "red", Blue: "blue" });
      assertEquals(
        Object.keys(
          generateColorPuzzle(MONDAY, { palettes: [palette] }).paletteCount,
        ),
        [name, "Blue"],
      );
    }
  });

  it("lets by the options of the other functions", () => {
    const shared = { tolerance: 1, maxDrops: 50, title: "Mine", storage: {} };
    assertEquals(
      generateColorPuzzle(MONDAY, shared),
      generateColorPuzzle(MONDAY),
    );
  });

  it("refuses bad rules with the cause and the value", () =>
    assertRefusals([
      [{ palettes: [] }, RangeError, "palettes is []"],
      [{ palettes: RGB_PALETTE }, TypeError, "an array"],
      [{ palettes: [null] }, TypeError, "palette is null"],
      [
        { palettes: [{ name: "Empty", colors: [] }] },
        RangeError,
        "colors is []",
      ],
      [
        {
          palettes: [{
            name: "Twice",
            colors: [RGB_PALETTE.colors[0], RGB_PALETTE.colors[0]],
          }],
        },
        RangeError,
        '"Red", expected no duplicate',
      ],
      [
        { palettes: [paletteOf(["red"])] },
        RangeError,
        "is 0, expected at least 7",
      ],
      [
        { drops: { min: 1, max: 1 }, palettes: [RGB_PALETTE] },
        RangeError,
        "is 5, expected at least 7",
      ],
      [{ drops: { min: 0 } }, RangeError, "drops.min is 0"],
      [{ drops: { min: 5, max: 4 } }, RangeError, "drops.max is 4"],
      [{ drops: 5 }, TypeError, "drops is 5"],
      [{ drops: { max: 1e15 } }, RangeError, "at most 5000000"],
      [
        { palettes: [paletteOf(Array(13).fill("red"))], drops: { max: 12 } },
        RangeError,
        "13 colors and 12 drops is 5200299",
      ],
      [{ minGap: -1 }, RangeError, "make a schedule: minGap is -1"],
      ...[
        [{ palette: RGB_PALETTE }, "palettes"],
        [{ mode: "paint" }, "model"],
        [{ mingap: 0 }, "minGap"],
        [{ timezone: "UTC" }, "timeZone"],
        [{ Game: "b" }, "game"],
      ].map(([options, key]) => [options, TypeError, `expected "${key}"`]),
      [{ model: "cmyk" }, RangeError, '"cmyk"'],
    ].map((
      [options, ...error],
    ) => [() => generateColorPuzzle(MONDAY, options), ...error])));
});
