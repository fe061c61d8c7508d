#!/usr/bin/env -S deno run -A
// Runs the conformance program on seven engines and three processors, and compares
// each with the committed digests. Names choose some engines, as in
// `deno task conformance Bun s390x`. `--add` records the digests of new cases, and needs
// only Deno.
import type * as Chromium from "../shared/chromium.ts";
import {
  BUN,
  bundle,
  run,
  runDeno,
  withTempModule,
} from "../shared/commands.ts";
import { installPackages } from "../shared/install.ts";
import { runEmulated } from "./emulated_node.ts";
import { runOnHermes, runOnQuickJs } from "./small_engines.ts";

const DIGESTS = "_test/conformance/digests.json";
const program = bundle("_test/conformance/program.ts");

function printing(printer: string): string {
  return `${program}\n${printer}(globalThis.digests);`;
}

function runFile(printer: string, start: (file: string) => string): string {
  return withTempModule(printing(printer), start);
}

/** Runs it in a page whose policy allows scripts from `sources`. */
async function runInChromium(sources: string): Promise<string> {
  installPackages("_tools/extras");
  // By its address, or Deno would look for Playwright before it is installed.
  const { withChromium }: typeof Chromium = await import(
    import.meta.resolve("../shared/chromium.ts")
  );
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
  Bun() {
    installPackages("_tools/extras");
    return runFile("console.log", (file) => run(BUN, [file]));
  },
  SpiderMonkey: () => runFile("print", (file) => run("gjs", ["-m", file])),
  Chromium: () => runInChromium("'unsafe-inline' 'wasm-unsafe-eval'"),
  "Chromium, WebAssembly forbidden": () => runInChromium("'unsafe-inline'"),
  Hermes: () => runOnHermes(printing("print")),
  QuickJS: () => runOnQuickJs(printing("print")),
  arm64: () => runEmulated("arm64", printing("console.log")),
  s390x: () => runEmulated("s390x", printing("console.log")),
};

let expected: Record<string, string> = JSON.parse(
  Deno.readTextFileSync(DIGESTS),
);
const isAdding = Deno.args.includes("--add");
if (isAdding) {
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
  const all = Object.keys({ ...expected, ...actual });
  const skipped = all.filter((name) => actual[name] === null);
  const names = all.filter((name) => !skipped.includes(name));
  const wrong = names.filter((name) => actual[name] !== expected[name]);
  const matching = names.length - wrong.length;
  console.log(
    `${engine}: ${matching} of ${names.length} digests match`,
    ...wrong,
  );
  if (skipped.length) {
    console.log(`${engine} has no Intl, so it skipped: ${skipped.join(", ")}`);
  }
  if (wrong.length) Deno.exitCode = 1;
}

/** An engine that cannot run fails the task, but does not stop the others. */
function report(engine: string, error: Error): void {
  const advice = error instanceof Deno.errors.NotFound
    ? ". Install it with `bash .ci/install conformance`, or name other engines."
    : "";
  console.error(`${engine}: ${error.message}${advice}`);
  Deno.exitCode = 1;
}

const named = Deno.args.filter((arg) => !arg.startsWith("--"));
const usual = isAdding ? ["Deno"] : Object.keys(ENGINES);
await Promise.all(
  (named.length ? named : usual).map((engine) =>
    compare(engine).catch((error) => report(engine, error))
  ),
);
