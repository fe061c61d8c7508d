// Work that takes any source of randomness.
import {
  type BitGenerator,
  normalDistribution,
  shuffleInPlace,
  WeightedSampler,
} from "../../mod.ts";
import type { Group } from "../support/group.ts";
import { ifInstalled } from "../support/peers.ts";
import * as inputs from "./inputs.ts";

const peers = await ifInstalled(() => import("./any_source_peers.ts"));

const { deck, floats, items, N, weights } = inputs;

const sampler = new WeightedSampler(items, weights);
const cumiNormal = normalDistribution();

export function groupsDrawingFrom(name: string, prng: BitGenerator): Group[] {
  return [{
    name: `Shuffle 1,000 in place, ${name}`,
    batch: 1,
    cumi: () => shuffleInPlace(deck, { prng })[0]!,
    peers: peers?.shuffle,
  }, {
    name: `Weighted pick from 1,000, prepared, ${name}`,
    batch: N,
    cumi() {
      let sum = 0;
      for (let i = 0; i < N; i++) sum += sampler.sample({ prng });
      return sum;
    },
    peers: peers?.pick,
  }, {
    name: `Normal draw, ${name}`,
    batch: N,
    cumi() {
      for (let i = 0; i < N; i++) floats[i] = cumiNormal(prng);
      return floats[7]!;
    },
    peers: peers?.normal,
  }, {
    name: `Normal fill, ${name}, against a loop`,
    batch: N,
    cumi: () => cumiNormal.fill(floats, prng)[7]!,
    peers: peers?.normal,
  }];
}
