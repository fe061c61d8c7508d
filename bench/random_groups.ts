// Every rival has a loop of its own: a shared one could inline none of them.
import { SFC32, weightedRandom } from "@thi.ng/random";
import { shuffler } from "d3-array";
import { randomLcg, randomNormal } from "d3-random";
import { createPcg32, getOutput, nextState } from "pcg";
import { uniformInt } from "pure-rand/distribution/uniformInt";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";
import { MersenneTwister19937, shuffle as randomJsShuffle } from "random-js";
import seedrandom from "seedrandom";
import {
  addDays,
  normalDistribution,
  Pcg32,
  seededRandom,
  shuffleInPlace,
  WeightedSampler,
} from "../mod.ts";
import type { Group } from "./group.ts";

const N = 4096;

const pcg = Pcg32.fromSeed(1);
const random = seededRandom(1);
const xoroshiro = xoroshiro128plus(1);
const alea = seedrandom.alea("1");
const sfc = new SFC32([1, 2, 3, 4]);
let pcgState = createPcg32({}, 42, 54);

export const draw: Group = {
  name: "One draw",
  batch: N,
  target: 1.3,
  cumi() {
    let bits = 0;
    for (let i = 0; i < N; i++) bits ^= pcg.nextUint32();
    return bits;
  },
  peers: {
    "pure-rand xoroshiro128+"() {
      let bits = 0;
      for (let i = 0; i < N; i++) bits ^= xoroshiro.next();
      return bits;
    },
    "Math.random"() {
      let sum = 0;
      for (let i = 0; i < N; i++) sum += Math.random();
      return sum;
    },
    "seedrandom alea"() {
      let sum = 0;
      for (let i = 0; i < N; i++) sum += alea();
      return sum;
    },
    pcg() {
      let bits = 0;
      for (let i = 0; i < N; i++) {
        bits ^= getOutput(pcgState = nextState(pcgState));
      }
      return bits;
    },
  },
  others: {
    "@thi.ng/random SFC32"() {
      let bits = 0;
      for (let i = 0; i < N; i++) bits ^= sfc.int();
      return bits;
    },
  },
};

const die: Group = {
  name: "nextInt(1, 7)",
  batch: N,
  target: 1.3,
  cumi() {
    let sum = 0;
    for (let i = 0; i < N; i++) sum += random.nextInt(1, 7);
    return sum;
  },
  peers: {
    "pure-rand uniformInt"() {
      let sum = 0;
      for (let i = 0; i < N; i++) sum += uniformInt(xoroshiro, 1, 6);
      return sum;
    },
  },
};

const mebibyte = new Uint32Array(1 << 18);

const fill: Group = {
  name: "Fill 1 MiB",
  batch: 1,
  target: 3,
  cumi: () => pcg.fill(mebibyte)[7]!,
  peers: {
    "pure-rand loop"() {
      for (let i = 0; i < mebibyte.length; i++) mebibyte[i] = xoroshiro.next();
      return mebibyte[7]!;
    },
  },
};

const dates = Array.from({ length: 256 }, (_, i) => addDays("2026-01-01", i));

function seedAndDraw(): number {
  let sum = 0;
  for (const date of dates) sum += seededRandom(date).random();
  return sum;
}

const seedAgainstDefault: Group = {
  name: "Seed from a date and draw",
  batch: dates.length,
  target: 10,
  cumi: seedAndDraw,
  peers: {
    seedrandom() {
      let sum = 0;
      for (const date of dates) sum += seedrandom(date)();
      return sum;
    },
  },
};

const seedAgainstAlea: Group = {
  name: "The same, against alea",
  batch: dates.length,
  target: 1,
  cumi: seedAndDraw,
  peers: {
    "seedrandom alea"() {
      let sum = 0;
      for (const date of dates) sum += seedrandom.alea(date)();
      return sum;
    },
  },
};

const deck = Array.from({ length: 1000 }, (_, i) => i);
const twister = MersenneTwister19937.seed(1);
const d3Shuffle = shuffler(randomLcg(0.5));

export const shuffle: Group = {
  name: "Shuffle 1,000 in place",
  batch: 1,
  target: 1.5,
  cumi: () => shuffleInPlace(deck, { prng: pcg })[0]!,
  peers: {
    "random-js": () => randomJsShuffle(twister, deck)[0]!,
    "d3-array": () => d3Shuffle(deck)[0],
  },
};

const items = deck.slice();
const weights = items.map(() => random.nextFloat(1, 10));
const sampler = new WeightedSampler(items, weights);
const thingPick = weightedRandom(items, weights, sfc);

const weighted: Group = {
  name: "Weighted pick from 1,000",
  batch: N,
  target: 10,
  cumi() {
    let sum = 0;
    for (let i = 0; i < N; i++) sum += sampler.sample({ prng: pcg });
    return sum;
  },
  peers: {
    "@thi.ng/random"() {
      let sum = 0;
      for (let i = 0; i < N; i++) sum += thingPick();
      return sum;
    },
  },
};

const cumiNormal = normalDistribution();
const d3Normal = randomNormal.source(randomLcg(0.5))();

const normal: Group = {
  name: "Normal draw",
  batch: N,
  target: 2,
  cumi() {
    let sum = 0;
    for (let i = 0; i < N; i++) sum += cumiNormal(pcg);
    return sum;
  },
  peers: {
    "d3-random"() {
      let sum = 0;
      for (let i = 0; i < N; i++) sum += d3Normal();
      return sum;
    },
  },
};

export const randomGroups = [
  draw,
  die,
  fill,
  seedAgainstDefault,
  seedAgainstAlea,
  shuffle,
  weighted,
  normal,
];
