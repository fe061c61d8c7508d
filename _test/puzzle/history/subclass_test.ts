import { assertEquals } from "@std/assert";
import { dayKey } from "../../../puzzle/day/mod.ts";
import {
  exportHistory,
  GameHistory,
  importHistory,
  MemoryStorage,
} from "../../../puzzle/history/mod.ts";
import { describe, it } from "../../support/bdd.ts";

const timeZone = "Pacific/Kiritimati";
const instant = new Date("2026-03-03T10:30Z");
const open = (Class) =>
  new Class("words", { storage: new MemoryStorage(), timeZone });

describe("a subclass of GameHistory", () => {
  it("inherits the four fields of release 1.0, and no other", () => {
    const fields = ["game", "storage", "persistent", "validate"];
    assertEquals(Object.keys(open(GameHistory)), fields);
  });

  it("may use for its own ends any name that release 1.0 left free", () => {
    const names = ["dayOptions", "carriedTotals", "presentDay", "dayIndexOf"];
    const members = [
      "Monday",
      { timeZone: "Mars/X" },
      () => "<h1>Today</h1>",
      (element) => element.append("today"),
      function () {
        return this.load(new Date());
      },
    ];
    for (const name of names) {
      for (const member of members) {
        const history = open(
          class extends GameHistory {
            [name] = member;
          },
        );
        history.save(instant, 0);
        history.save(new Date(), 0, { won: true });
        assertEquals(
          history.list().entries.map(({ date }) => date).sort(),
          ["2026-03-04", dayKey(new Date(), { timeZone })].sort(),
        );
        assertEquals(history.stats().currentStreak, 1);
      }
    }
  });

  it("is not asked again by a method that its own presentDay calls", () => {
    let calls = 0;
    open(
      class extends GameHistory {
        presentDay() {
          calls++;
          return this.stats();
        }
      },
    ).stats();
    assertEquals(calls, 1);
  });

  it("may override the two protected methods of release 1.1", () => {
    const history = open(
      class extends GameHistory {
        presentDay() {
          return "2001-01-02";
        }
        dayIndexOf(day) {
          return super.dayIndexOf(day === "first" ? "2001-01-01" : day);
        }
      },
    );
    history.save("2001-01-02", 0, { won: true });
    assertEquals(history.save("first", 0).entry.date, "2001-01-01");
    assertEquals(history.stats().currentStreak, 1);
  });

  it("keeps its days through an export and an import, though it shifts them", () => {
    class NightOwl extends GameHistory {
      dayIndexOf(day) {
        return Math.floor((new Date(day) - 4 * 3_600_000) / 86_400_000);
      }
    }
    const [phone, laptop] = [open(NightOwl), open(NightOwl)];
    phone.save(instant, 0, { won: true });
    importHistory(laptop, exportHistory(phone));
    assertEquals(laptop.list().entries.map(({ date }) => date), ["2026-03-03"]);
  });
});
