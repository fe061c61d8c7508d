import { itUnless } from "./bdd.ts";

/** `it`, for a test that gives a child process another time zone. */
export const itInOtherZones = itUnless(
  Deno.build.os === "windows" &&
    "Windows takes its zone and locale from the system, not from TZ and LC_ALL",
);
