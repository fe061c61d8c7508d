import { assertEquals } from "@std/assert";
import { expect } from "@std/expect";
import { atRoot } from "../../../_tools/shared/root.ts";
import { describe, it } from "../../../_test/support/bdd.ts";

function start(PORT) {
  return new Deno.Command(Deno.execPath(), {
    args: ["run", "-A", atRoot("example/_tools/serve.ts")],
    env: { PORT },
    stdout: "piped",
    stderr: "piped",
  }).spawn();
}

async function assertStops(port, message) {
  const { code, stderr } = await start(port).output();
  assertEquals(code, 1);
  expect(new TextDecoder().decode(stderr)).toContain(message);
}

describe("the development server", () => {
  it("prints a loopback address, serves only the built files, and says when its port is taken", async () => {
    const server = start("0");
    const output = server.stdout.getReader();
    try {
      const [address, port] = /http:\/\/127\.0\.0\.1:(\d+)/.exec(
        new TextDecoder().decode((await output.read()).value),
      );
      for (
        const [path, status] of [
          ["/", 200],
          ["/main.js", 200],
          ["/tiny/", 200],
          ["/main.ts", 404],
          ["/deno.json", 404],
        ]
      ) {
        const response = await fetch(address + path);
        await response.text();
        assertEquals(response.status, status, path);
      }
      await assertStops(port, `Port ${port} is taken`);
    } finally {
      server.kill();
      await Promise.all([
        server.status,
        output.cancel(),
        server.stderr.cancel(),
      ]);
    }
  });

  it("names a bad PORT", () => assertStops("http", 'PORT is "http"'));
});
