import { assert, assertEquals, assertNotEquals } from "@std/assert";
import fc from "fast-check";
import { addDays, dailyPick, dailyRandom } from "../../../puzzle/day/mod.ts";
import { pickedOn, picksFrom } from "../../../puzzle/day/_pick_order.ts";
import { describe, it } from "../../support/bdd.ts";
import { assertRefusals, times } from "../../support/common.ts";
import { holds } from "../../support/holds.ts";
import { assertFits, chiSquare, tally } from "../../support/statistics.ts";

describe("dailyRandom", () => {
  it("depends on the game and the calendar day, and nothing else", () => {
    const first = (day, options) => dailyRandom(day, options).random();
    assertEquals(
      first(new Date("2026-02-19T20:00Z"), { timeZone: "Asia/Tokyo" }),
      first("2026-2-20"),
    );
    assertNotEquals(first("2026-02-21"), first("2026-02-20"));
    assertNotEquals(first("2026-02-20", { game: "b" }), first("2026-02-20"));
  });
});

describe("dailyPick", () => {
  it("goes through the whole list from any day, and never repeats a day's item on the next", () =>
    holds(
      fc.property(
        fc.integer({ min: 1, max: 60 }),
        fc.integer({ min: -100, max: 30_000 }),
        fc.string(),
        (length, start, game) => {
          const items = times(length, (i) => i);
          const picks = times(
            2 * length + 1,
            (i) => dailyPick(items, addDays("1970-01-01", start + i), { game }),
          );
          assertEquals(picks.slice(0, length).sort((a, b) => a - b), items);
          if (length > 1) {
            assert(picks.every((pick, i) => pick !== picks[i + 1]));
          }
        },
      ),
    ));

  it("orders a list evenly across games, and without pattern across days", () => {
    const orders = new Map();
    assertFits(chiSquare(tally(24, 4800, (i) => {
      const order = times(
        3,
        (day) =>
          dailyPick("abcd", { year: 2026, month: 1, day: day + 1 }, {
            game: `${i}`,
          }),
      ).join();
      return orders.get(order) ?? orders.set(order, orders.size).get(order);
    })));
    const words = times(100_000, (i) => i);
    const digit = (day) => dailyPick(words, addDays("2026-01-01", day)) % 5;
    assertFits(
      chiSquare(tally(25, 4000, (i) => 5 * digit(2 * i) + digit(2 * i + 1))),
    );
  });

  it("keeps the order of the first release", () => {
    const pick = (i) => dailyPick("abcdefghijklmn", addDays("2026-01-01", i));
    assertEquals(times(14, pick).join(""), "hakcifbgejmnld");
  });

  it("swaps no pair whose coin is exactly 0, by one day or by many", () => {
    const rounds = [{ sum: 1, salt: 1 }];
    assertEquals([pickedOn(0, 2, rounds), ...picksFrom(0, 2, rounds)], [
      0,
      0,
      1,
    ]);
  });

  it("reads an instant in the zone given", () => {
    const items = times(99, (i) => i);
    const instant = new Date("2026-02-20T10:30Z");
    assertEquals(
      ["Pacific/Kiritimati", "Pacific/Pago_Pago"].map((timeZone) =>
        dailyPick(items, instant, { timeZone })
      ),
      ["2026-02-21", "2026-02-19"].map((day) => dailyPick(items, day)),
    );
  });

  it("reads one item, however long the list", () => {
    let reads = 0;
    dailyPick(
      new Proxy({}, { get: (_, key) => key === "length" ? 2 ** 40 : reads++ }),
      "2026-02-20",
    );
    assertEquals(reads, 1);
  });

  it("refuses an empty list and a game that is not text", () =>
    assertRefusals([
      [() => dailyPick([], "2026-02-20"), RangeError, "pick: items is []"],
      [
        () => dailyPick([1], "2026-02-20", { game: 7 }),
        TypeError,
        "seed: game is 7",
      ],
    ]));
});
