// Every rival has a loop of its own: a shared one could inline none of them. Floats
// are stored and not summed, since a sum's own delay would hide the differences.
// By subpath: the package's root reads the environment, which needs a permission.
import { SFC32 } from "@thi.ng/random/sfc32";
import { XorShift128 } from "@thi.ng/random/xorshift128";
import { createPcg32, getOutput, nextState } from "pcg";
import prando from "prando";
import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { uniformInt } from "pure-rand/distribution/uniformInt";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";
import { xorshift128plus } from "pure-rand/generator/xorshift128plus";
import { integer, MersenneTwister19937 } from "random-js";
import seedrandom from "seedrandom";
import weighted from "weighted";
import weightedIndex from "weighted-random";
import xorshift from "xorshift";
import { addDays, Pcg32, sample, seededRandom, Sfc32 } from "../../mod.ts";
import { groupsDrawingFrom, items, weights } from "./any_source.ts";
import { type Group, register } from "../support/group.ts";

const N = 4096;
const FEW = 64;

const pcg = Pcg32.fromSeed(1);
const sfc = Sfc32.fromSeed(1);
const random = seededRandom(1);
const xoroshiro = xoroshiro128plus(1);
const alea = seedrandom.alea("1");
const twister = MersenneTwister19937.seed(1);
const thing = new SFC32([1, 2, 3, 4]);

const thingShift = new XorShift128([1, 2, 3, 4]);
const shiftPlus = xorshift128plus(1);
const shift = new xorshift.XorShift([1, 2, 3, 4]);

const floats = new Float64Array(N);

const quickestDraw: Group = {
  name: "One word, Sfc32",
  batch: N,
  cumi() {
    let bits = 0;
    for (let i = 0; i < N; i++) bits ^= sfc.nextUint32();
    return bits;
  },
  peers: {
    "@thi.ng/random XorShift128"() {
      let bits = 0;
      for (let i = 0; i < N; i++) bits ^= thingShift.int();
      return bits;
    },
    "@thi.ng/random SFC32"() {
      let bits = 0;
      for (let i = 0; i < N; i++) bits ^= thing.int();
      return bits;
    },
  },
};

let pcgState = createPcg32({}, 42, 54);

function nextPcgWord(): number {
  pcgState = nextState(pcgState);
  return getOutput(pcgState);
}

const draw: Group = {
  name: "One word, Pcg32, among generators that skip ahead",
  batch: N,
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
    "pure-rand xorshift128+"() {
      let bits = 0;
      for (let i = 0; i < N; i++) bits ^= shiftPlus.next();
      return bits;
    },
    "pcg"() {
      let bits = 0;
      for (let i = 0; i < N; i++) bits ^= nextPcgWord();
      return bits;
    },
  },
};

const sfcPrng = sfc.toPrng();

const shortFloat: Group = {
  name: "A float of 32 bits, Sfc32",
  batch: N,
  cumi() {
    for (let i = 0; i < N; i++) floats[i] = sfcPrng();
    return floats[7]!;
  },
  peers: {
    "@thi.ng/random SFC32"() {
      for (let i = 0; i < N; i++) floats[i] = thing.float();
      return floats[7]!;
    },
    "seedrandom alea"() {
      for (let i = 0; i < N; i++) floats[i] = alea();
      return floats[7]!;
    },
  },
};

const fullFloatPeers = {
  "Math.random"() {
    for (let i = 0; i < N; i++) floats[i] = Math.random();
    return floats[7]!;
  },
  "pure-rand uniformFloat64"() {
    for (let i = 0; i < N; i++) floats[i] = uniformFloat64(xoroshiro);
    return floats[7]!;
  },
  "xorshift"() {
    for (let i = 0; i < N; i++) floats[i] = shift.random();
    return floats[7]!;
  },
  "seedrandom alea.double"() {
    for (let i = 0; i < N; i++) floats[i] = alea.double();
    return floats[7]!;
  },
};

const fullFloat: Group = {
  name: "random(), 53 bits",
  batch: N,
  cumi() {
    for (let i = 0; i < N; i++) floats[i] = random.random();
    return floats[7]!;
  },
  peers: fullFloatPeers,
};

const fillFloats: Group = {
  name: "fillRandom, against a loop",
  batch: N,
  cumi: () => random.fillRandom(floats)[7]!,
  peers: fullFloatPeers,
};

const randomJsDie = integer(1, 6);

const die: Group = {
  name: "nextInt(1, 7)",
  batch: N,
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
    "@thi.ng/random minmaxInt"() {
      let sum = 0;
      for (let i = 0; i < N; i++) sum += thing.minmaxInt(1, 7);
      return sum;
    },
    "random-js"() {
      let sum = 0;
      for (let i = 0; i < N; i++) sum += randomJsDie(twister);
      return sum;
    },
  },
};

const mebibyte = new Uint32Array(1 << 18);

const fillWords: Group = {
  name: "Fill 1 MiB, Pcg32, against a loop",
  batch: 1,
  cumi: () => pcg.fill(mebibyte)[7]!,
  peers: {
    "@thi.ng/random SFC32"() {
      for (let i = 0; i < mebibyte.length; i++) mebibyte[i] = thing.int();
      return mebibyte[7]!;
    },
    "@thi.ng/random XorShift128"() {
      for (let i = 0; i < mebibyte.length; i++) mebibyte[i] = thingShift.int();
      return mebibyte[7]!;
    },
    "pure-rand xoroshiro128+"() {
      for (let i = 0; i < mebibyte.length; i++) mebibyte[i] = xoroshiro.next();
      return mebibyte[7]!;
    },
  },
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

// Its types are for a module with a default export, which Deno does not find in it.
const Prando = prando as unknown as typeof prando.default;

const dates = Array.from({ length: 256 }, (_, i) => addDays("2026-01-01", i));

const seeding: Group = {
  name: "Seed from a date and draw",
  batch: dates.length,
  cumi() {
    let sum = 0;
    for (const date of dates) sum += seededRandom(date).random();
    return sum;
  },
  peers: {
    "seedrandom alea"() {
      let sum = 0;
      for (const date of dates) sum += seedrandom.alea(date)();
      return sum;
    },
    "prando"() {
      let sum = 0;
      for (const date of dates) sum += new Prando(date).next();
      return sum;
    },
    "seedrandom"() {
      let sum = 0;
      for (const date of dates) sum += seedrandom(date)();
      return sum;
    },
  },
};

// `weighted` writes their total onto the weights that it is given.
const ownWeights = weights.slice();

const oneOffPick: Group = {
  name: "Weighted pick from 1,000, one-off",
  batch: FEW,
  cumi() {
    let sum = 0;
    for (let i = 0; i < FEW; i++) sum += sample(items, { prng: pcg, weights })!;
    return sum;
  },
  peers: {
    "weighted"() {
      let sum = 0;
      for (let i = 0; i < FEW; i++) sum += weighted.select(items, ownWeights);
      return sum;
    },
    "weighted-random"() {
      let sum = 0;
      for (let i = 0; i < FEW; i++) sum += items[weightedIndex(weights)]!;
      return sum;
    },
  },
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
  oneOffPick,
  ...groupsDrawingFrom("Pcg32", pcg),
];

register(groups);
