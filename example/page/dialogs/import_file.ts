// Takes an exported file into this browser, and says what that did.
import type { HistoryProblem } from "@scope/cumi";
import { type Game, GAMES } from "../../rules/games.ts";
import { isFinished, type SavedDay } from "../../rules/joining.ts";
import { formatDay, say, TEXT } from "../../rules/words.ts";
import { isEarlier, keepAside } from "../earlier_days.ts";
import { historyOf } from "../storage.ts";
import { readExport } from "./read_export.ts";

interface Tally {
  imported: number;
  kept: number;
  /** How many of the imported days were played under earlier rules. */
  earlier: number;
  /** A sentence for each day here that gave way to the file's. */
  replaced: string[];
  problems: HistoryProblem[];
}

const MAX_DAYS_NAMED = 3;

export function importFile(file: string, bytes: ArrayBuffer): string {
  const { days, problems } = readExport(file, bytes);
  const tally = { imported: 0, kept: 0, earlier: 0, replaced: [], problems };
  for (const [game, entries] of days) {
    for (const entry of entries) {
      if (isEarlier(game, entry)) takeEarlierDay(game, entry, tally);
      else takeDay(game, entry, tally);
    }
  }
  return inWords(tally);
}

function takeDay(game: Game, entry: SavedDay, tally: Tally): void {
  const history = historyOf(game);
  const { entry: before } = history.load(entry.date);
  const { merged, unchanged, problems } = history.merge([entry]);
  tally.imported += merged;
  tally.kept += unchanged;
  tally.problems.push(...problems);
  if (!before || !merged || !isFinished(entry)) return;
  const date = formatDay(entry.date, { dateStyle: "long" });
  const day = GAMES.length > 1
    ? say(TEXT.history.dayOfGame, { date, game: game.label })
    : date;
  const sentence = say(replacementOf(before, entry), { day });
  // A loss was said to be final, so it is the first to be named.
  if (before.lost) tally.replaced.unshift(sentence);
  else tally.replaced.push(sentence);
}

function replacementOf(before: SavedDay, after: SavedDay): string {
  if (before.lost && after.won) return TEXT.history.wonOverLost;
  if (isFinished(before)) return TEXT.history.onTimeOverLate;
  return after.won ? TEXT.history.wonOverBegun : TEXT.history.lostOverBegun;
}

function takeEarlierDay(game: Game, entry: SavedDay, tally: Tally): void {
  try {
    if (keepAside(game, entry)) {
      tally.imported++;
      tally.earlier++;
    } else tally.kept++;
  } catch (error) {
    tally.problems.push({ kind: "full", message: `${error}` });
  }
}

function inWords(
  { imported, kept, earlier, replaced, problems }: Tally,
): string {
  const unnamed = replaced.length - MAX_DAYS_NAMED;
  return [
    say(TEXT.history.imported, { count: imported, kept }),
    ...replaced.slice(0, MAX_DAYS_NAMED),
    unnamed > 0 && say(TEXT.history.moreReplaced, { count: unnamed }),
    earlier > 0 && say(TEXT.history.ofEarlierRules, { count: earlier }),
    problems[0] && say(TEXT.history.leftOut, { count: problems.length }),
    problems[0] && reasonFor(problems[0]),
  ].filter(Boolean).join(" ");
}

function reasonFor({ kind, date }: HistoryProblem): string {
  if (!date || kind === "full" || kind === "blocked") {
    return TEXT.history.dayUnsaved;
  }
  return say(
    kind === "newer" ? TEXT.history.dayNewer : TEXT.history.dayDamaged,
    { date: formatDay(date, { dateStyle: "long" }) },
  );
}
