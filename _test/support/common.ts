import { assertAlmostEquals, assertThrows } from "@std/assert";
import { run } from "../../_tools/shared/commands.ts";

/** The largest number below 1. */
export const ALMOST_ONE = 1 - 2 ** -53;

export function times(count, make) {
  return Array.from({ length: count }, (_, i) => make(i));
}

export function words(generator, count) {
  return times(count, () => generator.nextUint32());
}

/** A generator that gives these words, over and over. */
export function scripted(...list) {
  let next = 0;
  return { nextUint32: () => list[next++ % list.length] };
}

/** Each row is a call, the error's class, and part of its message. */
export function assertRefusals(rows) {
  for (const [call, Kind, message] of rows) assertThrows(call, Kind, message);
}

export function assertClose(actual, expected, tolerance) {
  for (const [field, value] of Object.entries(expected)) {
    if (field === "mode") continue;
    assertAlmostEquals(
      actual[field],
      value,
      tolerance,
      JSON.stringify({ actual, expected }),
    );
  }
}

/** Runs a module in a new Deno, from the project's root, and parses its output. */
export function evaluateInChild(code, env = {}) {
  const cwd = new URL("../..", import.meta.url);
  return JSON.parse(run(Deno.execPath(), ["eval", code], { cwd, env }));
}
