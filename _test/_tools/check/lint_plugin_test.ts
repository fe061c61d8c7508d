import { assert, assertEquals } from "@std/assert";
import plugin from "../../../_tools/check/lint_plugin.ts";
import { describe, it } from "../../support/bdd.ts";

const findings = (file, code) =>
  Deno.lint.runPlugin(plugin, file, code).map(({ id }) => id);

describe("the lint plugin", () => {
  it("keeps unportable code out of the library, and only there", () => {
    for (
      const code of [
        ..."pow cbrt exp log sin atan2 hypot random".split(" ").map((name) =>
          `Math.${name}(1)`
        ),
        "x ** 2",
        "x **= 2",
        'Math["pow"](1, 2)',
        "Math[name](1)",
        "const { exp } = Math",
        "globalThis.Math.exp(1)",
        "a.localeCompare(b)",
        "a.toLocaleString()",
        "Deno.cwd()",
      ]
    ) {
      for (const file of ["lcg.ts", "color/a.ts"]) {
        assert(findings(file, code).includes("cumi/portable"), code);
      }
      assertEquals(findings("_test/a.ts", code), []);
    }
    assertEquals(
      findings("lcg.ts", "Math.sqrt(Math.imul(1, 2)); 2n ** 64n"),
      [],
    );
  });

  it("keeps out the built-ins that Hermes or QuickJS get wrong", () => {
    for (
      const code of [
        "Uint16Array.from(inks.keys())",
        "Uint8ClampedArray.from(anything)",
        "new Float64Array(map.values())",
        "new Int32Array(new Set(list))",
        "BigInt.asUintN(64, value)",
      ]
    ) {
      assertEquals(findings("lcg.ts", code), ["cumi/sound-builtins"], code);
      assertEquals(findings("_test/a.ts", code), []);
    }
    const sound = `Array.from(inks.keys()); new Uint16Array([...inks.keys()]);
      new Uint8Array(Object.values(color)); new Uint8Array(); Uint16Array.of(1)`;
    assertEquals(findings("lcg.ts", sound), []);
  });

  it("keeps the console out of the library", () => {
    for (const code of ["console.log(1)", "globalThis.console?.warn(1)"]) {
      assert(findings("color/a.ts", code).includes("cumi/quiet"), code);
      assertEquals(findings("example/a.ts", code), []);
    }
  });

  it("keeps #private names out of the library", () => {
    for (const code of ["class A { #a = 1 }", "class A { #a() {} }"]) {
      assertEquals(findings("lcg.ts", code), ["cumi/no-private-names"]);
      assertEquals(findings("example/a.ts", code), []);
    }
  });

  it("keeps imports pointing one way", () => {
    for (
      const [file, from] of [
        ["color/a.ts", "../lcg.ts"],
        ["shuffle.ts", "./color/mod.ts"],
        ["_internal/a.ts", "../lcg.ts"],
        ["puzzle/a.ts", "../example/a.ts"],
        ["lcg.ts", "node:fs"],
        ["puzzle/day/a.ts", "../../color/mod.ts"],
        ["puzzle/history/a.ts", "../_color.ts"],
        ["puzzle/history/a.ts", "../recipe/types.ts"],
        ["puzzle/share/a.ts", "../../color/types.ts"],
        ["puzzle/share/a.ts", "../../mod.ts"],
        ["puzzle/day/a.ts", "../history/types.ts"],
        ["puzzle/recipe/a.ts", "../schedule/_rules.ts"],
        ["puzzle/recipe/a.ts", "../../color/space/_channel.ts"],
        ["puzzle/unlisted/a.ts", "../day/days.ts"],
      ]
    ) {
      assertEquals(findings(file, `import "${from}"`), ["cumi/layers"]);
    }
    assertEquals(
      findings(
        "puzzle/recipe/a.ts",
        'import "../../color/mod.ts"; import "../_color.ts"; export * from "../../lcg.ts"',
      ),
      [],
    );
  });

  it("lets a folder of color/ import only the floors below it", () => {
    const floors = ["space", "css", "read", "mix", "palette"];
    floors.forEach((folder, floor) => {
      floors.forEach((other, otherFloor) =>
        assertEquals(
          findings(`color/${folder}/a.ts`, `import "../${other}/b.ts"`),
          otherFloor > floor ? ["cumi/layers"] : [],
          `${folder} imports ${other}`,
        )
      );
    });
    for (
      const [file, from] of [
        ["color/_checks.ts", "./space/lab.ts"],
        ["color/types.ts", "./_checks.ts"],
        ["color/mix/spectral/a.ts", "../../difference/a.ts"],
        ["color/write/a.ts", "../mix/a.ts"],
        ["color/palette/a.ts", "../mod.ts"],
        ["color/palette/a.ts", "../unlisted/a.ts"],
        ["color/unlisted/a.ts", "../space/a.ts"],
      ]
    ) {
      assertEquals(findings(file, `import "${from}"`), ["cumi/layers"], file);
    }
  });
});
