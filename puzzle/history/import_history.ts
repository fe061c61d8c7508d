import { checkArray } from "../../_internal/check/check_array.ts";
import { checkRecord } from "../../_internal/check/checks.ts";
import { refuse, show } from "../../_internal/check/errors.ts";
import { checkedFile, decodeText } from "../../_internal/check/text_file.ts";
import {
  checkedEntry,
  checkVersion,
  parsedLists,
  readEntry,
  unreadable,
} from "./_entry.ts";
import { type ExportedGame, FORMAT, listOfHistories } from "./_export.ts";
import { ImportLimits } from "./_import_limits.ts";
import type { GameHistory } from "./game_history.ts";
import type {
  HistoryEntry,
  HistoryProblem,
  LoadResult,
  MergeResult,
} from "./types.ts";

/**
 * The outcome of {@linkcode importHistory}.
 *
 * @category Sessions and history
 */
export interface ImportResult extends MergeResult {
  /** Games in the file for which no history was given. They were left alone. */
  otherGames: string[];
}

/** Above the export of a full `localStorage`, even indented and in UTF-16. */
const MAX_SIZE = 50_000_000;

/**
 * Merges an exported file into histories, as {@linkcode GameHistory.prototype.merge}
 * does. The whole file is checked before anything is written, and importing it
 * again changes nothing.
 *
 * Bytes may have a byte-order mark or not. If storage fills up part of the way
 * through, `problems` lists the days that were left out, and importing again will take
 * them.
 *
 * A file past a limit is refused before the part that is too large is parsed. The raw
 * text of damaged or newer entries, which an export carries as unreadable entries,
 * counts toward the limits too. The limit on memory is enough for 880,000 short
 * entries. An import within the limits fits in a heap of 1 GB, apart from what storage
 * already holds for those days.
 *
 * @example A file of the wrong kind
 * ```ts
 * import { GameHistory, importHistory, MemoryStorage } from "@scope/cumi/puzzle";
 * import { assertThrows } from "@std/assert";
 *
 * const history = new GameHistory("words", { storage: new MemoryStorage() });
 * assertThrows(() => importHistory(history, "{}"), RangeError, "cumi-history");
 * ```
 *
 * @param histories One game's history, or several.
 * @param file Text, or bytes in UTF-8 or UTF-16: up to 50,000,000 of either.
 * @throws {RangeError} If the file is of another format or a newer version, has none of
 * these games, or has a date that is not on the calendar. Also if it is too large: over
 * 4,000,000 arrays and objects, 1,000,000 unreadable entries, or 500 MB of memory by an
 * estimate made before parsing.
 * @throws {SyntaxError} If the file is not JSON, or has a date that cannot be read.
 * @throws {TypeError} If a history is not a `GameHistory`, the file is neither text nor
 * bytes, or an entry in it is malformed or is refused by `validate`.
 * @category Sessions and history
 */
export function importHistory(
  histories: GameHistory | readonly GameHistory[],
  file: string | Uint8Array | ArrayBuffer,
): ImportResult {
  const list = listOfHistories("import", histories);
  const otherGames: string[] = [];
  const problems: HistoryProblem[] = [];
  const merges = new Map<GameHistory, HistoryEntry<unknown>[]>();
  const limits = new ImportLimits();
  for (const part of readGames(file, limits)) {
    checkRecord("import", "a game", part);
    const history = list.find(({ game }) => game === part.game);
    if (!history) {
      otherGames.push(part.game);
      continue;
    }
    checkArray("import", "entries", part.entries);
    checkArray("import", "unreadable", part.unreadable);
    limits.countUnread(part.unreadable.length);
    const entries = merges.get(history) ?? [];
    merges.set(history, entries);
    for (const entry of part.entries) {
      entries.push(
        checkedEntry("import", entry, history.validate, { isParsed: true }),
      );
    }
    for (const unread of part.unreadable) {
      const { entry, problem } = readAgain(unread, history, limits);
      if (entry) entries.push(entry);
      else problems.push(problem!);
    }
  }
  if (!merges.size) {
    const expected = `one of ${show(list.map(({ game }) => game))}`;
    refuse("import", "the file's list of games", otherGames, expected);
  }

  const result = { merged: 0, unchanged: 0, problems, otherGames };
  for (const [history, entries] of merges) {
    parsedLists.add(entries);
    const outcome = history.merge(entries);
    result.merged += outcome.merged;
    result.unchanged += outcome.unchanged;
    for (const problem of outcome.problems) problems.push(problem);
  }
  return result;
}

function readGames(
  file: string | Uint8Array | ArrayBuffer,
  limits: ImportLimits,
): ExportedGame[] {
  const { format, version, games } = Object(readJsonFile(file, limits));
  if (format !== FORMAT) refuse("import", "format", format, show(FORMAT));
  checkVersion("import", version);
  checkArray("import", "games", games);
  return games;
}

/** Reads JSON as editors save it: UTF-8 or UTF-16, with a byte-order mark or not. */
function readJsonFile(
  file: string | Uint8Array | ArrayBuffer,
  limits: ImportLimits,
): unknown {
  const content = checkedFile("import", file, MAX_SIZE);
  const text = typeof content === "string"
    ? content
    : asJson(() => decodeText(content));
  limits.countJson(text);
  // `trim` takes a byte-order mark for space.
  return asJson(() => JSON.parse(text.trim()));
}

function asJson<T>(read: () => T): T {
  try {
    return read();
  } catch (error) {
    const { message } = error as Error;
    throw new SyntaxError(
      `Cannot import: the file is not JSON in UTF-8 or UTF-16: ${message}`,
    );
  }
}

/** What is known here of an entry that the export lists as unreadable. */
function readAgain(
  unread: ExportedGame["unreadable"][number],
  history: GameHistory,
  limits: ImportLimits,
): LoadResult<unknown> {
  const { date, text } = Object(unread);
  if (typeof text === "string") limits.countJson(text);
  const { entry, problem }: LoadResult<unknown> = typeof text === "string"
    ? readEntry(date, text, history.validate)
    : {};
  // An exporter that knows only version 1 lists each loss as unreadable.
  if (entry?.lost) return { entry };
  const kind = problem?.kind ?? "damaged";
  return { problem: unreadable(kind, date, text, "it was exported unread") };
}
