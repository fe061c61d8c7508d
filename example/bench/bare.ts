// What the server is measured against: Hono with nothing else, and with one commit.
import { Hono } from "hono";

const [storePath, page] = Deno.args;
const kv = await Deno.openKv(storePath);
const answer = JSON.parse(page!);

const app = new Hono()
  .get("/", (c) => c.json(answer))
  .post("/", async (c) => {
    const body = await c.req.json();
    const { ok } = await kv.atomic().set([crypto.randomUUID()], body).commit();
    return c.json({ ok }, 201);
  });

Deno.serve({
  hostname: "127.0.0.1",
  port: 0,
  onListen: ({ port }) =>
    console.log(JSON.stringify({ url: `http://127.0.0.1:${port}` })),
}, app.fetch);
