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
import type { Rivals } from "../support/group.ts";
import * as inputs from "./inputs.ts";

const { dates, FEW, floats, items, mebibyte, N, weights } = inputs;

const xoroshiro = xoroshiro128plus(1);
const alea = seedrandom.alea("1");
const twister = MersenneTwister19937.seed(1);
const thing = new SFC32([1, 2, 3, 4]);

const thingShift = new XorShift128([1, 2, 3, 4]);
const shiftPlus = xorshift128plus(1);
const shift = new xorshift.XorShift([1, 2, 3, 4]);

export const quickestDraw: Rivals = {
  "@thi.ng/random XorShift128 †"() {
    let bits = 0;
    for (let i = 0; i < N; i++) bits ^= thingShift.int();
    return bits;
  },
  "@thi.ng/random SFC32"() {
    let bits = 0;
    for (let i = 0; i < N; i++) bits ^= thing.int();
    return bits;
  },
};

let pcgState = createPcg32({}, 42, 54);

function nextPcgWord(): number {
  pcgState = nextState(pcgState);
  return getOutput(pcgState);
}

export const draw: Rivals = {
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
};

export const shortFloat: Rivals = {
  "@thi.ng/random SFC32"() {
    for (let i = 0; i < N; i++) floats[i] = thing.float();
    return floats[7]!;
  },
  "seedrandom alea"() {
    for (let i = 0; i < N; i++) floats[i] = alea();
    return floats[7]!;
  },
};

export const fullFloat: Rivals = {
  "Math.random †"() {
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

const randomJsDie = integer(1, 6);

export const die: Rivals = {
  "pure-rand uniformInt"() {
    let sum = 0;
    for (let i = 0; i < N; i++) sum += uniformInt(xoroshiro, 1, 6);
    return sum;
  },
  "@thi.ng/random minmaxInt †"() {
    let sum = 0;
    for (let i = 0; i < N; i++) sum += thing.minmaxInt(1, 7);
    return sum;
  },
  "random-js"() {
    let sum = 0;
    for (let i = 0; i < N; i++) sum += randomJsDie(twister);
    return sum;
  },
};

export const fillWords: Rivals = {
  "@thi.ng/random SFC32"() {
    for (let i = 0; i < mebibyte.length; i++) mebibyte[i] = thing.int();
    return mebibyte[7]!;
  },
  "@thi.ng/random XorShift128 †"() {
    for (let i = 0; i < mebibyte.length; i++) mebibyte[i] = thingShift.int();
    return mebibyte[7]!;
  },
  "pure-rand xoroshiro128+"() {
    for (let i = 0; i < mebibyte.length; i++) mebibyte[i] = xoroshiro.next();
    return mebibyte[7]!;
  },
};

// Its types are for a module with a default export, which Deno does not find in it.
const Prando = prando as unknown as typeof prando.default;

export const seeding: Rivals = {
  "seedrandom alea"() {
    let sum = 0;
    for (const date of dates) sum += seedrandom.alea(date)();
    return sum;
  },
  "prando †"() {
    let sum = 0;
    for (const date of dates) sum += new Prando(date).next();
    return sum;
  },
  "seedrandom"() {
    let sum = 0;
    for (const date of dates) sum += seedrandom(date)();
    return sum;
  },
};

/** With no forks, a program joins the label to its seed. */
export const forking: Rivals = {
  "seedrandom alea"() {
    let sum = 0;
    for (const date of dates) sum += seedrandom.alea(`world/${date}`)();
    return sum;
  },
  "prando †"() {
    let sum = 0;
    for (const date of dates) sum += new Prando(`world/${date}`).next();
    return sum;
  },
};

// `weighted` writes their total onto the weights that it is given.
const ownWeights = weights.slice();

export const oneOffPick: Rivals = {
  "weighted †"() {
    let sum = 0;
    for (let i = 0; i < FEW; i++) sum += weighted.select(items, ownWeights);
    return sum;
  },
  "weighted-random"() {
    let sum = 0;
    for (let i = 0; i < FEW; i++) sum += items[weightedIndex(weights)]!;
    return sum;
  },
};
