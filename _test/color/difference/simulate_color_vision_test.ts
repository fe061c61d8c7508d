import { assert, assertEquals } from "@std/assert";
import * as culori from "culori";
import { deltaE, rgbToLab, simulateColorVision, toHex } from "../../../mod.ts";
import { describe, it } from "../../support/bdd.ts";
import { sampleColors, toCulori } from "../../support/colors.ts";
import { assertClose, assertRefusals, times } from "../../support/common.ts";

const FILTERS = {
  protan: culori.filterDeficiencyProt,
  deutan: culori.filterDeficiencyDeuter,
  tritan: culori.filterDeficiencyTrit,
};

/**
 * culori has the matrices at whole tenths only, and applies them to encoded sRGB.
 * The model is for linear light, so that is what its filters are handed.
 */
function byCulori(color, type, tenthsAndWeights) {
  const light = culori.lrgb(culori.clampRgb(toCulori(color)));
  const mixed = { mode: "lrgb", r: 0, g: 0, b: 0 };
  for (const [tenths, weight] of tenthsAndWeights) {
    const seen = FILTERS[type](tenths / 10)({ ...light, mode: "rgb" });
    for (const channel of "rgb") mixed[channel] += weight * seen[channel];
  }
  const { r, g, b } = culori.clampRgb(culori.rgb(mixed));
  return { r: r * 255, g: g * 255, b: b * 255 };
}

describe("simulateColorVision", () => {
  const colors = sampleColors(150);

  for (const type of Object.keys(FILTERS)) {
    it(`agrees with culori for ${type}, at and between the published severities`, () => {
      for (let tenths = 0; tenths <= 10; tenths++) {
        for (const share of tenths < 10 ? [0, 0.3] : [0]) {
          const severity = (tenths + share) / 10;
          for (const color of colors) {
            assertClose(
              simulateColorVision(color, { type, severity }),
              byCulori(color, type, [[tenths, 1 - share], [tenths + 1, share]]),
              0.505,
            );
          }
        }
      }
    });

    it(`leaves grays alone for ${type}, and every color at severity 0`, () => {
      for (const gray of times(256, (v) => ({ r: v, g: v, b: v }))) {
        assertEquals(simulateColorVision(gray, { type }), gray);
      }
      for (const hex of colors.map(toHex)) {
        assertEquals(
          toHex(simulateColorVision(hex, { type, severity: 0 })),
          hex,
        );
      }
    });
  }

  it("gives whole channels, for any kind of color, as a deuteranope by default", () => {
    const expected = simulateColorVision("#d62728", {
      type: "deutan",
      severity: 1,
    });
    assert(Object.values(expected).every(Number.isInteger));
    assertEquals(
      simulateColorVision(rgbToLab({ r: 214, g: 39, b: 40 })),
      expected,
    );
  });

  it("brings red and green together for protan and deutan only", () => {
    const apart = (type) =>
      deltaE(
        simulateColorVision("#c05050", { type }),
        simulateColorVision("#508050", { type }),
      );
    assert(
      apart("protan") < 15 && apart("deutan") < 15 && apart("tritan") > 45,
    );
  });

  it("refuses mistaken options", () => {
    const withOptions = (options) => () => simulateColorVision("red", options);
    assertRefusals([
      [
        withOptions({ type: "protanopia" }),
        RangeError,
        "protan, deutan, tritan",
      ],
      [withOptions({ severity: 50 }), RangeError, "from 0 to 1"],
      [withOptions({ severity: -0.01 }), RangeError, "from 0 to 1"],
      [withOptions({ severity: "1" }), TypeError, "severity"],
      [withOptions({ Type: "tritan" }), TypeError, '"type"'],
      [withOptions("tritan"), TypeError, 'options is "tritan"'],
    ]);
  });
});
