// This browser's storage: the histories, and a few small things beside them.
import type { GameHistory } from "@scope/cumi";
import { type Game, GAMES, openHistory } from "../rules/games.ts";
import type { Progress } from "../rules/progress.ts";
import { on } from "./events.ts";

/** `localStorage`, or where that is blocked, one stand-in for the whole page. */
export const { storage } = openHistory(GAMES[0]!);

export function historyOf(game: Game): GameHistory<Progress> {
  return openHistory(game, storage);
}

/** Calls a listener when another tab, a sync or an import may have changed a history. */
export function onChangeElsewhere(listener: () => void): void {
  on("synced", listener);
  addEventListener("storage", listener);
}

/** Every key in storage, of any game on this host. */
export function storedKeys(): string[] {
  try {
    return Array.from({ length: storage.length }, (_, i) => storage.key(i)!);
  } catch {
    return [];
  }
}

export function keyOfDay({ id }: Game, date: string): string {
  return `cumi:${id}:${date}`;
}

/** The key of each of a game's days, and of each copy set aside, with its date. */
export function keysOfDays({ id }: Game): Map<string, string> {
  const days = new Map<string, string>();
  for (const key of storedKeys()) {
    const [, game, date] =
      /^cumi:(.+):(\d{4}-\d\d-\d\d)(?::\w+:\d+)?$/.exec(key) ?? [];
    if (game === id) days.set(key, date!);
  }
  return days;
}

/** Games on one host share these names. See player_notes.ts for what they do not. */
export function recall(name: string): unknown {
  try {
    return JSON.parse(storage.getItem(`cumi-${name}`) ?? "null");
  } catch {
    return null;
  }
}

export function remember(name: string, value: unknown): void {
  try {
    storage.setItem(`cumi-${name}`, JSON.stringify(value));
  } catch {
    // It still holds until the page is closed.
  }
}

export function forget(name: string): void {
  storage.removeItem(`cumi-${name}`);
}
