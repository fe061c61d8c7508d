// Bundled and run on every engine. They print in different ways, so the result is
// left in a global for a last line to print.
import { CASES } from "./cases.ts";
import { digestOf } from "./digest.ts";

globalThis.digests = JSON.stringify(
  Object.fromEntries(Object.keys(CASES).map((name) => [name, digestOf(name)])),
);
