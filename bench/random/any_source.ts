// Work that takes any source of randomness. The peers draw from SFC32, the quickest.
import aliasPackage from "@keystonehq/alias-sampling";
import ziggurat from "@stdlib/random-base-improved-ziggurat";
// By subpath: the package's root reads the environment, which needs a permission.
import { normal as thingNormal } from "@thi.ng/random/distributions/normal";
import { SFC32 } from "@thi.ng/random/sfc32";
import { shuffler } from "d3-array";
import { randomLcg, randomNormal } from "d3-random";
import Ziggurat from "node-ziggurat";
import { MersenneTwister19937, shuffle as randomJsShuffle } from "random-js";
import {
  type BitGenerator,
  normalDistribution,
  seededRandom,
  shuffleInPlace,
  WeightedSampler,
} from "../../mod.ts";
import type { Group } from "../support/group.ts";

const N = 4096;

const thing = new SFC32([1, 2, 3, 4]);
const quickestPrng = (): number => thing.float();

const deck = Array.from({ length: 1000 }, (_, i) => i);
const twister = MersenneTwister19937.seed(1);
const d3Shuffle = shuffler(quickestPrng);
// Bun is quicker with d3's own source. A copy of the code keeps each inlined.
const d3LcgShuffle = new Function(`return ${shuffler}`)()(randomLcg(0.5));

const shufflePeers = {
  "d3-array on its LCG": () => d3LcgShuffle(deck)[0],
  "d3-array on SFC32": () => d3Shuffle(deck)[0],
  "random-js": () => randomJsShuffle(twister, deck)[0]!,
};

const random = seededRandom(1);
export const items = deck.slice();
export const weights = items.map(() => random.nextFloat(1, 10));

const sampler = new WeightedSampler(items, weights);
// Deno loads this package as CommonJS, and bundlers as a module.
const aliasSampler = aliasPackage.default ?? aliasPackage;
const alias = aliasSampler(weights, items, quickestPrng);

const pickPeers = {
  "@keystonehq/alias-sampling"() {
    let sum = 0;
    for (let i = 0; i < N; i++) sum += alias.next() as number;
    return sum;
  },
};

const floats = new Float64Array(N);
const cumiNormal = normalDistribution();
const d3Normal = randomNormal.source(quickestPrng)();
const drawThingNormal = thingNormal(thing);
const stdlibNormal = ziggurat.factory({ prng: quickestPrng });
const clockSeeded = new Ziggurat();

const normalPeers = {
  "node-ziggurat"() {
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

export function groupsDrawingFrom(name: string, prng: BitGenerator): Group[] {
  return [{
    name: `Shuffle 1,000 in place, ${name}`,
    batch: 1,
    cumi: () => shuffleInPlace(deck, { prng })[0]!,
    peers: shufflePeers,
  }, {
    name: `Weighted pick from 1,000, prepared, ${name}`,
    batch: N,
    cumi() {
      let sum = 0;
      for (let i = 0; i < N; i++) sum += sampler.sample({ prng });
      return sum;
    },
    peers: pickPeers,
  }, {
    name: `Normal draw, ${name}`,
    batch: N,
    cumi() {
      for (let i = 0; i < N; i++) floats[i] = cumiNormal(prng);
      return floats[7]!;
    },
    peers: normalPeers,
  }, {
    name: `Normal fill, ${name}, against a loop`,
    batch: N,
    cumi: () => cumiNormal.fill(floats, prng)[7]!,
    peers: normalPeers,
  }];
}
