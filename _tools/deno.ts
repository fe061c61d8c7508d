#!/usr/bin/env -S deno run -A
// Stands for `deno` in a task, where the bare word fails. README.md in this folder says why.
import { handOverToDeno } from "./shared/commands.ts";

await handOverToDeno(Deno.args);
