// Every rival has a loop of its own: a shared one could inline none of them. Floats
// are stored and not summed, since a sum's own delay would hide the differences.
import { Pcg32, sample, seededRandom, Sfc32 } from "../../mod.ts";
import { type Group, register } from "../support/group.ts";
import { ifInstalled } from "../support/peers.ts";
import { groupsDrawingFrom } from "./any_source.ts";
import * as inputs from "./inputs.ts";

const peers = await ifInstalled(() => import("./random_peers.ts"));

const { dates, FEW, floats, items, mebibyte, N, weights } = inputs;

const pcg = Pcg32.fromSeed(1);
const sfc = Sfc32.fromSeed(1);
const random = seededRandom(1);

const quickestDraw: Group = {
  name: "One word, Sfc32",
  batch: N,
  cumi() {
    let bits = 0;
    for (let i = 0; i < N; i++) bits ^= sfc.nextUint32();
    return bits;
  },
  peers: peers?.quickestDraw,
};

const draw: Group = {
  name: "One word, Pcg32, among generators that skip ahead",
  batch: N,
  cumi() {
    let bits = 0;
    for (let i = 0; i < N; i++) bits ^= pcg.nextUint32();
    return bits;
  },
  peers: peers?.draw,
};

const sfcPrng = sfc.toPrng();

const shortFloat: Group = {
  name: "A float of 32 bits, Sfc32",
  batch: N,
  cumi() {
    for (let i = 0; i < N; i++) floats[i] = sfcPrng();
    return floats[7]!;
  },
  peers: peers?.shortFloat,
};

const fullFloat: Group = {
  name: "random(), 53 bits",
  batch: N,
  cumi() {
    for (let i = 0; i < N; i++) floats[i] = random.random();
    return floats[7]!;
  },
  peers: peers?.fullFloat,
};

const fillFloats: Group = {
  name: "fillRandom, against a loop",
  batch: N,
  cumi: () => random.fillRandom(floats)[7]!,
  peers: peers?.fullFloat,
};

const die: Group = {
  name: "nextInt(1, 7)",
  batch: N,
  cumi() {
    let sum = 0;
    for (let i = 0; i < N; i++) sum += random.nextInt(1, 7);
    return sum;
  },
  peers: peers?.die,
};

const fillWords: Group = {
  name: "Fill 1 MiB, Pcg32, against a loop",
  batch: 1,
  cumi: () => pcg.fill(mebibyte)[7]!,
  peers: peers?.fillWords,
};

const tiles: Group = {
  name: "at(x, y), against a fork a tile",
  batch: N,
  cumi() {
    for (let i = 0; i < N; i++) floats[i] = random.at(i % 64, i >> 6);
    return floats[7]!;
  },
  peers: {
    "cumi's fork"() {
      for (let i = 0; i < N; i++) {
        floats[i] = random.fork(`${i % 64},${i >> 6}`).random();
      }
      return floats[7]!;
    },
  },
};

const forking: Group = {
  name: "Fork by a text label and draw",
  batch: dates.length,
  cumi() {
    let sum = 0;
    for (const date of dates) sum += random.fork(date).random();
    return sum;
  },
  peers: peers?.forking,
};

const seeding: Group = {
  name: "Seed from a date and draw",
  batch: dates.length,
  cumi() {
    let sum = 0;
    for (const date of dates) sum += seededRandom(date).random();
    return sum;
  },
  peers: peers?.seeding,
};

const oneOffPick: Group = {
  name: "Weighted pick from 1,000, one-off",
  batch: FEW,
  cumi() {
    let sum = 0;
    for (let i = 0; i < FEW; i++) sum += sample(items, { prng: pcg, weights })!;
    return sum;
  },
  peers: peers?.oneOffPick,
};

export const groups = [
  quickestDraw,
  draw,
  shortFloat,
  fullFloat,
  fillFloats,
  die,
  fillWords,
  tiles,
  seeding,
  forking,
  oneOffPick,
  ...groupsDrawingFrom("Pcg32", pcg),
];

register(groups);
