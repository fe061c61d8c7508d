import { checkText } from "../../_internal/check/checks.ts";
import { optionsOf } from "../../_internal/check/options.ts";
import {
  isValidSeed,
  storedValue,
  warnOnce,
} from "../../_internal/check/slips.ts";

const GAME_KEYS = { game: {} };

/**
 * The name of the game in some options. It seeds everything that game deals, so a
 * `seed` in its place gets a warning, unless nothing is dealt at random.
 */
export function gameOf(
  options: { game?: string } | undefined,
  isRandom = true,
): string {
  const { game } = optionsOf("seed", options, GAME_KEYS);
  if (game !== undefined) {
    checkText("seed", "game", game);
    return game;
  }
  if (options !== undefined && isRandom) warnOfSeed(options);
  return "cumi";
}

function warnOfSeed(options: object): void {
  warnOnce("game", () => {
    if (!("seed" in options) || "game" in options) return;
    if (!isValidSeed(storedValue(options, "seed"))) return;
    return 'the option "seed" is ignored, so every seed gives the same daily answers. Write { game: String(seed) } instead.';
  });
}
