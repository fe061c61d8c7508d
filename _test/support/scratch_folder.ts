import { rmSync } from "node:fs";

/** A new folder, which is removed when the tests of this file or group end. */
export function scratchFolder() {
  const folder = Deno.makeTempDirSync();
  addEventListener("unload", () => rmSync(folder, { recursive: true }));
  return folder;
}
