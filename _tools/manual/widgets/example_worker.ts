// A worker that runs one example, so that the page can stop one that never ends.
import { formatWithOptions } from "node-inspect-extracted";
import * as noise from "simplex-noise";
import { transform } from "sucrase";
import config from "../../../deno.json" with { type: "json" };
import * as cumi from "../../../mod.ts";
import { watchTimers } from "./pending_timers.ts";
import { MANY, type Picture, pictureOf } from "./picture.ts";

export type Report =
  | { kind: "line"; text: string; pictures: Picture[] }
  | { kind: "error"; text: string; line?: number }
  | { kind: "started" }
  | { kind: "waiting" | "ended" };

const MAX_LINES = 200;
const MAX_LINE_LENGTH = 2000;

/** The name by which a stack knows the example. */
const FILE = "example.js";
const LINE_IN_STACK = /(?<=[ (@]example\.js:)\d+/;

const report = (message: Report): void => postMessage(message);

function reportError(error: unknown, knownLine?: number): void {
  const text = error instanceof Error
    ? String(error)
    : `Uncaught ${formatWithOptions({}, error)}`;
  const line = Number(
    LINE_IN_STACK.exec(Object(error).stack)?.[0] ?? knownLine,
  );
  report({
    kind: "error",
    text: text.slice(0, MAX_LINE_LENGTH),
    line: line || undefined,
  });
}

let lineCount = 0;

function log(...values: unknown[]): void {
  if (++lineCount > MAX_LINES) {
    const error = new RangeError(
      `An example may print up to ${MAX_LINES} lines`,
    );
    // The page then stops the run, even if the example catches errors.
    if (lineCount === MAX_LINES + 1) reportError(error);
    throw error;
  }
  const isLong = values.some((value) => Object(value).length >= MANY);
  const options = {
    maxArrayLength: isLong ? 8 : MANY,
    compact: true,
    breakLength: Infinity,
  };
  const text = formatWithOptions(options, ...values).slice(0, MAX_LINE_LENGTH);
  const pictures = values.slice(0, MANY).flatMap((value) =>
    pictureOf(value) ?? []
  );
  report({ kind: "line", text, pictures });
}

function importPackage(name: string): object {
  const isCumi = `${name}/`.startsWith(`${config.name}/`);
  if (!isCumi && name !== "simplex-noise") {
    throw new Error(
      `An example here can import "${config.name}", but not "${name}"`,
    );
  }
  return new Proxy({ ...isCumi ? cumi : noise, __esModule: true }, {
    get(exports, key) {
      if (typeof key === "symbol" || key in exports) {
        return Reflect.get(exports, key);
      }
      throw new SyntaxError(`"${name}" has no export named ${key}`);
    },
  });
}

/** Sucrase keeps each line in its place, and so must the code around the example. */
function wrap(source: string): string {
  const { code } = transform(source, { transforms: ["imports", "typescript"] });
  return `(require, exports) => (async () => {${code}\n})()\n//# sourceURL=${FILE}`;
}

const reportTimers = watchTimers();
let isCompiling = false;

function run(source: string): void {
  let script: string;
  try {
    script = wrap(source);
  } catch (error) {
    return reportError(error, Object(error).loc?.line);
  }
  // Sucrase misses some syntax errors. Only if one is not caught is its line told.
  isCompiling = true;
  const example = globalThis.eval(script);
  isCompiling = false;
  example(importPackage, {}).then(
    () =>
      reportTimers((isPending) =>
        report({ kind: isPending ? "waiting" : "ended" })
      ),
    reportError,
  );
}

// An error from deep in the library must still reach down to the example's line.
Object.assign(Error, { stackTraceLimit: 100 });
Object.assign(console, { log, info: log, warn: log, error: log, table: log });
addEventListener("error", (event) => {
  event.preventDefault();
  const isInExample = isCompiling || event.filename === FILE;
  reportError(event.error, isInExample ? event.lineno : undefined);
});
addEventListener("unhandledrejection", (event) => {
  event.preventDefault();
  reportError(event.reason);
});
addEventListener("message", ({ data }) => {
  report({ kind: "started" });
  run(data);
});
