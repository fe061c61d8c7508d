import { assert, assertEquals } from "@std/assert";
import fc from "fast-check";
import { runInNewContext } from "node:vm";
import {
  addDays,
  dayKey,
  dayNumber,
  nextDayStart,
} from "../../../puzzle/day/mod.ts";
import { describe, it } from "../../support/bdd.ts";
import { assertRefusals } from "../../support/common.ts";
import { holds } from "../../support/holds.ts";
import { assertAgreesWithTemporal } from "../../support/temporal.ts";

describe("days", () => {
  it("agree with Temporal on a skipped day and on a midnight that came twice", () => {
    assertAgreesWithTemporal(Date.parse("2011-12-29T20:00Z"), "Pacific/Apia");
    for (let minutes = 0; minutes < 1440; minutes += 7) {
      assertAgreesWithTemporal(
        Date.parse("2010-11-06T02:30Z") + minutes * 60_000,
        "America/St_Johns",
      );
    }
  });

  it("agree with Temporal over all years, in every form", () =>
    holds(
      fc.property(fc.nat(3_652_058), (count) => {
        const date = Temporal.PlainDate.from("0001-01-01").add({ days: count });
        assertEquals(addDays("0001-01-01", count), date.toString());
        assertEquals(dayNumber(date, { epoch: "0001-01-01" }), count + 1);
        assertEquals(
          dayKey(new Date(`${date}T12:00Z`), { timeZone: "UTC" }),
          date.toString(),
        );
      }),
      200,
    ));

  it("are numbered right just after a clock change", () => {
    assertEquals(
      dayNumber(new Date("2022-03-14T00:30-04:00"), {
        epoch: "2022-01-01",
        timeZone: "America/New_York",
      }),
      73,
    );
  });

  it("start at 01:00 where midnight is skipped", () => {
    assertEquals(
      nextDayStart("2026-09-05", { timeZone: "America/Santiago" }),
      new Date("2026-09-06T01:00-03:00"),
    );
  });

  it("are read in forgiving forms", () => {
    for (
      const day of ["2026-2-20", " 2026/02/20 ", "2026.02.20", {
        year: 2026,
        month: 2,
        day: 20,
      }]
    ) assertEquals(dayKey(day), "2026-02-20");
  });

  it("reach from the year 1 to the year 9999, and no further", () => {
    assertEquals(addDays("0001-01-01", 3_652_058), "9999-12-31");
    assertEquals(addDays("9999-12-31", -3_652_058), "0001-01-01");
    assertRefusals([[
      () => addDays("0001-01-01", -1),
      RangeError,
      "1 to 9999",
    ]]);
  });

  it("may have one digit, and be before 1970", () => {
    assertEquals(
      nextDayStart("1960-3-1", { timeZone: "UTC" }),
      new Date("1960-03-02"),
    );
  });

  it("keep the formatters of up to 64 zones, and need none without a zone", () => {
    const zones = Intl.supportedValuesOf("timeZone").slice(0, 130);
    const { DateTimeFormat } = Intl;
    let made = 0;
    Intl.DateTimeFormat = new Proxy(DateTimeFormat, {
      construct(Real, args) {
        made++;
        return new Real(...args);
      },
    });
    const madeFor = (...list) => {
      const before = made;
      for (const timeZone of list) dayKey(new Date(0), { timeZone });
      return made - before;
    };
    try {
      madeFor(...zones, "Etc/GMT+1", "Etc/GMT+2", "Etc/GMT+1");
      assertEquals(madeFor("Etc/GMT+2", "Etc/GMT+1", undefined), 0);
      assertEquals(madeFor(zones[0]), 1);
    } finally {
      Intl.DateTimeFormat = DateTimeFormat;
    }
  });

  it("follow the machine's zone by default", () => {
    const late = new Date(2026, 1, 20, 23, 59);
    assertEquals(dayKey(late), "2026-02-20");
    assertEquals(nextDayStart(late), new Date(2026, 1, 21));
  });

  it("take a Date of another realm", () => {
    const date = runInNewContext("new Date('2026-02-20T20:00Z')");
    assertEquals(dayKey(date, { timeZone: "Asia/Tokyo" }), "2026-02-21");
  });

  it("start anew after the second of two midnights, once the first has passed", () => {
    const timeZone = "America/St_Johns";
    assertEquals(
      nextDayStart(new Date("2010-11-06T23:30-03:30"), { timeZone }),
      new Date("2010-11-07T00:00-03:30"),
    );
  });

  it("read any text as a day, or refuse it with an error of ours", () => {
    const nearly = fc.string({ unit: fc.constantFrom(..."0129-/. T\n٢") });
    const shaped = fc.stringMatching(/^ ?\d{3,5}[-/.][01]?\d[-/.][0-3]?\d$/);
    holds(
      fc.property(
        fc.oneof(fc.string({ unit: "binary" }), nearly, shaped),
        (text) => {
          let key;
          try {
            key = dayKey(text);
          } catch (error) {
            assert(error instanceof SyntaxError || error instanceof RangeError);
            return error.message.startsWith("Cannot read a day: ");
          }
          const [year, month, day] = text.match(/\d+/g).map(Number);
          assertEquals(key, `${new Temporal.PlainDate(year, month, day)}`);
        },
      ),
      500,
    );
  });

  it("call a day ambiguous only if its year comes last", () => {
    const ending = 'expected year-month-day, like "2026-02-20"';
    for (
      const [texts, why] of [
        [["2.3.26", "02-03-2026"], ": any other order is ambiguous"],
        [["12026-02-20", "2026-02-200", "2026-02/20", "02/03/2026x", ""], ""],
      ]
    ) {
      for (const text of texts) {
        let message;
        try {
          dayKey(text);
        } catch (error) {
          message = error.message;
        }
        assertEquals(
          message,
          `Cannot read a day: the text is "${text}", ${ending}${why}`,
        );
      }
    }
  });

  it("refuse a mistaken option, and pass over an unrelated one", () => {
    assertEquals(dayNumber("2026-01-02", { volume: 3 }), 2);
    assertRefusals(
      Object.entries({
        timezone: "timeZone",
        tz: "timeZone",
        Epoch: "epoch",
      }).map(([key, meant]) => [
        () => dayNumber("2026-02-20", { [key]: "UTC" }),
        TypeError,
        `"${key}", expected "${meant}"`,
      ]),
    );
  });

  it("are refused with the cause and the value", () =>
    assertRefusals([
      [() => dayKey("02/03/2026"), SyntaxError, "ambiguous"],
      [() => dayKey("2026-02-20T10:00Z"), SyntaxError, '"2026-02-20T10:00Z"'],
      [
        () => dayKey("2026-02-30"),
        RangeError,
        'day is "2026-02-30", expected one that is on the calendar',
      ],
      [() => dayKey(null), TypeError, "day is null, expected a Date"],
      [() => dayKey({ year: 2026, month: 1 }), TypeError, "day is undefined"],
      [() => dayKey({ month: 1, day: 1 }), TypeError, "year is undefined"],
      [() => dayKey({ epochMilliseconds: 1e300 }), RangeError, "Invalid Date"],
      [() => dayKey("2026-13-01"), RangeError, '"2026-13-01"'],
      [
        () => dayKey("0000-01-01"),
        RangeError,
        'the day is "0000-01-01", expected one in the years 1 to 9999',
      ],
      [
        () => dayKey({ epochMilliseconds: null }),
        TypeError,
        "year is undefined",
      ],
      [
        () => dayKey({ year: 2026, month: 0, day: 1 }),
        RangeError,
        "month is 0",
      ],
      [
        () => dayKey({ year: 2026, month: 1, day: 366 }),
        RangeError,
        '"day":366',
      ],
      [() => dayKey({ year: 1e9, month: 1, day: 1 }), RangeError, "1000000000"],
      [
        () =>
          dayKey(Temporal.PlainDate.from("2026-02-20").withCalendar("hebrew")),
        RangeError,
        '"hebrew"',
      ],
      [
        () => dayKey(new Date(NaN)),
        RangeError,
        'date is "Invalid Date", expected a valid',
      ],
      [() => dayKey(new Date(8e15)), RangeError, "years 1 to 9999"],
      [() => dayKey(1771545600000), TypeError, "1771545600000"],
      [
        () => dayKey("2026-02-20", { timeZone: "Mars/Olympus" }),
        RangeError,
        'timeZone is "Mars/Olympus", expected a zone',
      ],
      [() => dayKey(new Date(), "UTC"), TypeError, 'options is "UTC"'],
      [() => addDays("9999-12-31", 1), RangeError, "9999-12-31 + 1"],
      [() => addDays("2026-02-20", 0.5), RangeError, "add days: count is 0.5"],
    ]));
});
