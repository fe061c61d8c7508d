import {
  checkInteger,
  checkRecord,
  checkText,
} from "../../_internal/check/checks.ts";
import { READ_RECIPE } from "./_counts.ts";
import type { Recipe } from "./types.ts";

/**
 * A new recipe with more or fewer drops of one color, never fewer than none. Any
 * name is safe, `"__proto__"` and `"constructor"` too.
 *
 * @example Add and remove
 * ```ts
 * import { addDrops } from "@scope/cumi/puzzle";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(addDrops({ Red: 1 }, "Blue", 2), { Red: 1, Blue: 2 });
 * assertEquals(addDrops({ Red: 1 }, "Red", -1), {});
 * ```
 *
 * @param recipe The recipe so far, which is left as it is.
 * @param color The color's name.
 * @param count How many drops to add, or to remove if negative. Defaults to 1.
 * @throws {RangeError} If `count` is not whole, or the recipe's count of that color is
 * negative or not whole.
 * @throws {TypeError} If the recipe is not a plain object, the color's name is not
 * text, or a count is not a number.
 * @category The color puzzle
 */
export function addDrops(
  recipe: Recipe,
  color: string,
  count: number = 1,
): Recipe {
  checkRecord(READ_RECIPE, "the recipe", recipe);
  checkText("add drops", "the color", color);
  checkInteger("add drops", "count", count);
  const counts = new Map(Object.entries(recipe));
  const held = counts.get(color) ?? 0;
  checkInteger(READ_RECIPE, "a count", held, 0);
  const total = held + count;
  if (total > 0) counts.set(color, total);
  else counts.delete(color);
  return Object.fromEntries(counts);
}
