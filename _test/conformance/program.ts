// Bundled and run on every engine. They print in different ways, so the result is
// left in a global for a last line to print.
import { CASES } from "./cases.ts";
import { NEED_INTL } from "./cases/daily.ts";
import { digestOf } from "./digest.ts";

/** A case's digest, or null if it is skipped, once it has given the error that says why. */
function outcomeOf(name) {
  try {
    return digestOf(name);
  } catch (error) {
    const lacksIntl = typeof Intl === "undefined" && NEED_INTL.includes(name);
    if (lacksIntl && /has no Intl/.test(error.message)) return null;
    throw error;
  }
}

globalThis.digests = JSON.stringify(
  Object.fromEntries(Object.keys(CASES).map((name) => [name, outcomeOf(name)])),
);
