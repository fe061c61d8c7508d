#!/usr/bin/env -S deno run -A
// Stands for `deno` in a task, where the bare word fails. README.md in this folder says why.
import { runDenoOnTerminal } from "./shared/commands.ts";

Deno.exit(await runDenoOnTerminal(Deno.args));
