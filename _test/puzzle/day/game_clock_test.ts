import { assertEquals } from "@std/assert";
import { toDayKey } from "../../../puzzle/day/_calendar.ts";
import { createGameClock } from "../../../puzzle/day/_game_clock.ts";
import { describe, it } from "../../support/bdd.ts";
import { assertRefusals } from "../../support/common.ts";

/** The day of each instant, and when the next begins, on one clock. */
function readings(timeZone, turnover, ...instants) {
  let now;
  const clock = createGameClock(timeZone, turnover, () => now);
  return instants.map((instant) => {
    now = new Date(instant);
    const { index, end } = clock.today();
    assertEquals(clock.indexOf(now), index);
    return [toDayKey(index), end];
  });
}

const at = Date.parse;

describe("a game's clock", () => {
  it("turns over at the millisecond that Temporal gives, forward and back", () => {
    for (
      const [timeZone, date, turnover] of [
        ["America/New_York", "2026-03-08", "06:00"],
        ["America/New_York", "2026-11-01", "06:00"],
        ["Australia/Lord_Howe", "2026-04-05", "18:45"],
        ["Pacific/Kiritimati", "2026-02-20", "00:00"],
        ["Pacific/Pago_Pago", "2026-02-20", "23:59"],
        ["Europe/Paris", "1960-03-01", "06:00"],
        [undefined, "2026-02-20", "10:07"],
      ]
    ) {
      const day = Temporal.PlainDate.from(date);
      const [start, end] = [day, day.add({ days: 1 })].map((each) =>
        each.toZonedDateTime({
          timeZone: timeZone ?? Temporal.Now.timeZoneId(),
          plainTime: turnover,
        }).epochMilliseconds
      );
      const before = [`${day.subtract({ days: 1 })}`, start];
      assertEquals(
        readings(timeZone, turnover, start - 1, start, end - 1, start - 1),
        [before, [date, end], [date, end], before],
      );
    }
  });

  it("turns over when clocks jump past the time", () => {
    assertEquals(
      readings("America/New_York", "2:30", "2026-03-08T01:00-05:00"),
      [
        ["2026-03-07", at("2026-03-08T03:00-04:00")],
      ],
    );
  });

  it("turns over once where the time comes twice", () => {
    assertEquals(
      readings(
        "America/New_York",
        "01:30",
        "2026-11-01T01:29-04:00",
        "2026-11-01T01:10-05:00",
      ),
      [
        ["2026-10-31", at("2026-11-01T01:30-04:00")],
        ["2026-11-01", at("2026-11-02T01:30-05:00")],
      ],
    );
    assertEquals(
      readings("America/St_Johns", "00:00", "2010-11-06T23:30-03:30")[0][0],
      "2010-11-07",
    );
  });

  it("takes a day that is no instant as it is", () => {
    const clock = createGameClock("Asia/Tokyo", "06:00", Date.now);
    assertEquals(toDayKey(clock.indexOf("2026-2-20")), "2026-02-20");
  });

  it("refuses a turnover that is no time, and a clock that gives none", () =>
    assertRefusals([
      ...["24:00", "6", "06:60", "6:00 pm", "-6:00", "106:00"].map((text) => [
        () => createGameClock("UTC", text, Date.now),
        SyntaxError,
        `turnover is "${text}", expected a time from "00:00"`,
      ]),
      [() => createGameClock("UTC", 6, Date.now), TypeError, "turnover is 6"],
      [
        () => createGameClock("UTC", "6:00", () => "2026-02-20").today(),
        TypeError,
        'now() is "2026-02-20", expected a Date or milliseconds',
      ],
      [
        () => readings("Asia/Tokyo", "0:00", "9999-12-31T15:00Z"),
        RangeError,
        "years 1 to 9999",
      ],
      [() => readings("UTC", "6:00", NaN), RangeError, "now() is NaN"],
    ]));
});
