import "../support/no_env.ts";
import { SFC32 } from "@thi.ng/random/sfc32";
import { weightedRandom } from "@thi.ng/random/weighted-random";
import type { Rivals } from "../support/group.ts";
import { items, weights } from "./inputs.ts";

const scan = weightedRandom(items, weights, new SFC32([1, 2, 3, 4]));

export function preparedScan(N: number): Rivals {
  return {
    "@thi.ng/random weightedRandom †"() {
      let sum = 0;
      for (let i = 0; i < N; i++) sum += scan()!;
      return sum;
    },
  };
}
