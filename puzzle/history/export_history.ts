import { versionFor } from "./_entry.ts";
import { type ExportedGame, FORMAT, listOfHistories } from "./_export.ts";
import type { GameHistory } from "./game_history.ts";

/**
 * Writes whole histories as JSON text. Entries that cannot be read go in too, as
 * they are stored.
 *
 * @example Move to another device
 * ```ts
 * import { exportHistory, GameHistory, importHistory, MemoryStorage } from "@scope/cumi/puzzle";
 * import { assertEquals } from "@std/assert";
 *
 * const phone = new GameHistory("words", { storage: new MemoryStorage() });
 * const laptop = new GameHistory("words", { storage: new MemoryStorage() });
 * phone.save("2026-02-20", ["cloud"], { won: true });
 *
 * importHistory(laptop, exportHistory(phone));
 * assertEquals(laptop.list(), phone.list());
 * ```
 *
 * @param histories One game's history, or several.
 * @throws {Error} If storage cannot be read, since the file would be incomplete.
 * @throws {RangeError} If the list of histories is empty.
 * @throws {TypeError} If one is not a `GameHistory`.
 * @category Sessions and history
 */
export function exportHistory(
  histories: GameHistory | readonly GameHistory[],
): string {
  const games = listOfHistories("export", histories).map(exportGame);
  const version = versionFor(games.flatMap(({ entries }) => entries));
  return JSON.stringify({ format: FORMAT, version, games });
}

function exportGame(history: GameHistory): ExportedGame {
  const { entries, problems } = history.list();
  const unreadable = problems.map(({ date, text, message }) => {
    if (text === undefined) throw new Error(`Cannot export: ${message}`);
    return { date: date!, text };
  });
  return { game: history.game, entries, unreadable };
}
