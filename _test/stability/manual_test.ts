import { assertEquals, assertThrows } from "@std/assert";
import { globSync } from "node:fs";
import { describe, it } from "../support/bdd.ts";
import { MANUAL } from "../support/examples.ts";
import { assertPrints } from "../support/printed.ts";

describe("the manual", () => {
  it("has no JavaScript that the tests would pass over", () => {
    const fences = globSync(MANUAL).flatMap((page) =>
      Deno.readTextFileSync(page).match(/(?<=^ *```)(js|ts|javas|types).*/gm) ??
        []
    );
    // The one block of TypeScript is game.md's settings.ts, which the starter's tests try.
    const others = fences.filter((fence) =>
      !["js", "jsx", "json"].includes(fence)
    );
    assertEquals(others, ["ts ignore"]);
  });
});

describe("the check of an example's result", () => {
  const check = (code, printed) => assertPrints({ code, place: "x" }, printed);

  it("takes Node's and Deno's ways to print, and passes over explanations", () => {
    const code =
      '// Why.\nf(); // ["a", { b: 1 }]\n\n// Why.\ng();\n// [1, …]\n// 2';
    check(code, "[ 'a', { b: 1 } ]\n[\n  1, 7,\n  ... 9 more items\n]\n2");
    check(code, '[\n  "a",\n  { b: 1 },\n]\n[ 1, 7 ]\n2');
  });

  it("refuses another value, a line too many or too few, and no result", () => {
    for (
      const [code, printed] of [
        ["f(); // 1.5", "125"],
        ["f(); // 1 23", "12 3"],
        ["f(); // 1", "1\n2"],
        ["f(); // 1\ng(); // 2", "1"],
        ["f(); // [1, …]", "[ 2, 1 ]"],
        ["f(); // [1, …]", "[ 1, 2 ]\n[ 3 ]"],
        ["f();", ""],
        ["// game.js\nf();", "1"],
      ]
    ) assertThrows(() => check(code, printed), Error, "x ");
  });
});
