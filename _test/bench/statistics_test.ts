import { assert, assertAlmostEquals, assertEquals } from "@std/assert";
import { changeOf, verdictOn } from "../../bench/compare/statistics.ts";
import { normalDistribution, seededRandom } from "../../mod.ts";
import { describe, it } from "../support/bdd.ts";
import { times } from "../support/common.ts";

/** What 2,000 comparisons say, if each of their processes is off by about 5%. */
function simulate(trueChange, processes) {
  const random = seededRandom("comparisons");
  const logRatio = normalDistribution({
    mean: Math.log1p(trueChange),
    stddev: 0.05,
  });
  return times(2000, () => changeOf(times(processes, () => logRatio(random))));
}

const shareOf = (list, test) => list.filter(test).length / list.length;

describe("the change between two versions", () => {
  it("has Student's interval for a few processes", () => {
    // The standard error is 0.1 / √3, and tables give t = 9.925 for 99% and 2 degrees.
    const { estimate, low, high } = changeOf([0.1, 0.2, 0.3]);
    assertAlmostEquals(Math.log1p(estimate), 0.2, 1e-9);
    assertAlmostEquals(Math.log1p(low), 0.2 - 0.9925 / Math.sqrt(3), 1e-4);
    assertAlmostEquals(Math.log1p(high), 0.2 + 0.9925 / Math.sqrt(3), 1e-4);
  });

  it("lies in its interval 99 times in 100", () => {
    for (const processes of [4, 8, 20]) {
      const share = shareOf(
        simulate(0.1, processes),
        ({ low, high }) => low < 0.1 && 0.1 < high,
      );
      assert(share > 0.98 && share < 0.997, `${share} of ${processes}`);
    }
  });

  it("is not moved by one process in which a copy was compiled badly", () => {
    const usual = [-0.02, -0.01, 0, 0, 0.01, 0.01, 0.02];
    assertEquals(changeOf([...usual, 3]), changeOf([...usual, 0.03]));
  });

  it("allows for the luck of a process that gave every sample", () => {
    const steady = [0.05, 0.051, 0.052, 0.051];
    assertEquals(verdictOn(changeOf(steady)), "slower");
    assertEquals(
      verdictOn(changeOf(steady, { isOneProcess: true })),
      "no change",
    );
  });

  it("is slower or faster only if its whole interval is past 2%", () => {
    const verdicts = [[0.021, 0.5], [0.019, 0.5], [-0.5, -0.019], [
      -0.5,
      -0.021,
    ]]
      .map(([low, high]) => verdictOn({ low, high }));
    assertEquals(verdicts, ["slower", "no change", "no change", "faster"]);
  });
});
