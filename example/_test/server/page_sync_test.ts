// The page's side of a sync, in cases that the model of devices seldom or never meets.
import { assert, assertEquals } from "@std/assert";
import { describe, it } from "../../../_test/support/bdd.ts";
import { GAME, RESULTS, TODAY, winOn } from "../../_tools/server_players.ts";
import { TEXT } from "../../rules/words.ts";
import { dayOnServer, Device, withComputer } from "./support/device.ts";

describe("a sync", () => {
  it("settles on one of two games that are equally far, and then sends nothing", () =>
    withComputer(async ({ server, computer }) => {
      const phone = new Device(server);
      await phone.signIn("ada");
      computer.dither(3, 0);
      phone.dither(3, 1);
      const phonesDay = phone.day;
      for (const device of [computer, phone]) await device.page.catchUp();
      const methods = new Set();
      computer.onAnswer = phone.onAnswer = (method) => methods.add(method);
      for (const device of [computer, phone]) await device.page.catchUp();
      assertEquals([computer.day, phone.day], [phonesDay, phonesDay]);
      assertEquals([...methods], ["GET"]);
    }));

  it("sends the moves that full storage could not keep", () =>
    withComputer(async ({ computer, ada }) => {
      computer.dither(1);
      computer.storage.isFull = true;
      computer.dither(4);
      await computer.page.catchUp();
      assertEquals((await dayOnServer(ada)).data.moveCount, 5);
      computer.session.dispose();
    }));

  it("counts a win of earlier rules, lets its day be played anew, and takes it along at sign-out", () =>
    withComputer(async ({ server, computer, ada }) => {
      const data = { recipe: { Mauve: 9 }, hints: 0, undo: [] };
      const json = JSON.stringify(winOn(TODAY, { data }));
      const key = ["days", (await ada.me()).id, GAME.id, TODAY];
      await server.kv.set(key, { json, version: 1 });
      const winsOn = ({ page }) => page.wholeHistoryOf(GAME).stats().won;
      computer.dither(2);
      computer.reload();
      assertEquals(await computer.page.catchUp(), TEXT.online.inSync);
      const phone = new Device(server);
      assertEquals(await phone.signIn("ada"), TEXT.online.inSync);
      for (const device of [computer, phone]) {
        assertEquals([winsOn(device), device.day.data.moveCount], [1, 2]);
      }
      await computer.signOut();
      assertEquals(winsOn(computer), 0);
      await computer.signIn("ada");
      assertEquals(winsOn(computer), 1);
    }));

  it("sends the days of earlier rules that only the device has, and keeps them from the next player", () =>
    withComputer(async ({ server, computer, bob }) => {
      const winsOn = ({ page }) => page.wholeHistoryOf(GAME).stats().won;
      const data = { recipe: { Mauve: 9 }, hints: 0, undo: [] };
      computer.page.keepAside(GAME, winOn(TODAY, { data }));
      await computer.signOut(true);
      await computer.signIn("bob");
      assert(computer.page.mustAskWhose());
      assertEquals(await computer.answer(false), TEXT.online.inSync);
      assertEquals([winsOn(computer), await dayOnServer(bob)], [0, undefined]);

      const phone = new Device(server);
      assertEquals(await phone.signIn("ada"), TEXT.online.inSync);
      assertEquals([winsOn(phone), phone.day], [1, undefined]);
    }));

  it("is not called complete while moves keep coming", () =>
    withComputer(async ({ computer }) => {
      computer.onAnswer = () => computer.dither(1);
      assertEquals(await computer.page.catchUp(), "");
    }));

  it("ranks a win whose trail gives it an impossible count, without the count", () =>
    withComputer(async ({ computer, ada }) => {
      computer.win();
      const { data } = computer.day;
      const moveCount = GAME.puzzleOn(TODAY).par + 1;
      computer.session.history.save(TODAY, { ...data, moveCount }, {
        won: true,
      });
      assertEquals(await computer.page.catchUp(), TEXT.online.inSync);
      const [leader] = (await ada.get(RESULTS)).json.leaders;
      assertEquals([leader.name, leader.moves], ["ada", undefined]);
    }));
});
