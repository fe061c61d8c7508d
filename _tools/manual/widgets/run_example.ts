// A worker that runs one example, so that the page can stop one that never ends.
import { formatWithOptions } from "node-inspect-extracted";
import * as noise from "simplex-noise";
import { transform } from "sucrase";
import config from "../../../deno.json" with { type: "json" };
import * as cumi from "../../../mod.ts";
import { MANY, type Picture, pictureOf } from "./picture.ts";

export type Report =
  | { kind: "line"; text: string; pictures: Picture[] }
  | { kind: "error"; text: string }
  | { kind: "started" | "ended" };

const MAX_LINES = 200;
const MAX_LINE_LENGTH = 2000;

const report = (message: Report): void => postMessage(message);
const reportError = (error: unknown): void =>
  report({ kind: "error", text: String(error).slice(0, MAX_LINE_LENGTH) });

let lineCount = 0;

function log(...values: unknown[]): void {
  if (++lineCount > MAX_LINES) {
    throw new RangeError(`An example may print up to ${MAX_LINES} lines`);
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

Object.assign(console, { log, info: log, warn: log, error: log, table: log });
addEventListener("error", (event) => {
  event.preventDefault();
  reportError(event.error);
});
addEventListener("unhandledrejection", ({ reason }) => reportError(reason));
addEventListener("message", async ({ data }) => {
  report({ kind: "started" });
  try {
    const { code } = transform(data, { transforms: ["imports", "typescript"] });
    const body = `return (async () => {${code}\n})()`;
    await new Function("require", "exports", body)(importPackage, {});
  } catch (error) {
    reportError(error);
  }
  report({ kind: "ended" });
});
