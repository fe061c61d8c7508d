// A slip is a call that is very likely wrong, but that released programs may make. It
// keeps its result and gets a warning. Nothing else in the library prints.
import { isBytes } from "./builtins.ts";

/** Each kind is named after the option that mends it. */
type Slip = "prng" | "game" | "epoch";

/** By kind, whether a slip has been reported. */
export const isReported: Partial<Record<Slip, boolean>> = {};

/** Prints the warning that `find` gives, if any, unless its kind was reported before. */
export function warnOnce(kind: Slip, find: () => string | undefined): void {
  if (isReported[kind]) return;
  const warning = harmlessly(find);
  if (warning === undefined) return;
  isReported[kind] = true;
  // deno-lint-ignore cumi/quiet -- The one place that prints.
  harmlessly(() => console.warn(`cumi: ${warning}`));
}

/** A Proxy may refuse a look, and a console may be missing. Neither may fail the call. */
export function harmlessly<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

/** The value of an object's own key. A getter is the caller's code, so it is not run. */
export function storedValue(options: object, key: string): unknown {
  return Object.getOwnPropertyDescriptor(options, key)?.value;
}

export function isValidSeed(value: unknown): boolean {
  return typeof value === "string" || typeof value === "bigint" ||
    Number.isFinite(value) || isBytes(value);
}
