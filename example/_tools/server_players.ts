import { addDays } from "../../mod.ts";
import { type Game, GAMES } from "../rules/games.ts";
import { signingKey } from "../server/accounts/cookies.ts";
import { createPlayer } from "../server/store/players.ts";
import type { Services } from "../server/services.ts";
import { startSession } from "../server/accounts/sessions.ts";
import { keptSecret, type Store } from "../server/store/store.ts";
import { Hono } from "hono";

export const [GAME, OTHER_GAME] = GAMES as [Game, Game];

export function dayFromNow(days: number) {
  return addDays(new Date(), days, { timeZone: "UTC" });
}

export const TODAY = dayFromNow(0);
export const RESULTS = `/api/results/${GAME.id}/${TODAY}`;
export const HISTORY = `/api/history/${GAME.id}`;

/** A winning recipe: the answer, or a multiple of it. */
export function answerTo(date: string, times = 1, game = GAME) {
  return Object.fromEntries(
    Object.entries(game.puzzleOn(date).paletteCount)
      .map(([name, count]) => [name, count * times]),
  );
}

export function winOn(date: string, fields = {}) {
  const data = { recipe: answerTo(date), hints: 0, undo: [] };
  return { date, won: true, late: false, data, ...fields };
}

/** A signed-in player's id and cookies, without the wait for bcrypt. */
export async function addPlayer(store: Store, name: string) {
  const login = (await createPlayer(store, { name, login: ["test", name] }))!;
  const key = await signingKey(await keptSecret(store));
  const { headers } = await new Hono().get("/", async (c) => {
    const services = { store, key, origin: "http://127.0.0.1" } as Services;
    await startSession(c, services, login);
    return c.body(null);
  }).request("/");
  const cookies = new Map(
    headers.getSetCookie().map((line) =>
      line.split(";")[0]!.split("=") as [string, string]
    ),
  );
  return { id: login.playerId, cookies };
}
