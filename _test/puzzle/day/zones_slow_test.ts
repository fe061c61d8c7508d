import { assert, assertEquals } from "@std/assert";
import { describe, it } from "../../support/bdd.ts";
import { evaluateInChild } from "../../support/common.ts";
import { itInOtherZones } from "../../support/machine_zone.ts";
import { assertAgreesWithTemporal } from "../../support/temporal.ts";

describe("days", () => {
  it("agree with Temporal in every zone, around each clock change of 2020–2030", () => {
    let changes = 0;
    for (const timeZone of Intl.supportedValuesOf("timeZone")) {
      let at = Temporal.ZonedDateTime.from({
        timeZone,
        year: 2020,
        month: 1,
        day: 1,
      });
      assertAgreesWithTemporal(at.epochMilliseconds, timeZone);
      while ((at = at.getTimeZoneTransition("next"))?.year <= 2030) {
        changes++;
        for (const shift of [-43_200_000, -1, 0]) {
          assertAgreesWithTemporal(at.epochMilliseconds + shift, timeZone);
        }
      }
    }
    assert(changes > 2000);
  });

  itInOtherZones("follow the machine's zone, but never its locale", () => {
    const code = `import { dayKey, nextDayStart } from "./mod.ts";
      const instant = new Date("2026-02-21T03:00Z");
      console.log(JSON.stringify([
        new Intl.DateTimeFormat().resolvedOptions().locale, dayKey("2026-02-20"), dayKey(instant),
        dayKey(instant, { timeZone: "Asia/Tokyo" }), nextDayStart(instant),
      ]));`;
    for (const locale of ["th-TH", "ar-EG"]) {
      assertEquals(
        evaluateInChild(code, {
          TZ: "America/Los_Angeles",
          LC_ALL: `${locale.replace("-", "_")}.UTF-8`,
        }),
        [
          locale,
          "2026-02-20",
          "2026-02-20",
          "2026-02-21",
          "2026-02-21T08:00:00.000Z",
        ],
      );
    }
  });
});
