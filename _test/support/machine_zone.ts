import { it } from "@std/testing/bdd";

const REASON =
  "Windows takes its zone and locale from the system, not from TZ and LC_ALL";

/** `it`, for a test that gives a child process another time zone. */
export function itInOtherZones(name, test) {
  if (Deno.build.os === "windows") it.skip(`${name} (${REASON})`, test);
  else it(name, test);
}
