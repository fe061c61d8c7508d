// Step 2 of "put this on a page" in docs/build_your_own.md, with the code as it stands there.
import { assertEquals } from "@std/assert";
import { DailySession, MemoryStorage } from "../../../mod.ts";
import { describe, it } from "../../support/bdd.ts";

const [step] = /^2\. When .*?(?=^3\. )/ms.exec(
  Deno.readTextFileSync("docs/build_your_own.md"),
);
const [isOver, openToday, loadToday] = step.match(/(?<=`)session\.[^`]+/g)
  .map((code) => new Function("session", `return ${code}`));

function offerIn(session) {
  if (!isOver(session)) return "nothing";
  return loadToday(session).entry ? "today" : "a new puzzle";
}

describe("the manual's offer of today's puzzle", () => {
  it("is not a new puzzle in the archive once today is won, and is after midnight", () => {
    let now = new Date("2026-02-20T12:00Z");
    const session = new DailySession("hues", {
      initial: [],
      timeZone: "UTC",
      storage: new MemoryStorage(),
      now: () => now,
    });
    session.update(["coral"], { won: true });
    assertEquals(offerIn(session), "nothing");
    session.open("2026-02-19");
    assertEquals(offerIn(session), "today");
    openToday(session);
    assertEquals([session.state.status, offerIn(session)], ["won", "nothing"]);
    now = new Date("2026-02-21T00:01Z");
    session.refresh();
    assertEquals(offerIn(session), "a new puzzle");
  });
});
