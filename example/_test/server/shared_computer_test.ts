import { assert, assertEquals } from "@std/assert";
import { describe, it } from "../../../_test/support/bdd.ts";
import { GAME, RESULTS, TODAY } from "../../_tools/server_players.ts";
import { TEXT } from "../../rules/words.ts";
import {
  createAccount,
  dayOnServer,
  Device,
  withComputer,
} from "./support/device.ts";
import { serve } from "./support/server.ts";

const WORDS = TEXT.online;

function daysAnywhereOn({ storage }) {
  return [...storage.items.keys()].filter((key) => key.endsWith(TODAY));
}

describe("signing out", () => {
  it("sends the last moves, and leaves no day on the computer", () =>
    withComputer(async ({ computer, ada }) => {
      computer.win();
      assertEquals(await computer.signOut(), WORDS.signedOutClean);
      assertEquals([daysAnywhereOn(computer), computer.play.isFinished], [
        [],
        false,
      ]);
      assertEquals((await ada.get(RESULTS)).json.leaders.length, 1);
      assertEquals(await computer.signIn("ada"), WORDS.inSync);
      assert(computer.play.isWon);
    }));

  it("keeps the games if the player chooses, and later takes them back unasked", () =>
    withComputer(async ({ server, computer }) => {
      computer.dither(2);
      assertEquals(await computer.signOut(true), WORDS.signedOut);
      assertEquals(computer.day.data.moveCount, 2);
      const phone = new Device(server);
      await phone.signIn("ada");
      phone.dither(7);
      await phone.page.catchUp();
      assertEquals(await computer.signIn("ada"), WORDS.inSync);
      assertEquals(computer.day.data.moveCount, 9);
    }));

  it("works with no network, and ends the session once there is one", () =>
    withComputer(async ({ computer, ada }) => {
      const copyOfSession = computer.client.copy();
      computer.isOnline = false;
      computer.win();
      assertEquals(
        await computer.signOut(),
        `${WORDS.signedOutUnsent} ${WORDS.stillSigningOut}`,
      );
      computer.reload();
      assertEquals(await computer.page.catchUp(), WORDS.stillSigningOut);
      assertEquals(computer.day, undefined);

      computer.isOnline = true;
      assertEquals(await computer.page.catchUp(), "");
      assertEquals((await copyOfSession.get("/api/me")).status, 401);
      assertEquals(computer.client.cookies.size, 0);
      assertEquals(await computer.signIn("ada"), WORDS.inSync);
      assert((await dayOnServer(ada)).won);
    }));

  it("shows the next player nothing of a game that is still to be sent", () =>
    withComputer(async ({ computer, bob }) => {
      computer.isOnline = false;
      computer.win();
      await computer.signOut();
      computer.isOnline = true;
      assertEquals(await computer.signIn("bob"), WORDS.inSync);
      assertEquals([computer.day, await dayOnServer(bob)], [
        undefined,
        undefined,
      ]);
    }));

  it("clears the board though the session turns out to have ended", () =>
    withComputer(async ({ computer, ada }) => {
      computer.win();
      await computer.client.copy().post("/api/sign-out");
      assertEquals(await computer.signOut(), WORDS.signedOutUnsent);
      assertEquals(computer.day, undefined);
      await computer.signIn("ada");
      assert((await dayOnServer(ada)).won);
    }));

  it("does not wait for a server that has stalled", () =>
    withComputer(async ({ computer }) => {
      computer.win();
      computer.onAnswer = () => new Promise(() => {});
      computer.timeLimit = 1;
      assert((await computer.signOut()).endsWith(WORDS.stillSigningOut));
      assertEquals([computer.page.hasSession(), computer.day], [
        false,
        undefined,
      ]);
    }));

  it("takes along the answers that the player has seen", () =>
    withComputer(async ({ computer }) => {
      const hasSeen = () => computer.page.hasSeenAnswer(GAME, TODAY);
      computer.page.noteAnswerSeen(GAME, TODAY);
      await computer.signOut();
      assertEquals(hasSeen(), false);
      await computer.signIn("ada");
      assertEquals(hasSeen(), true);
    }));

  it("lets no answer that is still on its way put the games back", () =>
    withComputer(async ({ server, computer }) => {
      computer.win();
      await computer.page.catchUp();
      const tab = new Device(server);
      Object.assign(tab, {
        storage: computer.storage,
        client: computer.client,
      });
      tab.reload();
      tab.onAnswer = (_, path) =>
        path.includes("history") && computer.signOut();
      assertEquals(await tab.page.catchUp(), "");
      assertEquals(daysAnywhereOn(computer), []);
    }));

  for (const moves of [0, 1]) {
    it(`says so if full storage leaves an unsent win on the board, after ${moves} saved moves`, () =>
      withComputer(async ({ computer }) => {
        computer.dither(moves);
        computer.storage.isFull = true;
        computer.isOnline = false;
        computer.win();
        assert((await computer.signOut()).startsWith(WORDS.signedOutNoRoom));
        assert(computer.play.isWon);
        computer.session.dispose();
      }));
  }
});

describe("a window that still shows the last player", () => {
  it("cannot delete the account of the next", () =>
    withComputer(async ({ computer, ada, bob }) => {
      const { id } = await ada.me();
      await computer.client.signIn("bob");
      assertEquals(await computer.page.deleteAccount(id), WORDS.notDeleted);
      assertEquals([(await ada.me()).name, (await bob.me()).name], [
        "ada",
        "bob",
      ]);
    }));
});

describe("a guest's games", () => {
  it("join the first account that the computer sees, unasked", async () => {
    await using server = await serve();
    const ada = await createAccount(server, "ada");
    const computer = new Device(server);
    computer.win();
    assertEquals(await computer.signIn("ada"), WORDS.inSync);
    assert((await dayOnServer(ada)).won);
  });

  it("are asked about even then, if they would cost a win its place", () =>
    withComputer(async ({ server, computer, ada }) => {
      computer.win();
      await computer.page.catchUp();
      const other = new Device(server);
      other.play.takeHint();
      assertEquals(await other.signIn("ada"), "");
      assertEquals(await other.answer(false), WORDS.inSync);
      assertEquals((await ada.get(RESULTS)).json.hinted, undefined);
    }));

  const WAYS_TO_LEAVE = {
    "signed out": (computer) => computer.signOut(),
    "signed out and kept her games": (computer) => computer.signOut(true),
    "lost her session": (computer) => {
      computer.client.cookies.clear();
      return computer.page.catchUp();
    },
  };
  for (const [way, leave] of Object.entries(WAYS_TO_LEAVE)) {
    for (const areMine of [false, true]) {
      it(`${areMine ? "join" : "stay out of"} the account of one who ${way}, as she answers`, () =>
        withComputer(async ({ computer, ada }) => {
          computer.dither(3);
          await leave(computer);
          computer.play.giveUp();
          computer.reload();
          assertEquals(await computer.signIn("ada"), "");
          assert(computer.page.mustAskWhose());
          assertEquals((await ada.get(RESULTS)).json.lost, undefined);

          assertEquals(await computer.answer(areMine), WORDS.inSync);
          const { lost = false, data } = await dayOnServer(ada);
          assertEquals([lost, data.moveCount], [areMine, 3]);
          await computer.signOut();
          assertEquals(computer.day, undefined);
          computer.page.bringGuestsGamesBack();
          assertEquals(computer.play.isLost, !areMine);
        }));
    }
  }

  it("are asked about where release 1.3 signed a player out", () =>
    withComputer(async ({ computer }) => {
      // That release left the owner's id in place.
      await computer.client.post("/api/sign-out");
      computer.storage.setItem("cumi-had-session", "0");
      computer.play.giveUp();
      computer.reload();
      await computer.signIn("ada");
      assert(computer.page.mustAskWhose());
    }));

  it("do not include a game that its own player has taken back", () =>
    withComputer(async ({ computer, bob }) => {
      computer.win();
      await computer.signOut(true);
      await computer.signIn("bob");
      await computer.answer(false);
      await computer.signOut();
      assert(computer.page.hasGuestsGames());
      assertEquals(await computer.signIn("ada"), WORDS.inSync);
      await computer.signOut();
      assertEquals([daysAnywhereOn(computer), await dayOnServer(bob)], [
        [],
        undefined,
      ]);
    }));
});
