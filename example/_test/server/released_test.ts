// released/ holds a store that each release wrote, and what that release answered from it.
// Never regenerate those files.
import { assertEquals } from "@std/assert";
import { join } from "node:path";
import { DatabaseSync } from "node:sqlite";
import { answerTo } from "../../_tools/server_players.ts";
import { temporaryFolder } from "../../_tools/server_process.ts";
import { describe, it } from "../../../_test/support/bdd.ts";
import { assertRefused } from "./support/client.ts";
import { at, serve } from "./support/server.ts";

const read = (path) =>
  Deno.readTextFileSync(new URL(`released/${path}`, import.meta.url));

function recordOf(version) {
  const folder = version.replace(".", "_");
  const record = JSON.parse(read(`${folder}/answers.json`));
  const date = record.time.slice(0, 10);
  return {
    ...record,
    date,
    results: `/api/results/cumi/${date}`,
    dump: read(`${folder}/store.sql`),
  };
}

function withStoreOf(released, test) {
  const folder = temporaryFolder();
  {
    using store = new DatabaseSync(join(folder.path, "store.sqlite"));
    store.exec(released.dump);
    // KV drops old sessions by the real clock, which a test cannot set.
    store.exec("UPDATE kv SET expiration_ms = -1");
  }
  return at(released.time, async () => {
    await using server = await serve({}, undefined, folder);
    const cookies = new Map(Object.entries(released.cookies));
    await test(server, Object.assign(server.guest(), { cookies }));
  });
}

for (const version of ["1.1", "1.2", "1.3"]) {
  describe(`a store that release ${version} wrote`, () => {
    const released = recordOf(version);

    it("gives its live session the same account, history and results", () =>
      withStoreOf(released, async (_, ada) => {
        for (const [path, answer] of Object.entries(released.answers)) {
          assertEquals((await ada.get(path)).json, answer, path);
        }
        assertEquals((await ada.post("/api/refresh")).status, 204);
        const again = await ada.post(released.results, {
          recipe: answerTo(released.date),
        });
        assertEquals(again.json.outcome, "repeated");
      }));

    it("keeps its order, behind a new win that has a count of moves", () =>
      withStoreOf(released, async (server, ada) => {
        const { leaders: before } = released.answers[released.results];
        const [{ drops }] = before;
        const recipe = answerTo(released.date);
        const newcomer = await server.player("newcomer");
        await newcomer.post(released.results, { recipe, moves: 40 });
        const first = {
          rank: 1,
          id: newcomer.id,
          name: "newcomer",
          drops,
          moves: 40,
        };
        assertEquals((await ada.get(released.results)).json.leaders, [
          first,
          ...before.map((row) => ({ ...row, rank: row.rank + 1 })),
        ]);
      }));

    it("opens each account, whatever its name", () =>
      withStoreOf(released, async (server) => {
        for (const { name, password, profile } of released.accounts) {
          const client = server.guest();
          await client.signIn(name, password);
          assertEquals(await client.me(), profile);
          const change = { password, newPassword: "a new password" };
          assertEquals(
            (await client.post("/api/password", change)).status,
            204,
          );
        }
      }));
  });
}

describe("a name that 1.1 allowed and today's rules do not", () => {
  const released = recordOf("1.1");

  it("stays taken, and stays on the leaderboard when another account is deleted", () =>
    withStoreOf(released, async (server, ada) => {
      assertEquals((await ada.send("DELETE", "/api/me")).status, 204);
      await assertRefused(ada.signUp(released.accounts[1].name), 409, "taken");
      const { counts, leaders } =
        (await server.guest().get(released.results)).json;
      assertEquals(counts.map(({ players }) => players), [1, 1]);
      assertEquals(leaders.map(({ rank }) => rank), [1, 2]);
    }));
});
