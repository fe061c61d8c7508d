#!/usr/bin/env -S deno run -A
// Runs the conformance program on five engines and three processors, and compares
// each with the committed digests. `--add` records those of new cases first, and
// names choose some engines: `deno task conformance Bun s390x`.
import { withChromium } from "../shared/chromium.ts";
import {
  BUN,
  bundle,
  run,
  runDeno,
  withTempModule,
} from "../shared/commands.ts";
import { runEmulated } from "./emulated_node.ts";

const DIGESTS = "_test/conformance/digests.json";
const program = bundle("_test/conformance/program.ts");

function printing(printer: string): string {
  return `${program}\n${printer}(globalThis.digests);`;
}

function runFile(printer: string, start: (file: string) => string): string {
  return withTempModule(printing(printer), start);
}

/** Runs it in a page whose policy allows scripts from `sources`. */
function runInChromium(sources: string): Promise<string> {
  return withChromium(async (browser) => {
    const page = await browser.newPage();
    await page.setContent(
      `<meta http-equiv="Content-Security-Policy" content="script-src ${sources}">`,
    );
    await page.addScriptTag({ content: `(() => {"use strict";${program}})()` });
    return page.evaluate<string>("digests");
  });
}

const ENGINES: Record<string, () => string | Promise<string>> = {
  Deno: () => runFile("console.log", (file) => runDeno("run", file)),
  Node: () => runFile("console.log", (file) => run("node", [file])),
  Bun: () => runFile("console.log", (file) => run(BUN, [file])),
  SpiderMonkey: () => runFile("print", (file) => run("gjs", ["-m", file])),
  Chromium: () => runInChromium("'unsafe-inline' 'wasm-unsafe-eval'"),
  "Chromium, WebAssembly forbidden": () => runInChromium("'unsafe-inline'"),
  arm64: () => runEmulated("arm64", printing("console.log")),
  s390x: () => runEmulated("s390x", printing("console.log")),
};

let expected: Record<string, string> = JSON.parse(
  Deno.readTextFileSync(DIGESTS),
);
if (Deno.args.includes("--add")) {
  expected = { ...JSON.parse(await ENGINES.Deno!()), ...expected };
  Deno.writeTextFileSync(DIGESTS, `${JSON.stringify(expected, null, 2)}\n`);
}

async function compare(engine: string): Promise<void> {
  const digest = ENGINES[engine];
  if (!digest) {
    const known = Object.keys(ENGINES).join("; ");
    throw new Error(`The engine is ${engine}, expected one of: ${known}`);
  }
  const actual = JSON.parse(await digest());
  const names = Object.keys({ ...expected, ...actual });
  const wrong = names.filter((name) => actual[name] !== expected[name]);
  const matching = names.length - wrong.length;
  console.log(
    `${engine}: ${matching} of ${names.length} digests match`,
    ...wrong,
  );
  if (wrong.length) Deno.exitCode = 1;
}

const chosen = Deno.args.filter((arg) => !arg.startsWith("--"));
await Promise.all((chosen.length ? chosen : Object.keys(ENGINES)).map(compare));
