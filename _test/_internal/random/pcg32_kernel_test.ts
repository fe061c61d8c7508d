import { assert, assertEquals } from "@std/assert";
import { requestKernel } from "../../../_internal/random/pcg32_kernel.ts";
import { BLOCK_WORDS } from "../../../_internal/random/pcg32_kernel_layout.ts";
import { Pcg32, uniformDistribution } from "../../../mod.ts";
import { describe, it } from "../../support/bdd.ts";
import { times, words } from "../../support/common.ts";
import { PlainPcg32 } from "../../support/plain_pcg32.ts";

const uniform = uniformDistribution();

/** Whole blocks, which go straight into the view, and a part of one. */
const LENGTH = 3 * BLOCK_WORDS + 5;
const MARGIN = 3;

/** Checks `fill` against single draws, from the start of a block and from within one. */
function assertFillsView(Values, fill, draw) {
  assert(times(100, requestKernel).at(-1));
  for (const skipped of [0, 1, BLOCK_WORDS + 7]) {
    const [generator, plain] = [new Pcg32(4n, 2n), new PlainPcg32(4n, 2n)];
    assertEquals(words(generator, skipped), words(plain, skipped));
    const whole = new Values(MARGIN + LENGTH + MARGIN).fill(9);
    const expected = whole.slice();
    expected.set(times(LENGTH, () => draw(plain)), MARGIN);
    fill(whole.subarray(MARGIN, -MARGIN), generator);
    assertEquals(whole, expected);
  }
}

describe("the kernel of Pcg32", () => {
  it("fills a view with words, and writes nowhere else", () =>
    assertFillsView(
      Uint32Array,
      (view, generator) => generator.fill(view),
      (plain) => plain.nextUint32(),
    ));

  it("fills a view with numbers in [0, 1), and writes nowhere else", () =>
    assertFillsView(Float64Array, uniform.fill, uniform));
});
