// `sample` checks and sums the weights for each pick. @thi.ng/random sorts and sums
// them once, and only scans for a pick.
import { Pcg32, sample } from "../../mod.ts";
import { type Group, register } from "../support/group.ts";
import { ifInstalled } from "../support/peers.ts";
import { items, weights } from "./inputs.ts";

const peers = await ifInstalled(() => import("./scan_peers.ts"));

const N = 256;

const prng = Pcg32.fromSeed(1);

export const groups: Group[] = [{
  name: "Weighted pick from 1,000, one-off, against a scan prepared beforehand",
  batch: N,
  cumi() {
    let sum = 0;
    for (let i = 0; i < N; i++) sum += sample(items, { prng, weights })!;
    return sum;
  },
  peers: peers?.preparedScan(N),
}];

register(groups);
