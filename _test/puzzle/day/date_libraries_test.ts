import { assertEquals } from "@std/assert";
import * as adobe from "@internationalized/date";
import { DateTime } from "luxon";
import { dayKey, nextDayStart } from "../../../puzzle/day/mod.ts";
import { describe, it } from "../../support/bdd.ts";
import { assertRefusals } from "../../support/common.ts";

const TEXT = "2026-02-20T20:00:00Z";
const timeZone = "Asia/Tokyo";
const instant = Temporal.Instant.from(TEXT);
const inChicago = [
  instant.toZonedDateTimeISO("America/Chicago"),
  DateTime.fromISO(TEXT, { zone: "America/Chicago" }),
  adobe.parseAbsolute(TEXT, "America/Chicago"),
];

describe("the values of date libraries", () => {
  it("are read in the zone given, as a Date is", () => {
    for (const value of [instant, ...inChicago]) {
      assertEquals(dayKey(value, { timeZone }), "2026-02-21");
      assertEquals(
        nextDayStart(value, { timeZone }),
        new Date("2026-02-22T00:00+09:00"),
      );
    }
  });

  it("keep their own zone if none is given, and an Instant takes the machine's", () => {
    const inTokyo = instant.toZonedDateTimeISO(timeZone);
    assertEquals(
      [...inChicago, inTokyo].map((value) => dayKey(value)),
      ["2026-02-20", "2026-02-20", "2026-02-20", "2026-02-21"],
    );
    assertEquals(dayKey(instant), dayKey(new Date(TEXT)));
  });

  it("are the same day in every zone if they have none", () => {
    for (
      const value of [
        Temporal.PlainDateTime.from("2026-02-20T20:00"),
        Temporal.PlainDate.from("2026-02-20").withCalendar("gregory"),
        adobe.parseDate("2026-02-20"),
        adobe.parseDateTime("2026-02-20T20:00"),
      ]
    ) assertEquals(dayKey(value, { timeZone }), "2026-02-20");
  });

  it("may belong to an app's own calendar, of appointments", () => {
    const calendar = { identifier: "work" };
    assertEquals(
      dayKey({ year: 2026, month: 2, day: 20, calendar }),
      "2026-02-20",
    );
  });

  it("are refused in every other calendar of Unicode's", () => {
    for (const identifier of Intl.supportedValuesOf("calendar")) {
      if (identifier === "gregory" || identifier === "iso8601") continue;
      const value = { year: 1447, month: 2, day: 20, calendar: { identifier } };
      assertRefusals([[() => dayKey(value), RangeError, identifier]]);
    }
  });

  it("are refused in another calendar or era, or if invalid", () => {
    const buddhist = adobe.toCalendar(
      adobe.parseDate("2026-02-20"),
      new adobe.BuddhistCalendar(),
    );
    assertRefusals([
      [
        () => dayKey(buddhist),
        RangeError,
        'calendar is "buddhist", expected iso8601',
      ],
      [
        () => dayKey(new adobe.CalendarDate("BC", 44, 3, 15)),
        RangeError,
        'era is "BC", expected AD',
      ],
      [
        () => dayKey(DateTime.invalid("typo"), { timeZone }),
        RangeError,
        "Invalid Date",
      ],
    ]);
  });
});
