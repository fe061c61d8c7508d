// The moves of a result, and the order that they give the leaderboard.
import { assertEquals } from "@std/assert";
import fc from "fast-check";
import { describe, it } from "../../../_test/support/bdd.ts";
import { holds } from "../../../_test/support/holds.ts";
import {
  answerTo,
  GAME,
  HISTORY,
  RESULTS,
  TODAY,
  winOn,
} from "../../_tools/server_players.ts";
import { assertRefused } from "./support/client.ts";
import { later, serve } from "./support/server.ts";

const { par } = GAME.puzzleOn(TODAY);
const recipe = answerTo(TODAY);

async function allPages(client) {
  const pages = [(await client.get(RESULTS)).json];
  while (pages.at(-1).next && pages.length < 10) {
    pages.push(
      (await client.get(`${RESULTS}?cursor=${pages.at(-1).next}`)).json,
    );
  }
  return pages;
}

describe("a result's moves", () => {
  it("are refused if the recipe makes them impossible", async () => {
    await using server = await serve();
    const ada = await server.player("ada");
    for (const moves of [par - 1, par + 1, 0, -3, par + 2.5, 1e300]) {
      const cause = `moves is ${moves}, expected ${par}, or a whole number`;
      await assertRefused(ada.post(RESULTS, { recipe, moves }), 400, cause);
    }
    const { json } = await ada.post(RESULTS, { recipe, moves: par });
    assertEquals(json, { outcome: "ranked", drops: par, moves: par });
  });

  it("are passed over if they are a field of the caller's own", async () => {
    await using server = await serve();
    for (const moves of [null, ["Red", "Red"], "a few"]) {
      const player = await server.player(`${moves}`);
      const { json } = await player.post(RESULTS, { recipe, moves });
      assertEquals(json, { outcome: "ranked", drops: par });
    }
  });

  it("stay as they were first sent", async () => {
    await using server = await serve();
    const ada = await server.player("ada");
    for (const moves of [20, par, 30]) {
      assertEquals((await ada.post(RESULTS, { recipe, moves })).json.moves, 20);
    }
  });

  for (const isResultFirst of [true, false]) {
    it(`rise with the hints to those of another device, which comes ${isResultFirst ? "later" : "first"}`, async () => {
      await using server = await serve();
      const [ada, bob] = [
        await server.player("ada"),
        await server.player("bob"),
      ];
      await bob.post(RESULTS, { recipe, moves: 50 });
      const data = { recipe: {}, hints: 1, undo: [], moveCount: 30 };
      const steps = [
        () =>
          ada.post(HISTORY, { entries: [winOn(TODAY, { won: false, data })] }),
        () => ada.post(RESULTS, { recipe, moves: par }),
      ];
      for (const step of isResultFirst ? steps.toReversed() : steps) {
        await step();
        // So that the page is in the cache.
        await ada.get(RESULTS);
      }
      assertEquals((await ada.get(RESULTS)).json, {
        counts: [{ drops: par, players: 1 }],
        moveCounts: [{ moves: 50, players: 1 }],
        hinted: 1,
        leaders: [
          { rank: 1, id: bob.id, name: "bob", drops: par, moves: 50 },
          { rank: 2, id: ada.id, name: "ada", drops: par, hints: 1, moves: 30 },
        ],
      });
    });
  }
});

describe("a leaderboard with moves", () => {
  const win = fc.record({
    times: fc.constantFrom(1, 1, 2),
    hints: fc.constantFrom(0, 0, 1, 12),
    // Around each change in the number of digits, which the order of text must survive.
    moves: fc.constantFrom(undefined, 30, 99, 100, 998),
  });

  /** The manual's rule, as a comparison. */
  function compare(a, b) {
    const effortOf = ({ hints = 0, moves }) =>
      moves === undefined ? 1e9 : hints * 1e4 + moves;
    return Boolean(a.hints) - Boolean(b.hints) || a.drops - b.drops ||
      effortOf(a) - effortOf(b);
  }

  it("has the stated order, ranks and spread on every page, and none of a deleted player", async () => {
    await using server = await serve();
    await holds(
      fc.asyncProperty(
        fc.array(win, { maxLength: 25, size: "max" }),
        async (wins) => {
          const [players, rows] = [[], []];
          for (const [i, { times, hints, moves }] of wins.entries()) {
            const name = crypto.randomUUID();
            const player = await server.player(name);
            const result = { recipe: answerTo(TODAY, times), hints, moves };
            await later(i, () => player.post(RESULTS, result));
            players.push(player);
            rows.push({
              id: player.id,
              name,
              drops: par * times,
              hints: hints || undefined,
              moves,
            });
          }
          const pages = await allPages(server.guest());
          for (const player of players) await player.send("DELETE", "/api/me");

          const expected = rows.toSorted(compare).map((row) => ({
            rank: 1 + rows.filter((other) => compare(other, row) < 0).length,
            ...row,
          }));
          assertEquals(
            pages.flatMap(({ leaders }) => leaders),
            JSON.parse(JSON.stringify(expected)),
          );
          assertEquals(
            (pages[0].moveCounts ?? []).flatMap(({ moves, players }) =>
              Array(players).fill(moves)
            ),
            rows.filter(({ hints, moves }) => moves && !hints)
              .map(({ moves }) => moves).sort((a, b) => a - b),
          );
          assertEquals((await server.guest().get(RESULTS)).json, {
            counts: [],
            leaders: [],
          });
        },
      ),
      8,
    );
  });

  it("ties wins of 999 moves or more, and shows each its own count", async () => {
    await using server = await serve();
    for (const [i, moves] of [5000, 999, 998].entries()) {
      const player = await server.player(`${moves}`);
      await later(i, () => player.post(RESULTS, { recipe, moves }));
    }
    const { leaders } = (await server.guest().get(RESULTS)).json;
    assertEquals(leaders.map(({ rank, moves }) => [rank, moves]), [[1, 998], [
      2,
      5000,
    ], [2, 999]]);
  });
});
