import { refuse, show } from "../../_internal/check/errors.ts";
import { optionsOf } from "../../_internal/check/options.ts";
import { joinDate } from "../day/_calendar.ts";
import { unreadable } from "../history/_entry.ts";
import { keysOf, storageProblem } from "../history/_storage_access.ts";
import type { GameHistory } from "../history/game_history.ts";
import type { StorageLike } from "../history/memory_storage.ts";
import type {
  HistoryEntry,
  HistoryProblem,
  MergeResult,
} from "../history/types.ts";
import { scoreMix } from "../recipe/score_mix.ts";
import type { Recipe } from "../recipe/types.ts";
import { localeOf } from "./_locale.ts";
import { generateClassicPuzzle } from "./generate_classic_puzzle.ts";

/**
 * Options for {@linkcode importClassicHistory}.
 *
 * @category The color puzzle
 */
export interface ClassicHistoryOptions {
  /** Where the original's entries are. Defaults to the history's own storage. */
  storage?: StorageLike;
  /** The locale that they were played in. Defaults to `"en-GB"`. */
  locale?: string;
}

const STORAGE_KEYS = { storage: {} };

// `deno task generate` copies this comment from the unmarked signature. Edit that one.
/**
 * Merges the original CUMI's `mix-history:` entries into a history of recipes, and
 * leaves them where they are. Each counts as played on its day, and as won if it
 * solves that day's classic puzzle.
 *
 * @example One old win
 * ```ts
 * import { GameHistory, importClassicHistory, MemoryStorage } from "@scope/cumi/puzzle";
 * import { assertEquals } from "@std/assert";
 *
 * const storage = new MemoryStorage();
 * const name = "Cyan Yellow Magenta + Black White";
 * const mixes = { Cyan: 1, Yellow: 3 };
 * storage.setItem("mix-history:21:1:2026", JSON.stringify({ name, mixes }));
 *
 * const history = new GameHistory<typeof mixes>("classic", { storage });
 * importClassicHistory(history);
 * assertEquals(history.load("2026-02-21").entry?.won, true);
 * ```
 *
 * @param history The history to merge into.
 * @throws {TypeError} If `history` is not a `GameHistory`, its `validate` refuses
 * recipes, `locale` is not text, or an option's name looks misspelled.
 * @category The color puzzle
 */
export function importClassicHistory(history: GameHistory<Recipe>): MergeResult;
/**
 * Merges the original CUMI's `mix-history:` entries into a history of recipes, and
 * leaves them where they are. Each counts as played on its day, and as won if it
 * solves that day's classic puzzle.
 *
 * @example One old win
 * ```ts
 * import { GameHistory, importClassicHistory, MemoryStorage } from "@scope/cumi/puzzle";
 * import { assertEquals } from "@std/assert";
 *
 * const storage = new MemoryStorage();
 * const name = "Cyan Yellow Magenta + Black White";
 * const mixes = { Cyan: 1, Yellow: 3 };
 * storage.setItem("mix-history:21:1:2026", JSON.stringify({ name, mixes }));
 *
 * const history = new GameHistory<typeof mixes>("classic", { storage });
 * importClassicHistory(history);
 * assertEquals(history.load("2026-02-21").entry?.won, true);
 * ```
 *
 * @param history The history to merge into.
 * @param options Where the original's entries are, and the locale that they were played
 * in.
 * @throws {TypeError} If `history` is not a `GameHistory`, its `validate` refuses
 * recipes, `locale` is not text, or an option's name looks misspelled.
 * @category The color puzzle
 */
export function importClassicHistory(
  history: GameHistory<Recipe>,
  options?: ClassicHistoryOptions,
): MergeResult;
export function importClassicHistory(
  history: GameHistory<Recipe>,
  options?: ClassicHistoryOptions,
): MergeResult {
  if (typeof history?.merge !== "function") {
    refuse("import", "a history", history, "a GameHistory", TypeError);
  }
  const { storage = history.storage } = optionsOf<{ storage?: StorageLike }>(
    "import",
    options,
    STORAGE_KEYS,
  );
  const locale = localeOf("import", options);
  const entries: HistoryEntry<Recipe>[] = [];
  const problems: HistoryProblem[] = [];
  try {
    for (const key of keysOf(storage)) {
      const date = dateOfKey(key);
      if (date === undefined) continue;
      const text = storage.getItem(key) ?? "";
      try {
        entries.push(readClassicEntry(date, text, locale));
      } catch (error) {
        problems.push(unreadable("damaged", date, text, error));
      }
    }
  } catch (error) {
    problems.push(storageProblem(error));
  }
  const result = history.merge(entries);
  return { ...result, problems: [...problems, ...result.problems] };
}

/** The original's keys have the day, the month counted from 0, and the year. */
function dateOfKey(key: string): string | undefined {
  const match = /^mix-history:(\d+):(\d+):(\d+)$/.exec(key);
  if (!match) return undefined;
  const [, day, month, year] = match;
  return joinDate(Number(year), Number(month) + 1, Number(day));
}

function readClassicEntry(
  date: string,
  text: string,
  locale: string,
): HistoryEntry<Recipe> {
  const { name, mixes } = JSON.parse(text);
  const puzzle = generateClassicPuzzle(date, { locale });
  if (name !== puzzle.palette.name) {
    refuse(
      "import",
      "the palette",
      name,
      `${show(puzzle.palette.name)} in the locale ${locale}`,
    );
  }
  return {
    date,
    won: scoreMix(puzzle, mixes).solved,
    late: false,
    data: mixes,
  };
}
