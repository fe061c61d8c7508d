// What the help and the warm-up teach with: two of a puzzle's colors that plainly mix.
import { deltaE, type PaletteColor, type Recipe, type Rgb } from "@scope/cumi";
import { isGray } from "./color_words.ts";
import { scoreRecipe } from "./scoring.ts";
import type { Puzzle } from "./types.ts";

export interface Lesson {
  first: PaletteColor;
  second: PaletteColor;
  /** A drop of each. */
  even: Rgb;
  /** Two drops of the first, and one of the second. */
  warmUp: Puzzle;
}

/** Nobody takes a mix for a color that is this ΔE from it. */
const PLAINLY_APART = 15;

/** The plainest lesson first. Among equals, the palette's order decides. */
export function lessonsFrom(puzzle: Puzzle): Lesson[] {
  const { colors } = puzzle.palette;
  return colors
    .flatMap((first) =>
      colors.filter((second) => second !== first)
        .map((second) => lessonWith(puzzle, first, second))
    )
    .map((lesson) => ({ lesson, plainness: plainnessOf(lesson) }))
    .sort((a, b) => b.plainness - a.plainness)
    .map(({ lesson }) => lesson);
}

function lessonWith(
  puzzle: Puzzle,
  first: PaletteColor,
  second: PaletteColor,
): Lesson {
  const mix = (recipe: Recipe): Rgb => scoreRecipe(puzzle, recipe).color!;
  const paletteCount = { [first.name]: 2, [second.name]: 1 };
  return {
    first,
    second,
    even: mix({ [first.name]: 1, [second.name]: 1 }),
    warmUp: {
      palette: puzzle.palette,
      model: puzzle.model,
      paletteCount,
      mixes: [first.value, first.value, second.value],
      target: mix(paletteCount),
      par: 3,
    },
  };
}

/** How far both mixes are from every color of the palette. A gray comes last. */
function plainnessOf({ even, warmUp: { target, palette } }: Lesson): number {
  const mixes = [even, target];
  const distances = mixes.flatMap((mix) =>
    palette.colors.map(({ value }) => deltaE(mix, value))
  );
  const apart = Math.min(PLAINLY_APART, ...distances);
  return mixes.some(isGray) ? apart - PLAINLY_APART : apart;
}
