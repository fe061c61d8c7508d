// The peers that take any source of randomness draw from SFC32, the quickest.
import aliasPackage from "@keystonehq/alias-sampling";
import ziggurat from "@stdlib/random-base-improved-ziggurat";
// By subpath: the package's root reads the environment, which needs a permission.
import { normal as thingNormal } from "@thi.ng/random/distributions/normal";
import { SFC32 } from "@thi.ng/random/sfc32";
import { shuffler } from "d3-array";
import { randomLcg, randomNormal } from "d3-random";
import Ziggurat from "node-ziggurat";
import { MersenneTwister19937, shuffle as randomJsShuffle } from "random-js";
import type { Rivals } from "../support/group.ts";
import * as inputs from "./inputs.ts";

const { deck, floats, items, N, weights } = inputs;

const thing = new SFC32([1, 2, 3, 4]);
const quickestPrng = (): number => thing.float();

const twister = MersenneTwister19937.seed(1);
const d3Shuffle = shuffler(quickestPrng);
// Bun is quicker with d3's own source. A copy of the code keeps each inlined.
const d3LcgShuffle = new Function(`return ${shuffler}`)()(randomLcg(0.5));

export const shuffle: Rivals = {
  "d3-array on its LCG †": () => d3LcgShuffle(deck)[0],
  "d3-array on SFC32 †": () => d3Shuffle(deck)[0],
  "random-js": () => randomJsShuffle(twister, deck)[0]!,
};

// Deno loads this package as CommonJS, and bundlers as a module.
const aliasSampler = aliasPackage.default ?? aliasPackage;
const alias = aliasSampler(weights, items, quickestPrng);

export const pick: Rivals = {
  "@keystonehq/alias-sampling"() {
    let sum = 0;
    for (let i = 0; i < N; i++) sum += alias.next() as number;
    return sum;
  },
};

const d3Normal = randomNormal.source(quickestPrng)();
const drawThingNormal = thingNormal(thing);
const stdlibNormal = ziggurat.factory({ prng: quickestPrng });
const clockSeeded = new Ziggurat();

export const normal: Rivals = {
  "node-ziggurat †"() {
    for (let i = 0; i < N; i++) floats[i] = clockSeeded.nextGaussian();
    return floats[7]!;
  },
  "@stdlib improved ziggurat"() {
    for (let i = 0; i < N; i++) floats[i] = stdlibNormal();
    return floats[7]!;
  },
  "d3-random"() {
    for (let i = 0; i < N; i++) floats[i] = d3Normal();
    return floats[7]!;
  },
  "@thi.ng/random"() {
    for (let i = 0; i < N; i++) floats[i] = drawThingNormal();
    return floats[7]!;
  },
};
