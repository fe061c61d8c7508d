import { join } from "node:path";

export const ROOT: string = join(import.meta.dirname!, "../..");

/** A path in the checkout, for code that runs from the root or from example/. */
export function atRoot(path: string): string {
  return join(ROOT, path);
}
