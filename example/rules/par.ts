// How a win lies against par. It goes by moves, or by drops if they were not counted.
import { type Effort, isPerfect } from "./moves.ts";
import { formatNumber, say, TEXT } from "./words.ts";

/** The bars of the statistics, each with the most moves over par that it holds. */
export const PAR_BANDS = [
  { label: TEXT.stats.underPar, upTo: -1 },
  { label: TEXT.stats.onPar, upTo: 0 },
  { label: say(TEXT.stats.overPar, { from: 1, to: 4 }), upTo: 4 },
  { label: say(TEXT.stats.overPar, { from: 5, to: 14 }), upTo: 14 },
  { label: say(TEXT.stats.farOverPar, { from: 15 }), upTo: Infinity },
];

export function bandOf(
  { moves, par, sawAnswer }: Pick<Effort, "moves" | "par" | "sawAnswer">,
): number | undefined {
  if (moves === undefined || sawAnswer) return undefined;
  return PAR_BANDS.findIndex(({ upTo }) => moves - par <= upTo);
}

/** Hints and the answer show the shortest way, so a win with either is not measured against par. */
export function winInWords(effort: Effort): string {
  const { moves, drops, hints, par, sawAnswer } = effort;
  if (sawAnswer) return TEXT.result.sawAnswer;
  if (hints > 0) return say(TEXT.result.hinted, { count: hints });
  if (isPerfect(effort)) return TEXT.result.noneWasted;
  const over = (moves ?? drops) - par;
  const [under, on, above] = moves === undefined
    ? [TEXT.result.underPar, TEXT.result.dropsOnPar, TEXT.result.overPar]
    : [TEXT.result.movesUnderPar, TEXT.result.onPar, TEXT.result.movesOverPar];
  if (over === 0) return on;
  return say(over < 0 ? under : above, { count: Math.abs(over) });
}

export function parInBrief({ moves, par, sawAnswer }: Effort): string {
  if (sawAnswer) return TEXT.calendar.sawAnswer;
  if (moves === undefined) return TEXT.calendar.won;
  if (moves === par) return TEXT.calendar.onPar;
  return withSign(moves - par);
}

export function withSign(count: number): string {
  return formatNumber(count, { signDisplay: "always" }).replace("-", "−");
}
