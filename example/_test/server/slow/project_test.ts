import { assert, assertEquals } from "@std/assert";
import { join } from "node:path";
import { run } from "../../../../_tools/shared/commands.ts";
import { launch, temporaryFolder } from "../../../_tools/server_process.ts";
import { describe, it } from "../../../../_test/support/bdd.ts";
import { createLinkedProject, PACKAGES } from "../../support/own_game.ts";
import { Client } from "../support/client.ts";
import { standIn } from "../support/server.ts";

describe("a project that has been built", () => {
  it("starts with no registry and nothing cached", async () => {
    using folder = temporaryFolder();
    using cache = temporaryFolder();
    const cwd = folder.path;
    createLinkedProject(cwd, { server: true });
    const { scripts } = JSON.parse(
      Deno.readTextFileSync(join(cwd, "package.json")),
    );
    const argumentsOf = (script) => scripts[script].split(" ").slice(2);
    run(Deno.execPath(), ["run", ...argumentsOf("build:online")], { cwd });

    const asked = [];
    await using registry = standIn(({ url }) => {
      asked.push(url);
      return new Response(null, { status: 503 });
    });
    await using server = await launch(
      // The packages are linked here, and Deno goes by where they really are.
      argumentsOf("serve:built").map((word) =>
        word.replace("node_modules", PACKAGES)
      ),
      { DENO_DIR: cache.path, NPM_CONFIG_REGISTRY: registry.url },
      { cwd },
    );
    assert(server.url, server.url ?? (await server.ended).errors);
    const ada = new Client(server.url);
    assert((await ada.get("/")).text.includes("online.js"));
    assertEquals((await ada.signUp("ada")).status, 201);
    assertEquals(asked, []);
  });
});
