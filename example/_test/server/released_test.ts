// released/ holds a store that release 1.1 wrote, and what 1.1 answered from it.
// Never regenerate those files.
import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { join } from "node:path";
import { DatabaseSync } from "node:sqlite";
import { answerTo } from "../../_tools/server_players.ts";
import { temporaryFolder } from "../../_tools/server_process.ts";
import released from "./released/answers.json" with { type: "json" };
import { assertRefused } from "./support/client.ts";
import { at, serve } from "./support/server.ts";

const DATE = released.time.slice(0, 10);
const RESULTS = `/api/results/cumi/${DATE}`;

function withReleasedStore(test) {
  const folder = temporaryFolder();
  {
    using store = new DatabaseSync(join(folder.path, "store.sqlite"));
    const dump = new URL("released/store.sql", import.meta.url);
    store.exec(Deno.readTextFileSync(dump));
    // KV drops old sessions by the real clock, which a test cannot set.
    store.exec("UPDATE kv SET expiration_ms = -1");
  }
  return at(released.time, async () => {
    await using server = await serve({}, undefined, folder);
    const cookies = new Map(Object.entries(released.cookies));
    await test(server, Object.assign(server.guest(), { cookies }));
  });
}

describe("a store that release 1.1 wrote", () => {
  it("gives its live session the same account, history and results", () =>
    withReleasedStore(async (_, ada) => {
      for (const [path, answer] of Object.entries(released.answers)) {
        assertEquals((await ada.get(path)).json, answer, path);
      }
      assertEquals((await ada.post("/api/refresh")).status, 204);
      const again = await ada.post(RESULTS, { recipe: answerTo(DATE) });
      assertEquals(again.json.outcome, "repeated");
    }));

  it("opens each account, even one whose name could not be chosen today", () =>
    withReleasedStore(async (server) => {
      for (const { name, password, profile } of released.accounts) {
        const client = server.guest();
        await client.signIn(name, password);
        assertEquals(await client.me(), profile);
        const change = { password, newPassword: "a new password" };
        assertEquals((await client.post("/api/password", change)).status, 204);
      }
    }));

  it("keeps such a name taken, and takes a deleted account off the leaderboard", () =>
    withReleasedStore(async (server, ada) => {
      assertEquals((await ada.send("DELETE", "/api/me")).status, 204);
      await assertRefused(ada.signUp(released.accounts[1].name), 409, "taken");
      const { counts, leaders } = (await server.guest().get(RESULTS)).json;
      assertEquals(counts.map(({ players }) => players), [1, 1]);
      assertEquals(leaders.map(({ rank }) => rank), [1, 2]);
    }));
});
