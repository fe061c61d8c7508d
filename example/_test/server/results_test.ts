import { assert, assertEquals, assertThrows } from "@std/assert";
import { addDays } from "../../../mod.ts";
import { isClosed, readPuzzle } from "../../server/play/days.ts";
import { livePlayer } from "../../server/store/players.ts";
import { addResult } from "../../server/store/results.ts";
import { SETTINGS } from "../../settings.ts";
import { describe, it } from "../../../_test/support/bdd.ts";
import { assertRefused } from "./support/client.ts";
import {
  answerTo,
  GAME,
  OTHER_GAME,
  RESULTS,
  TODAY,
} from "../../_tools/server_players.ts";
import { at, later, serve } from "./support/server.ts";

const { par } = GAME.puzzleOn(TODAY);
const recipe = answerTo(TODAY);

describe("a result", () => {
  it("is scored by the server, whatever the player claims", async () => {
    await using server = await serve();
    const ada = await server.player("ada");
    const { status, json } = await ada.post(RESULTS, {
      recipe: answerTo(TODAY, 2),
      drops: 1,
      id: "someone else",
    });
    assertEquals([status, json], [201, { outcome: "ranked", drops: 2 * par }]);
    assertEquals((await server.guest().get(RESULTS)).json, {
      counts: [{ drops: 2 * par, players: 1 }],
      leaders: [{ rank: 1, id: ada.id, name: "ada", drops: 2 * par }],
    });
  });

  it("counts once for each game and day, however often it is sent", async () => {
    await using server = await serve();
    const ada = await server.player("ada");
    const answers = await Promise.all(
      Array.from(
        { length: 10 },
        () => ada.post(RESULTS, { recipe: answerTo(TODAY, 2) }),
      ),
    );
    assertEquals(answers.filter(({ status }) => status === 201).length, 1);
    const before = await server.everything();
    const { status, json } = await ada.post(RESULTS, { recipe });
    assertEquals([status, json], [200, {
      outcome: "repeated",
      drops: 2 * par,
    }]);
    assertEquals(await server.everything(), before);

    const other = await ada.post(`/api/results/${OTHER_GAME.id}/${TODAY}`, {
      recipe: answerTo(TODAY, 1, OTHER_GAME),
    });
    assertEquals(other.status, 201);
    assertEquals((await ada.get(RESULTS)).json.counts, [{
      drops: 2 * par,
      players: 1,
    }]);
  });

  it("is refused, with the cause, unless it is a player's win", async () => {
    await using server = await serve();
    const ada = await server.player("ada");
    await assertRefused(
      server.guest().post(RESULTS, { recipe }),
      401,
      "Not signed in",
    );
    for (
      const [body, cause] of [
        [{ recipe: { Black: 1 } }, "does not win"],
        [{ recipe: {} }, "does not win"],
        [{ recipe: { Mauve: 1 } }, "Mauve"],
        [{ recipe: { Black: 1.5 } }, "1.5"],
        [{ recipe: { Black: -1 } }, "-1"],
        [
          { recipe: answerTo(TODAY, SETTINGS.potSize) },
          `at most ${SETTINGS.potSize}`,
        ],
        [{ score: 100 }, "recipe"],
      ]
    ) await assertRefused(ada.post(RESULTS, body), 400, cause);
    for (
      const [path, status, cause] of [
        [`chess/${TODAY}`, 404, 'no game "chess"'],
        [`${GAME.id}/today`, 400, 'The date is "today"'],
        [`${GAME.id}/2026-02-30`, 400, "2026-02-30"],
        [`${GAME.id}/${addDays(GAME.epoch, -1)}`, 400, "before the first"],
      ]
    ) {
      await assertRefused(
        ada.post(`/api/results/${path}`, { recipe }),
        status,
        cause,
      );
      await assertRefused(ada.get(`/api/results/${path}`), status, cause);
    }
    assertEquals((await ada.get(RESULTS)).json, { counts: [], leaders: [] });
  });

  it("wins as it does in the game, when it only looks the same", async () => {
    await using server = await serve();
    const date = "2026-08-02";
    await at(`${date}T12:00Z`, async () => {
      const { json } = await (await server.player("ada")).post(
        `/api/results/paint/${date}`,
        { recipe: { Yellow: 4, Black: 4, White: 3 } },
      );
      assertEquals(json, { outcome: "ranked", drops: 11 });
    });
  });

  it("is taken from its day's first midnight until the next day's last", async () => {
    await using server = await serve();
    const date = "2040-03-10";
    for (
      const [instant, cause] of [
        ["2040-03-09T23:59+14:00", "still to come"],
        ["2040-03-10T00:00:30+14:00"],
        ["2040-03-11T23:59-12:00"],
        ["2040-03-12T00:00:30-12:00", "closed"],
      ]
    ) {
      await at(instant, async () => {
        const player = await server.player(instant);
        const path = `/api/results/${GAME.id}/${date}`;
        const answer = await player.post(path, { recipe: answerTo(date) });
        if (cause) await assertRefused(answer, 400, cause);
        else assertEquals(answer.status, 201, answer.text);
      });
    }
  });

  it("goes by the game's time zone, if it has one", async () => {
    const game = { ...GAME, timeZone: "America/New_York" };
    // Clocks there go forward on the second day.
    const date = "2040-03-10";
    await at("2040-03-09T23:59-05:00", () => {
      assertThrows(() => readPuzzle(game, date), Error, "still to come");
    });
    for (
      const [instant, closed] of [
        ["2040-03-10T00:00:30-05:00", false],
        ["2040-03-11T23:59-04:00", false],
        ["2040-03-12T00:00:30-04:00", true],
      ]
    ) {
      await at(instant, () => {
        assertEquals(readPuzzle(game, date).date, date);
        assertEquals(isClosed(game, date), closed, instant);
      });
    }
  });
});

describe("the leaderboard", () => {
  it("shows this process's changes at once, and another's within a second", async () => {
    await using server = await serve();
    const [ada, bob] = [await server.player("ada"), await server.player("bob")];
    const names = async () =>
      (await bob.get(RESULTS)).json.leaders.map(({ name }) => name);
    assertEquals(await names(), []);
    await ada.post(RESULTS, { recipe });
    assertEquals(await names(), ["ada"]);
    await ada.send("PATCH", "/api/me", { name: "A" });
    assertEquals(await names(), ["A"]);
    await ada.send("DELETE", "/api/me");
    assertEquals(await names(), []);
    const player = await livePlayer(server.store, bob.id);
    await addResult(server.store, player, [GAME.id, TODAY], {
      recipe,
      drops: par,
      time: 1,
    });
    assertEquals(await later(1, names), ["bob"]);
  });

  it("puts wins with hints after all others, and counts those who gave up", async () => {
    await using server = await serve();
    const twice = answerTo(TODAY, 2);
    const players = {};
    for (
      const [name, body, receipt] of [
        ["helped", { recipe: twice, hints: 1 }, {
          outcome: "ranked",
          drops: 2 * par,
          hints: 1,
        }],
        ["led", { recipe, hints: 7 }, {
          outcome: "ranked",
          drops: par,
          hints: 7,
        }],
        ["alone", { recipe: twice, hints: 0 }, {
          outcome: "ranked",
          drops: 2 * par,
        }],
        ["stuck", { lost: true }, { outcome: "counted", drops: 0, lost: true }],
      ]
    ) {
      players[name] = await server.player(name);
      const { status, json } = await players[name].post(RESULTS, body);
      assertEquals([status, json], [201, receipt]);
      // Whoever took hints or gave up has seen the way, so the first result stands.
      const again = await players[name].post(RESULTS, { recipe });
      assertEquals(again.json, { ...receipt, outcome: "repeated" });
    }
    const row = (rank, name, fields) => ({
      rank,
      id: players[name].id,
      name,
      ...fields,
    });
    const alone = {
      counts: [{ drops: 2 * par, players: 1 }],
      leaders: [row(1, "alone", { drops: 2 * par })],
    };
    assertEquals((await server.guest().get(RESULTS)).json, {
      counts: alone.counts,
      hinted: 2,
      lost: 1,
      leaders: [
        ...alone.leaders,
        row(2, "led", { drops: par, hints: 7 }),
        row(3, "helped", { drops: 2 * par, hints: 1 }),
      ],
    });
    for (const name of ["helped", "led", "stuck"]) {
      await players[name].send("DELETE", "/api/me");
    }
    assertEquals((await server.guest().get(RESULTS)).json, alone);
    const places = await server.store.list({ prefix: ["ranking"] });
    assertEquals(places.length, 1);
  });

  it("comes in pages, the fewest drops first, with ties sharing a rank", async () => {
    await using server = await serve();
    const sent = [];
    for (let i = 0; i < 30; i++) {
      const player = await server.player(`player ${i}`);
      const times = 1 + i * i % 3 + i % 2;
      await later(
        i,
        () => player.post(RESULTS, { recipe: answerTo(TODAY, times) }),
      );
      sent.push({ id: player.id, name: `player ${i}`, drops: par * times });
    }
    const expected = sent.toSorted((a, b) => a.drops - b.drops).map((
      row,
      _,
      all,
    ) => ({
      rank: 1 + all.findIndex(({ drops }) => drops === row.drops),
      ...row,
    }));

    const guest = server.guest();
    let page;
    for (const start of [0, 10, 20]) {
      page =
        (await guest.get(page ? `${RESULTS}?cursor=${page.next}` : RESULTS))
          .json;
      assertEquals(page.leaders, expected.slice(start, start + 10));
    }
    assert(!("next" in page));
    assertEquals(
      page.counts,
      [...Map.groupBy(expected, ({ drops }) => drops)]
        .map(([drops, { length }]) => ({ drops, players: length })),
    );
    await assertRefused(guest.get(`${RESULTS}?cursor=2`), 400, 'cursor is "2"');
  });
});
