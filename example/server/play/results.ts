// Sending a result, and seeing everyone's.
import { formatScore, type Recipe } from "@scope/cumi";
import { type Context, Hono } from "hono";
import type { Game } from "../../rules/games.ts";
import { isPossibleCount } from "../../rules/joining.ts";
import { SETTINGS } from "../../settings.ts";
import { signedIn } from "../accounts/sessions.ts";
import { orRefuse, readBody, refuse } from "../http/input.ts";
import { fail } from "../http/refusal.ts";
import type { Services } from "../services.ts";
import type { GameDay, Result } from "../store/places.ts";
import { addResult, followHistory, type Receipt } from "../store/results.ts";
import { readStandings } from "../store/standings.ts";
import { observed } from "../telemetry.ts";
import { isClosed, type Puzzle, readGame, readPuzzle } from "./days.ts";

const PATH = "/api/results/:game/:date";
const MAX_DROPS = SETTINGS.potSize;

export function resultRoutes(services: Services): Hono {
  const { store, recentPages } = services;

  async function submit(c: Context, game: Game, date: string) {
    const player = await signedIn(c, services);
    const puzzle = readPuzzle(game, date);
    if (isClosed(game, date)) {
      fail("day_closed", `${date} is closed to new results`);
    }
    const sent = readResult(game, puzzle, await readBody(c));
    const day: GameDay = [game.id, date];
    services.countRecord(c);
    let isStored = false;
    try {
      isStored = await addResult(store, player, day, sent);
      const standing = await followHistory(store, player.value.id, day);
      if (standing.hasChanged) recentPages.clear();
      return receiptFor(standing.result ?? sent, isStored);
    } finally {
      // A page sends its results again when it opens, and all through an outage.
      if (isStored) recentPages.clear();
      else services.countRecord(c, -1);
    }
  }

  async function readPage(c: Context): Promise<string> {
    const game = readGame(c.req.param("game")!);
    const { date } = readPuzzle(game, c.req.param("date"));
    const cursor = c.req.query("cursor");
    return JSON.stringify(await readStandings(store, [game.id, date], cursor));
  }

  return new Hono()
    .post(PATH, async (c) => {
      const game = readGame(c.req.param("game"));
      const receipt = await observed(
        "result",
        { game: game.id },
        () => submit(c, game, c.req.param("date")),
      );
      return c.json(receipt, receipt.outcome === "repeated" ? 200 : 201);
    })
    .get(PATH, async (c) => {
      const page = await recentPages.get(c.req.url, () => readPage(c));
      return c.body(page, 200, { "content-type": "application/json" });
    });
}

function receiptFor(result: Result, isFirst: boolean): Receipt {
  const { drops, hints, moves, lost } = result;
  const firstOutcome = lost ? "counted" : "ranked";
  const outcome = isFirst ? firstOutcome : "repeated";
  return { outcome, drops, hints, moves, lost };
}

/** The recipe is scored again. The rest is taken on the player's word. */
function readResult(
  game: Game,
  puzzle: Puzzle,
  body: Record<string, unknown>,
): Result {
  const time = Date.now();
  if (body.lost === true) return { recipe: {}, drops: 0, lost: true, time };
  const recipe = body.recipe as Recipe;
  const score = orRefuse(() => game.score(puzzle, recipe));
  const { drops, solved } = score;
  if (drops > MAX_DROPS) {
    fail(
      "invalid",
      `The recipe has ${drops} drops, expected at most ${MAX_DROPS}`,
    );
  }
  if (!solved) {
    fail("invalid", `The recipe does not win: it scores ${formatScore(score)}`);
  }
  const hints = body.hints as number;
  const isHinted = Number.isSafeInteger(hints) && hints > 0;
  const moves = readMoves(body.moves, drops);
  return { recipe, drops, hints: isHinted ? hints : undefined, moves, time };
}

/** A `moves` that is not a number is the caller's own, and no count. */
function readMoves(moves: unknown, drops: number): number | undefined {
  if (typeof moves !== "number") return undefined;
  if (isPossibleCount(moves, drops)) return moves;
  const possible = `${drops}, or a whole number from ${drops + 2} up`;
  return refuse("moves", moves, `${possible}, for a recipe of ${drops} drops`);
}
