import { type SeededRandom, seededRandom } from "../../seeded_random.ts";
import { gameOf } from "./_game.ts";
import { dayKey } from "./day_key.ts";
import type { DailyOptions, Day } from "./types.ts";

/**
 * The random stream of one game on one day, the same for every player.
 *
 * @example Today's dice
 * ```ts
 * import { dailyRandom } from "@scope/cumi/puzzle";
 * import { assertEquals } from "@std/assert";
 *
 * const roll = () => dailyRandom("2026-02-20", { game: "dice" }).nextInt(1, 7);
 * assertEquals(roll(), roll());
 * ```
 *
 * @param day The day.
 * @param options The game and the time zone.
 * @throws As {@linkcode dayKey} does.
 * @category Days and decks
 */
export function dailyRandom(day: Day, options?: DailyOptions): SeededRandom {
  return seededRandom(gameOf(options)).fork(dayKey(day, options));
}
