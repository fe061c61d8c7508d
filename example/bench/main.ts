#!/usr/bin/env -S deno run -A
// The server beside bare Hono and bare Deno KV, for docs/server_reference.md.
// An argument scales the work: 0.1 is a quick look.
import { cpus } from "node:os";
import { join } from "node:path";
import {
  type GameDay,
  placeOf,
  type Result,
  toKeyParts,
} from "../server/store/places.ts";
import { TABLE, versioned } from "../server/store/records.ts";
import { enter } from "../server/store/results.ts";
import { readStandings } from "../server/store/standings.ts";
import { Store } from "../server/store/store.ts";
import {
  addPlayer,
  answerTo,
  GAME,
  RESULTS,
  TODAY,
} from "../_tools/server_players.ts";
import {
  launch,
  openStoreIn,
  serverArguments,
  temporaryFolder,
} from "../_tools/server_process.ts";
import { CONNECTIONS, rateOf, requestRate, toRequest } from "./load.ts";

const SCALE = Number(Deno.args[0] ?? 1);
if (!(SCALE >= 0.01 && SCALE <= 1)) {
  throw new RangeError(`The scale is ${Deno.args[0]}, expected 0.01 to 1`);
}
const ROUNDS = 5;
const READS = Math.round(20_000 * SCALE);
const WRITES = Math.round(2_000 * SCALE);
const CROWDS = [10_000, 100_000].map((size) => Math.round(size * SCALE));

const PLAYERS_PER_WRITE = 125;
const RECIPE = answerTo(TODAY);

const upTo = (length: number): number[] => Array.from({ length }, (_, i) => i);
const shown = (count: number): string => Math.round(count).toLocaleString("en");

/** The median rate of each. They take turns, after a round that only warms up. */
async function medians<Name extends string>(
  runs: Record<Name, (round: number) => Promise<number>>,
): Promise<Record<Name, number>> {
  const names = Object.keys(runs) as Name[];
  const rates = names.map((): number[] => []);
  for (const round of upTo(ROUNDS + 1)) {
    for (const [i, name] of names.entries()) {
      const rate = await runs[name](round);
      if (round > 0) rates[i]!.push(rate);
    }
  }
  return Object.fromEntries(names.map((name, i) => [
    name,
    rates[i]!.sort((a, b) => a - b)[ROUNDS >> 1]!,
  ])) as Record<Name, number>;
}

/** A crowd has 20 numbers of drops, and about 100 numbers of moves for each. */
function resultAt(time: number): Result {
  const drops = 4 + time % 20;
  return { recipe: RECIPE, drops, moves: drops + 2 + time % 101, time };
}

/** Stores the records of so many ranked players, many to a write, and checks them. */
async function addCrowd(store: Store, size: number): Promise<void> {
  const day: GameDay = [GAME.id, TODAY];
  for (let first = 0; first < size; first += PLAYERS_PER_WRITE) {
    const write = store.kv.atomic();
    const end = Math.min(size, first + PLAYERS_PER_WRITE);
    for (let time = first; time < end; time++) {
      const id = crypto.randomUUID();
      const player = { id, name: `Player ${time}`, hidden: false };
      write.set([TABLE.players, id], versioned(player));
      enter(write, id, day, resultAt(time));
    }
    await write.commit();
  }
  const { counts, leaders } = await readStandings(store, day);
  const total = counts.reduce((sum, { players }) => sum + players, 0);
  if (total !== size || leaders.length !== 10) {
    throw new Error("These records are not the ones that the server reads");
  }
}

/** The cursor of a page somewhere in a crowd, another for each `i`. */
function cursorIn(size: number, i: number): string {
  return toKeyParts(placeOf(resultAt(i * 7919 % size), "")).join("_");
}

async function measureRequests() {
  using folder = temporaryFolder();
  using direct = await Deno.openKv(join(folder.path, "direct.sqlite"));
  const body = JSON.stringify({ recipe: RECIPE, moves: 30 });
  const posts: { body: string; cookie: string }[] = [];
  {
    using store = await openStoreIn(folder.path);
    await addCrowd(store, CROWDS[0]!);
    await rateOf(upTo(WRITES * (ROUNDS + 1)), async (i) => {
      const { cookies } = await addPlayer(store, `Writer ${i}`);
      const cookie = [...cookies].map((pair) => pair.join("=")).join("; ");
      posts.push({ body, cookie });
    });
  }
  await using ours = await launch(serverArguments(folder.path), {
    RATE_REQUESTS: "1000000000",
    RATE_MEGABYTES: "1000",
  });
  await using bare = await launch([
    "--unstable-kv",
    "-A",
    join(import.meta.dirname!, "bare.ts"),
    join(folder.path, "bare.sqlite"),
    await (await fetch(ours.url + RESULTS)).text(),
  ]);

  const read = (url: string, paths: string[]) =>
    requestRate(url, paths.map((path) => toRequest(path)), 200);
  const write = (url: string, path: string, round: number) => {
    const turn = posts.slice(round * WRITES, (round + 1) * WRITES);
    return requestRate(url, turn.map((post) => toRequest(path, post)), 201);
  };
  return await medians({
    bareRead: () => read(bare.url, Array(READS).fill("/")),
    cachedRead: () => read(ours.url, Array(READS).fill(RESULTS)),
    storeRead: () =>
      read(
        ours.url,
        upTo(WRITES).map((i) => `${RESULTS}?cursor=${cursorIn(CROWDS[0]!, i)}`),
      ),
    commit: () =>
      rateOf(
        upTo(WRITES),
        () =>
          direct.atomic().set([crypto.randomUUID()], { recipe: RECIPE })
            .commit(),
      ),
    bareWrite: (round) => write(bare.url, "/", round),
    write: (round) => write(ours.url, RESULTS, round),
  });
}

async function measureCrowds() {
  using folder = temporaryFolder();
  using small = await Store.open(join(folder.path, "small.sqlite"));
  using large = await Store.open(join(folder.path, "large.sqlite"));
  const readerOf = async (store: Store, size: number) => {
    await addCrowd(store, size);
    return () =>
      rateOf(
        upTo(WRITES),
        (i) => readStandings(store, [GAME.id, TODAY], cursorIn(size, i)),
      );
  };
  return await medians({
    small: await readerOf(small, CROWDS[0]!),
    large: await readerOf(large, CROWDS[1]!),
  });
}

const rates = { ...await measureRequests(), ...await measureCrowds() };
const [few, many] = CROWDS.map(shown);
const rows: [string, number, string, number][] = [
  [
    "Read a page of results, cached",
    rates.cachedRead,
    "Bare Hono",
    rates.bareRead,
  ],
  [
    "Read a page of results, from the store",
    rates.storeRead,
    "Bare Hono",
    rates.bareRead,
  ],
  [
    "Send a result",
    rates.write,
    "Bare Hono with one KV commit",
    rates.bareWrite,
  ],
  ["Send a result", rates.write, "A KV commit, without HTTP", rates.commit],
  [
    `A page among ${many} players, without HTTP`,
    rates.large,
    `Among ${few}`,
    rates.small,
  ],
];
console.log("| Work | Per second | Compared with | Per second | Ratio |");
console.log("| --- | --: | --- | --: | --: |");
for (const [work, rate, peer, peerRate] of rows) {
  const ratio = `${(rate / peerRate).toFixed(2)}×`;
  console.log(
    `| ${[work, shown(rate), peer, shown(peerRate), ratio].join(" | ")} |`,
  );
}
console.log(
  `\nDeno ${Deno.version.deno} on ${cpus().length} cores of ${
    cpus()[0]?.model
  }, ` +
    `with ${CONNECTIONS} requests at a time. Rates are medians of ${ROUNDS} rounds.`,
);
