#!/usr/bin/env -S deno run -A
// `deno test`, with stand-ins from npm for the @std packages.
import { handOverToDeno, OFFLINE_IMPORTS } from "./shared/commands.ts";

await handOverToDeno([
  "test",
  "-A",
  "--no-check",
  OFFLINE_IMPORTS,
  ...Deno.args,
]);
