// A history as one file, which is how a player changes device without a server.
import { checkNonEmptyList } from "../../_internal/check/checks.ts";
import { refuse } from "../../_internal/check/errors.ts";
import type { GameHistory } from "./game_history.ts";
import type { HistoryEntry } from "./types.ts";

export const FORMAT = "cumi-history";

export interface ExportedGame {
  game: string;
  entries: HistoryEntry<unknown>[];
  unreadable: { date: string; text: string }[];
}

export function listOfHistories(
  action: string,
  histories: GameHistory | readonly GameHistory[],
): GameHistory[] {
  const list = [histories].flat();
  checkNonEmptyList(action, "histories", list);
  for (const history of list) {
    // By its shape, since it may come from another realm or copy of the library.
    if (typeof history?.merge !== "function" || !history.storage) {
      refuse(action, "a history", history, "a GameHistory", TypeError);
    }
  }
  return list;
}
