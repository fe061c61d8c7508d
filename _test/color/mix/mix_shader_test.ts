// What the text computes is tested on a GPU, in _test/browser/shaders_test.ts.
import { assertEquals } from "@std/assert";
import { expect } from "@std/expect";
import { mixShader } from "../../../mod.ts";
import { describe, it } from "../../support/bdd.ts";
import { assertRefusals } from "../../support/common.ts";

describe("mixShader", () => {
  for (const model of ["paint", "pigment"]) {
    for (const language of ["glsl", "wgsl"]) {
      it(`declares only its own names, for "${model}" in ${language}`, () => {
        const text = mixShader({ model, language });
        expect(text).not.toMatch(/#|@|precision|uniform|NaN|undefined/);
        const names = text.split("\n").filter((line) => /^\w/.test(line))
          .map((line) => /(\w+)(\(| \{)/.exec(line)[1]);
        assertEquals(names.filter((name) => !/^cumi/i.test(name)), []);
        for (
          const name of [
            "cumiMix",
            "CumiSum",
            "cumiEmpty",
            "cumiAdd",
            "cumiColor",
          ]
        ) {
          expect(names).toContain(name);
        }
      });
    }
  }

  it("passes nothing of cumiMix through a struct, which some phones keep in 16 bits", () => {
    const functions = new Map(
      mixShader({ model: "pigment", language: "wgsl" }).split(/^fn /m).slice(1)
        .map((text) => [/\w+/.exec(text)[0], text.split(/^}/m)[0]]),
    );
    const reached = new Set(["cumiMix"]);
    for (const name of reached) {
      expect(functions.get(name)).not.toContain("CumiSum");
      for (const called of functions.get(name).match(/cumi\w+/g)) {
        reached.add(called);
      }
    }
    expect(reached.size).toBeGreaterThan(5);
  });

  it("refuses a missing or unknown model or language", () =>
    assertRefusals([
      [() => mixShader(), RangeError, "model is undefined"],
      [() => mixShader({ model: "paint" }), RangeError, "one of glsl, wgsl"],
      [
        () => mixShader({ model: "rgb", language: "glsl" }),
        RangeError,
        "one of pigment, paint",
      ],
      [
        () => mixShader({ model: "paint", language: "hlsl" }),
        RangeError,
        '"hlsl"',
      ],
      [() => mixShader("glsl"), TypeError, 'options is "glsl"'],
    ]));
});
