// The development server. PORT chooses the port, and 0 any free one.
import { buildSite, serveSite } from "./site.ts";

function stop(message: string): never {
  console.error(message);
  Deno.exit(1);
}

const port = Deno.env.get("PORT")?.trim() || "8000";
if (!/^\d+$/.test(port) || Number(port) > 65535) {
  stop(`PORT is ${JSON.stringify(port)}, expected a number from 0 to 65535`);
}

try {
  const { addr } = serveSite(buildSite(), Number(port));
  console.log(`The game:          http://127.0.0.1:${addr.port}/`);
  console.log(`The README's page: http://127.0.0.1:${addr.port}/tiny/`);
} catch (error) {
  if (!(error instanceof Deno.errors.AddrInUse)) throw error;
  stop(`Port ${port} is taken. Stop what is using it, or set PORT to another.`);
}
