import { assert, assertEquals } from "@std/assert";
import fc from "fast-check";
import { MemoryStorage } from "../../../mod.ts";
import { openHistory } from "../../rules/games.ts";
import { describe, it } from "../../../_test/support/bdd.ts";
import { assertRefused } from "./support/client.ts";
import {
  dayFromNow,
  GAME,
  HISTORY,
  OTHER_GAME,
  TODAY,
  winOn,
} from "../../_tools/server_players.ts";
import { serve } from "./support/server.ts";
import { holds } from "../../../_test/support/holds.ts";

const MAX_PAGES = 5;

function begunOn(date, hints = 0) {
  return {
    date,
    won: false,
    late: false,
    data: { recipe: {}, hints, undo: [] },
  };
}

/** A win whose JSON is just so long. */
function winOfSize(date, bytes) {
  const entry = winOn(date);
  entry.data.padding = "";
  entry.data.padding = "x".repeat(bytes - JSON.stringify(entry).length);
  return entry;
}

async function push(client, entries) {
  const { status, text } = await client.post(HISTORY, { entries });
  assertEquals(status, 204, text);
}

async function pull(client) {
  const all = [];
  let path = HISTORY;
  for (let i = 0; path && i < MAX_PAGES; i++) {
    const { entries, next } = (await client.get(path)).json;
    all.push(...entries);
    path = next && `${HISTORY}?from=${next}`;
  }
  return all;
}

describe("a synced history", () => {
  it("has the results of the library's merge, when devices send at once", async () => {
    await using server = await serve();
    const entry = fc.tuple(
      fc.integer({ min: -3, max: 0 }).map(dayFromNow),
      fc.constantFrom(
        winOn,
        begunOn,
        (date) => ({ ...begunOn(date), lost: true }),
      ),
      fc.boolean(),
    ).map(([date, make, late]) => ({ ...make(date), late }));
    const devices = fc.array(fc.array(entry, { maxLength: 5 }), {
      maxLength: 4,
    });
    await holds(
      fc.asyncProperty(devices, async (batches) => {
        const player = await server.player(crypto.randomUUID());
        await Promise.all(batches.map((entries) => push(player, entries)));
        const history = openHistory(GAME, new MemoryStorage());
        history.merge(batches.flat());
        assertEquals(await pull(player), history.list().entries);
      }),
      25,
    );
  });

  it("gives back the days as it has joined them, if it is asked to", async () => {
    await using server = await serve();
    const ada = await server.player("ada");
    const yesterday = winOn(dayFromNow(-1));
    await push(ada, [begunOn(TODAY, 2), winOn(dayFromNow(-2))]);
    const entries = [yesterday, begunOn(TODAY, 1)];
    const { status, json } = await ada.post(HISTORY, { entries, reply: true });
    assertEquals([status, json.entries], [200, [yesterday, begunOn(TODAY, 2)]]);
  });

  it("keeps a day of earlier rules beside the new puzzle's, and takes nothing from it", async () => {
    await using server = await serve();
    const ada = await server.player("ada");
    const data = { recipe: { Mauve: 9 }, hints: 3, undo: [], moveCount: 9 };
    const earlier = winOn(TODAY, { data });
    const json = JSON.stringify(earlier);
    await server.kv.set(["days", ada.id, GAME.id, TODAY], { json, version: 1 });
    for (const hints of [0, 1]) {
      await push(ada, [begunOn(TODAY, hints)]);
      assertEquals(await pull(ada), [begunOn(TODAY, hints), earlier]);
    }
  });

  it("is not sent again until it changes", async () => {
    await using server = await serve();
    const ada = await server.player("ada");
    await push(ada, [begunOn(TODAY)]);
    const { revision } = (await ada.get(HISTORY)).json;
    const news = async () =>
      (await ada.get(`${HISTORY}?revision=${revision}`)).json.entries;
    await push(ada, [begunOn(TODAY)]);
    assertEquals(await news(), []);
    await push(ada, [winOn(TODAY)]);
    assertEquals(await news(), [winOn(TODAY)]);
  });

  it("is its player's alone, and its game's", async () => {
    await using server = await serve();
    const [ada, bob] = [await server.player("ada"), await server.player("bob")];
    await push(ada, [begunOn(TODAY)]);
    assertEquals(
      (await bob.get(`${HISTORY}?player=${ada.id}`)).json.entries,
      [],
    );
    await bob.post(HISTORY, { player: ada.id, entries: [winOn(TODAY)] });
    assertEquals(await pull(ada), [begunOn(TODAY)]);
    assertEquals(
      (await ada.get(`/api/history/${OTHER_GAME.id}`)).json.entries,
      [],
    );
    await assertRefused(bob.get(`${HISTORY}/${ada.id}`), 404, "There is no");
    await assertRefused(server.guest().get(HISTORY), 401, "Not signed in");
    await assertRefused(
      server.guest().post(HISTORY, { entries: [] }),
      401,
      "Not signed in",
    );
  });

  it("holds more than one value or one write of KV can", async () => {
    await using server = await serve();
    const ada = await server.player("ada");
    const entries = Array.from(
      { length: 210 },
      (_, i) => winOfSize(dayFromNow(i - 209), 16_384),
    );
    for (let i = 0; i < entries.length; i += 15) {
      await push(ada, entries.slice(i, i + 15));
    }
    assertEquals(await pull(ada), entries);
  });

  it("holds any day within the limit, though KV would make more of it", async () => {
    await using server = await serve();
    const ada = await server.player("ada");
    // V8 writes each number of a list that holds a large one in 9 bytes.
    const paddings = [
      [1e10, ...Array(8000).fill(0)],
      "色" + "x".repeat(16_000),
    ];
    const entries = Array.from({ length: 12 }, (_, i) => {
      const entry = winOn(dayFromNow(i - 11));
      entry.data.padding = paddings[i % 2];
      return entry;
    });
    await push(ada, entries);
    assertEquals(await pull(ada), entries);
  });

  it("takes nothing of a batch with a fault", async () => {
    await using server = await serve();
    const ada = await server.player("ada");
    const good = Array.from(
      { length: 99 },
      (_, i) => winOn(dayFromNow(-1 - i)),
    );
    const data = { recipe: { Mauve: 1 }, hints: 0, undo: [] };
    for (
      const [bad, status, cause] of [
        [[winOn(TODAY, { data })], 400, "Mauve"],
        [[winOn(TODAY, { won: "yes" })], 400, "won"],
        [[winOn(dayFromNow(2))], 400, "still to come"],
        [[winOn(TODAY, { date: 5 })], 400, "The date is 5"],
        [[null], 400, "An entry is null"],
        [[winOn(TODAY), winOn(TODAY)], 400, "at most 100"],
        [[winOfSize(TODAY, 16_385)], 413, "over 16384 bytes"],
      ]
    ) {
      await assertRefused(
        ada.post(HISTORY, { entries: [...good, ...bad] }),
        status,
        cause,
      );
    }
    await assertRefused(ada.post(HISTORY, {}), 400, "entries is missing");
    await assertRefused(ada.get(`${HISTORY}?from=soon`), 400, '"soon"');
    assertEquals(await pull(ada), []);
    await push(ada, [...good, winOn(TODAY)]);
  });

  it("measures a day before it checks the day's moves", async () => {
    await using server = await serve();
    const ada = await server.player("ada");
    const entry = begunOn(TODAY);
    // Had the moves been checked, this first one would be the reason given.
    entry.data.undo = [{ Mauve: 1 }, ...Array(85_000).fill({})];
    const answer = ada.post(HISTORY, { entries: [entry] });
    await assertRefused(answer, 413, "over 16384 bytes", "too_large");
  });

  it("refuses data of any depth that it could not give back", async () => {
    await using server = await serve();
    const ada = await server.player("ada");
    for (const depth of [900, 5000, 100_000]) {
      const deep = "[".repeat(depth) + "]".repeat(depth);
      const body = JSON.stringify({ entries: [winOn(TODAY)] })
        .replace('"hints"', `"deep":${deep},"hints"`);
      const { status, text } = await ada.post(HISTORY, body);
      assert((depth < 1000 ? [204] : [400, 413]).includes(status), text);
      assert((await ada.get(HISTORY)).json.entries[0].won);
    }
  });
});
