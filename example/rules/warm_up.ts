// A newcomer's first puzzle, and the guide that leads them through it: add two colors,
// go too far, take a drop back, and find the last one.
import { addDrops, type Hint } from "@scope/cumi";
import { type Lesson, lessonsFrom } from "./lesson.ts";
import type { Play } from "./play.ts";
import { dropsOf, LIMITS, scoreRecipe } from "./scoring.ts";
import type { Puzzle } from "./types.ts";
import { colorName, say, TEXT } from "./words.ts";

/** What the guide says, and the button that it points at. */
export interface Guidance {
  text: string;
  step?: Hint;
}

/** A warm-up in a day's palette and model, unless its colors are too alike for one. */
export function warmUpFor(day: Puzzle): Puzzle | undefined {
  return lessonsFrom(day).find(canBeTaught)?.warmUp;
}

/** Its par must be true. Two drops of one color also stand for a single one. */
function canBeTaught({ warmUp }: Lesson): boolean {
  const names = warmUp.palette.colors.map(({ name }) => name);
  const pairs = names.flatMap((a) => names.map((b) => addDrops({ [a]: 1 }, b)));
  return warmUp.par <= LIMITS.maxDrops &&
    !pairs.some((recipe) => scoreRecipe(warmUp, recipe).solved);
}

/** It goes by the pot alone, so it follows a player who strays. */
export function guide(play: Play): Guidance {
  const { moves, drops, par } = play.effort;
  const answer = play.puzzle.paletteCount;
  const lackOf = (name: string): number =>
    dropsOf(name, answer) - play.countOf(name);
  const inPot = Object.keys(play.progress.recipe).filter((name) =>
    play.countOf(name) > 0
  );

  // Of two colors that are both over, the one that is further out of proportion.
  const shareWanted = (name: string): number =>
    dropsOf(name, answer) / play.countOf(name);
  const [surplus] = inPot.filter((name) => lackOf(name) < 0)
    .sort((a, b) => shareWanted(a) - shareWanted(b));
  if (surplus) return pointAt("remove", surplus, TEXT.practice.guideTakeBack);

  // The lesser color goes first, so that the match rises until the step too far.
  const lacking = Object.keys(answer).filter((name) => lackOf(name) > 0)
    .sort((a, b) => lackOf(a) - lackOf(b));
  const next = lacking.find((name) => !inPot.includes(name)) ?? lacking[0]!;
  if (drops === 0) {
    const { text, step } = pointAt("add", next, TEXT.practice.guideFirst);
    const start = say(TEXT.practice.warmUpStart, { count: par });
    return { text: `${start}\n${text}`, step };
  }
  if (drops < par - 1) return pointAt("add", next, TEXT.practice.guideNext);

  const hasTakenBack = moves !== drops;
  const enough = inPot.find((name) => lackOf(name) === 0);
  return enough && inPot.length > 1 && !hasTakenBack
    ? pointAt("add", enough, TEXT.practice.guideTooFar)
    : { text: TEXT.practice.guideLast };
}

function pointAt(
  action: Hint["action"],
  color: string,
  message: string,
): Guidance {
  const text = say(message, { color: colorName(color) });
  return { text, step: { action, color } };
}
