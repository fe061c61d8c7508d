import { itUnless } from "./bdd.ts";

/**
 * A reference that is not ours to distribute: the path that a variable gives, and an `it`
 * that skips its test if there is none. A path to no file fails the test.
 */
export function outsideData(variable) {
  const path = Deno.env.get(variable);
  return [path, itUnless(!path && `${variable} is not set`)];
}
