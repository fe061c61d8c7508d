import type { AnyMixModel } from "@scope/cumi";
import { nameOfMix } from "../../rules/color_words.ts";
import type { Game } from "../../rules/games.ts";
import { lessonsFrom } from "../../rules/lesson.ts";
import type { Puzzle } from "../../rules/types.ts";
import { colorName, partsOf, say, TEXT } from "../../rules/words.ts";
import { SETTINGS } from "../../settings.ts";
import { addressOf } from "../address.ts";
import {
  byId,
  closeDialog,
  create,
  openDialog,
  setColor,
  setParts,
  setText,
} from "../dom.ts";
import { COLOR_KEYS } from "../keyboard.ts";

const MODELS: Record<AnyMixModel, string> = {
  rgb: TEXT.help.rgb,
  linear: TEXT.help.linear,
  lab: TEXT.help.lab,
  oklab: TEXT.help.oklab,
  paint: TEXT.help.paint,
  pigment: TEXT.help.pigment,
};

/** `puzzle` has the palette and the model that the pictures show. */
export function setUpHelp(game: Game, puzzle: Puzzle): void {
  explainScore();
  explainKeys(game);
  byId<HTMLAnchorElement>("warm-up").href = addressOf(game, {
    practice: "warm-up",
  });
  byId("close-help").onclick = () => closeDialog("help");
  byId("open-help").onclick = () => openHelp(puzzle, { urgesWarmUp: false });
}

/** The warm-up is always offered. `urgesWarmUp` makes it the main button. */
export function openHelp(
  puzzle: Puzzle,
  { urgesWarmUp }: { urgesWarmUp: boolean },
): void {
  // Only now, since it tries every pair of colors and most visits never need it.
  explainMixing(puzzle);
  byId("warm-up").classList.toggle("primary", urgesWarmUp);
  byId("close-help").classList.toggle("primary", !urgesWarmUp);
  openDialog("help");
}

function explainMixing(puzzle: Puzzle): void {
  const [lesson] = lessonsFrom(puzzle);
  // A palette of one color has nothing to mix.
  const only = puzzle.palette.colors[0]!;
  const { first, second, even } = lesson ??
    { first: only, second: only, even: only.value };
  const colors = {
    first: first.value,
    second: second.value,
    even,
    target: lesson?.warmUp.target ?? even,
  };
  for (const [name, color] of Object.entries(colors)) {
    for (const shape of byId("help").querySelectorAll<SVGElement>(`.${name}`)) {
      setColor(shape, color);
    }
  }
  byId("help-mixing").hidden = !lesson;
  setText(
    "help-model",
    say(MODELS[puzzle.model], {
      first: colorName(first.name),
      second: colorName(second.name),
      mix: nameOfMix(even, [first.value, second.value]),
    }),
  );
}

function explainScore(): void {
  const { tolerance } = SETTINGS;
  const formula = create("bdi", "100\u00a0×\u00a0e");
  formula.append(create("sup", "−ΔE/20"));
  setParts("help-formula", partsOf(TEXT.help.formula, { formula }));
  setText(
    "help-tolerance",
    tolerance ? say(TEXT.help.tolerance, { tolerance }) : TEXT.help.exact,
  );
}

function explainKeys({ palettes }: Game): void {
  const mostColors = Math.max(
    ...palettes.map(({ colors }) => colors.length),
  );
  const colors = Object.assign(create("span", ""), { id: "help-keys" });
  for (const key of COLOR_KEYS.slice(0, mostColors)) {
    colors.append(" ", create("kbd", key));
  }
  setParts(
    "help-keyboard",
    partsOf(TEXT.help.keys, {
      colors,
      shift: create("kbd", TEXT.help.shift),
      undo: create("kbd", "U"),
      hint: create("kbd", "H"),
    }),
  );
}
