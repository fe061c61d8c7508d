// One player's devices do things in any order. The model only remembers the most that
// was ever done, and the devices and the server are held to that.
import { assert, assertEquals } from "@std/assert";
import fc from "fast-check";
import { describe, it } from "../../../_test/support/bdd.ts";
import { holds } from "../../../_test/support/holds.ts";
import { RESULTS } from "../../_tools/server_players.ts";
import { TEXT } from "../../rules/words.ts";
import {
  createAccount,
  dayOnServer,
  Device,
  NO_LIMITS,
} from "./support/device.ts";
import { serve } from "./support/server.ts";

const effortIn = (day) => ({
  moves: day?.data.moveCount ?? 0,
  hints: day?.data.hints ?? 0,
});

class World {
  most = { moves: 0, hints: 0 };
  wins = 0;
  losses = 0;
  /** The first win that the server had, by its trail. */
  firstWin = undefined;

  constructor(name, account, devices) {
    Object.assign(this, { name, account, devices });
  }

  play(device, step) {
    if (device.play.isFinished) return;
    step();
    const { moves, hints } = effortIn(device.day);
    this.most.moves = Math.max(this.most.moves, moves);
    this.most.hints = Math.max(this.most.hints, hints);
    if (device.play.isWon) this.wins++;
    if (device.play.isLost) this.losses++;
  }

  /** Does a step that may find no network, and holds its "in sync" to be true. */
  async talk(device, step) {
    let status = await step().catch(unlessUnreachable);
    if (device.page.mustAskWhose()) {
      status = await device.answer(true).catch(unlessUnreachable);
    }
    if (status === TEXT.online.inSync) {
      assertEquals(device.day, await dayOnServer(this.account));
    }
    return status;
  }

  catchUp(device) {
    return this.talk(device, () => device.page.catchUp());
  }

  signIn(device) {
    if (device.page.hasSession()) return;
    return this.talk(device, () => device.signIn(this.name));
  }

  /** Catches up, and does something else just after the server's nth answer. */
  async interrupt(device, nth, interruption) {
    device.onAnswer = () => --nth === 0 && interruption();
    await this.catchUp(device);
    device.onAnswer = undefined;
  }
}

function unlessUnreachable(error) {
  if (error.code !== "unreachable") throw error;
}

/** What a player does on a device. `n` is from 1 to 5. */
const PLAYS = {
  move: (device, n) => device.dither(3 * n, n % 2),
  moveOnce: (device, n) => device.dither(1, n % 2),
  hint: (device) => device.play.takeHint(),
  win: (device) => device.win(),
  giveUp: (device) => device.play.giveUp(),
};

/** What happens to the device next. */
const EVENTS = {
  nothing() {},
  push: (world, device) =>
    world.talk(device, () => device.page.sync({ pull: false })),
  pull: (world, device) => world.catchUp(device),
  moveWhileSyncing: (world, device, n) =>
    world.interrupt(
      device,
      n,
      () => world.play(device, () => device.dither(1)),
    ),
  loseAnswer: (world, device, n) =>
    world.interrupt(device, n, () => Promise.reject(new TypeError("Lost"))),
  reload(world, device) {
    device.reload();
    return world.catchUp(device);
  },
  signIn: (world, device) => world.signIn(device),
  signOut: (_, device) => device.page.hasSession() && device.signOut(),
  signOutAndKeep: (_, device) =>
    device.page.hasSession() && device.signOut(true),
};

function weighted(weights) {
  return fc.oneof(
    ...Object.entries(weights).map(([name, weight]) => ({
      weight,
      arbitrary: fc.constant(name),
    })),
  );
}

const steps = fc.array(
  fc.record({
    device: fc.nat(5),
    isOnline: fc.nat(2).map(Boolean),
    play: weighted({
      none: 3,
      move: 5,
      moveOnce: 5,
      hint: 4,
      win: 2,
      giveUp: 1,
    }),
    event: fc.constantFrom(...Object.keys(EVENTS)),
    n: fc.integer({ min: 1, max: 5 }),
  }),
  { minLength: 2, maxLength: 12 },
);

function assertNoFall(before, after, where) {
  const [was, is] = [effortIn(before), effortIn(after)];
  assert(is.hints >= was.hints, `The hints fell ${where}`);
  assert(!before?.won || after.won, `A win was lost ${where}`);
  // Of two wins, the one that the server had first stands, with its count.
  const isOtherWin = before?.won && where === "on a device";
  assert(is.moves >= was.moves || isOtherWin, `The moves fell ${where}`);
}

async function takeStep(world, { device: index, isOnline, play, event, n }) {
  const device = world.devices[index % world.devices.length];
  device.isOnline = isOnline;
  world.play(device, () => PLAYS[play]?.(device, n));
  const [here, there] = [device.day, await dayOnServer(world.account)];
  const isLeaving = event === "signOut" && device.page.hasSession();
  await EVENTS[event](world, device, n);
  if (isLeaving) assertEquals(device.day, undefined);
  else assertNoFall(here, device.day, "on a device");
  const day = await dayOnServer(world.account);
  assertNoFall(there, day, "on the server");
  if (day?.won) world.firstWin ??= day.data.trail;
}

async function assertAllAgree(world) {
  const { devices, account, most, wins, losses, firstWin } = world;
  for (const device of devices) {
    device.isOnline = true;
    await world.signIn(device);
    await world.catchUp(device);
  }
  const day = await dayOnServer(account);
  for (const device of devices) {
    assertEquals(await world.catchUp(device), TEXT.online.inSync);
    assertEquals(device.day, day);
  }
  assertEquals(day?.won ?? false, wins > 0);
  assertEquals(day?.lost ?? false, wins === 0 && losses > 0);
  if (firstWin) assertEquals(day.data.trail, firstWin);

  const { moves, hints } = effortIn(day);
  assertEquals(hints, most.hints);
  // One more, where the most is a count that the last recipe cannot have.
  assert(moves <= most.moves + Math.min(2, wins + losses), `${moves} moves`);
  // An unfinished day is the very game that got furthest, and not just its count.
  if (day && wins + losses === 0) {
    assertEquals(day.data.trail?.length ?? 0, moves);
  }
  if (wins < 2) assert(moves >= most.moves, `Only ${moves} moves`);

  const { leaders, lost } = (await account.get(RESULTS)).json;
  if (lost) return assert(losses > 0 && leaders.length === 0);
  assertEquals(
    leaders.map((row) => ({ moves: row.moves, hints: row.hints ?? 0 })),
    wins > 0 ? [{ moves, hints }] : [],
  );
}

describe("a player's devices", () => {
  it("agree once all are online, and have lost no win, hint or move", async () => {
    await using server = await serve(NO_LIMITS);
    let players = 0;
    await holds(
      fc.asyncProperty(
        fc.array(fc.nat(3).map(Boolean), { minLength: 2, maxLength: 3 }),
        steps,
        async (areSignedIn, steps) => {
          const name = `player ${++players}`;
          const account = await createAccount(server, name);
          const devices = areSignedIn.map(() => new Device(server));
          const world = new World(name, account, devices);
          try {
            for (const [i, device] of devices.entries()) {
              if (areSignedIn[i]) await world.signIn(device);
            }
            for (const step of steps) await takeStep(world, step);
            await assertAllAgree(world);
          } finally {
            await account.send("DELETE", "/api/me");
          }
        },
      ),
      80,
    );
  });
});
