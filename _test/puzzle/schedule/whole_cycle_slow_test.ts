// The slow checks of the schedule, which the mutation task leaves out.
import { assert, assertAlmostEquals, assertEquals } from "@std/assert";
import {
  addDays,
  generateColorPuzzle,
  PAINT_PALETTE,
  RGB_PALETTE,
  solveMix,
} from "../../../mod.ts";
import { describe, it } from "../../support/bdd.ts";
import { MODELS } from "../../support/colors.ts";
import { evaluateInChild, times } from "../../support/common.ts";
import { itInOtherZones } from "../../support/machine_zone.ts";
import { paletteOf, total } from "../../support/recipes.ts";
import { auditSchedule, MONDAY } from "../../support/schedule.ts";

describe("generateColorPuzzle, over whole cycles", () => {
  it("keeps every rule over the default game's whole cycle", () => {
    assertEquals(auditSchedule({}), { available: 4094, close: 0 });
  });

  it("has Sundays harder than Mondays, and uses both palettes alike", () => {
    const puzzles = times(3653, (i) => generateColorPuzzle(addDays(MONDAY, i)));
    for (let i = 0; i + 6 < puzzles.length; i += 7) {
      assert(puzzles[i].par < puzzles[i + 6].par);
    }
    assertAlmostEquals(
      puzzles.filter(({ palette }) => palette === RGB_PALETTE).length / 3653,
      0.5,
      0.03,
    );
  });

  it("keeps the rules in other games, models and palettes", () => {
    assertEquals(auditSchedule({ game: "another" }).close, 0);
    assertEquals(
      auditSchedule({ palettes: [PAINT_PALETTE], model: "paint" }).close,
      0,
    );
    for (const model of MODELS) {
      assertEquals(
        auditSchedule({
          palettes: [paletteOf(["red", "gold", "navy", "white", "red"])],
          model,
          drops: { min: 2, max: 6 },
        }).close,
        0,
      );
    }
  });

  itInOtherZones(
    "gives the same 3,653 puzzles in any zone, asked in any order",
    () => {
      const code = `import { generateColorPuzzle } from "./mod.ts";
      const puzzles = [];
      for (let i = 3652; i >= 0; i--) {
        const { date, target, paletteCount } = generateColorPuzzle(new Date(2026, 0, 1 + i, i % 2 ? 23 : 0, 30));
        puzzles[i] = { date, target, paletteCount };
      }
      console.log(JSON.stringify(puzzles));`;
      const expected = times(
        3653,
        (i) => generateColorPuzzle(addDays("2026-01-01", i)),
      )
        .map(({ date, target, paletteCount }) => ({
          date,
          target,
          paletteCount,
        }));
      for (const TZ of ["UTC", "America/Los_Angeles", "Pacific/Kiritimati"]) {
        assertEquals(evaluateInChild(code, { TZ }), expected);
      }
    },
  );

  it("takes 12 colors and 12 drops", () => {
    const palettes = [paletteOf(times(12, (i) => `hsl(${30 * i} 100% 50%)`))];
    const puzzle = generateColorPuzzle(MONDAY, {
      palettes,
      drops: { min: 12, max: 12 },
    });
    assertEquals(
      total(
        Object.values(
          solveMix(palettes[0], puzzle.target, { maxDrops: 12 }).recipe,
        ),
      ),
      12,
    );
  });
});
