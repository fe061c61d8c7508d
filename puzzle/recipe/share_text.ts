import { checkInteger, checkText } from "../../_internal/check/checks.ts";
import { type OptionKeys, optionsOf } from "../../_internal/check/options.ts";
import { shownPercent } from "./_shown_percent.ts";
import { formatScore } from "./format_score.ts";
import type { ColorPuzzle, MixScore } from "./types.ts";

/**
 * Options for {@linkcode shareText}.
 *
 * @category The color puzzle
 */
export interface ShareTextOptions {
  /** The game's name. Defaults to `"CUMI"`. */
  title?: string;
  /** How many hints the player took. Defaults to 0, which is not shown. */
  hints?: number;
  /** A link, for the last line. */
  url?: string;
}

const KEYS: OptionKeys<ShareTextOptions> = { title: {}, hints: {}, url: {} };

/**
 * Writes a result to share. It gives away neither the target nor the recipe.
 *
 * @example A win with a hint
 * ```ts
 * import { shareText } from "@scope/cumi/puzzle";
 * import { assertEquals } from "@std/assert";
 *
 * const score = { similarity: 100, solved: true, drops: 8 };
 * assertEquals(
 *   shareText({ number: 51, par: 7 }, score, { hints: 1 }),
 *   "CUMI #51 100%\n🟩🟩🟩🟩🟩🟩🟩🟩🟩🟩\n8 drops (par 7), 1 hint",
 * );
 * ```
 *
 * @param puzzle The puzzle, or anything with a number and a par.
 * @param score What `scoreMix` returned, or the like.
 * @param options A title, the hints taken, and a link.
 * @throws {RangeError} If the puzzle's number is not whole, a count is negative or not
 * whole, or the similarity is not from 0 to 100.
 * @throws {TypeError} If one of those is not a number, the title or the link is not
 * text, or an option's name looks misspelled.
 * @category The color puzzle
 */
export function shareText(
  puzzle: Pick<ColorPuzzle, "number" | "par">,
  score: Pick<MixScore, "similarity" | "solved" | "drops">,
  options?: ShareTextOptions,
): string {
  const { title = "CUMI", hints = 0, url } = optionsOf("share", options, KEYS);
  checkPrintable("title", title);
  const filled = Math.floor(shownPercent(score) / 10);
  checkInteger("share", "number", puzzle?.number);
  checkInteger("share", "par", puzzle.par, 0);
  let effort = `${counted(score.drops, "drop")} (par ${puzzle.par})`;
  if (hints !== 0) effort += `, ${counted(hints, "hint")}`;
  const lines = [
    `${title} #${puzzle.number} ${formatScore(score)}`,
    "🟩".repeat(filled) + "⬜".repeat(10 - filled),
    effort,
  ];
  if (url) {
    checkPrintable("url", url);
    lines.push(url);
  }
  return lines.join("\n");
}

/** A number, and an object like a `URL` that has a text of its own, pass as text. */
function checkPrintable(subject: string, value: unknown): void {
  const prints = typeof value === "number" ||
    value !== null && typeof value === "object" && "toString" in value &&
      !String(value).startsWith("[object ");
  if (!prints) checkText("share", subject, value as string);
}

function counted(count: number, noun: string): string {
  checkInteger("share", `${noun}s`, count, 0);
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
