import { assert, assertEquals } from "@std/assert";
import { expect } from "@std/expect";
import { runDeno } from "../../_tools/shared/commands.ts";
import { describe, it } from "../support/bdd.ts";
import { textAt } from "./built_manual.ts";

const ENTRY = import.meta.resolve("../../mod.ts");

/** The first cell of each row in each table of parameters. */
function parametersOn(path) {
  return textAt(`api/${path}.html`)
    .match(/<th>Parameter<\/th>.*?<\/table>/gs)
    ?.map((table) => table.match(/(?<=<tr><td><code>)[^<]+/g)) ?? [];
}

/** By function, the parameters of each of its overloads, as Deno reads them. */
function declaredFunctions() {
  const { symbols } = JSON.parse(runDeno("doc", "--json", ENTRY)).nodes[ENTRY];
  return symbols
    .filter(({ declarations }) => declarations[0].kind === "function")
    .map(({ name, declarations }) => [
      name,
      declarations
        .filter(({ def }) => declarations.length === 1 || !def.hasBody)
        .map(({ def }) => def.params),
    ]);
}

const isOptional = (parameter) =>
  !parameter || parameter.optional || parameter.kind === "assign";

describe("a page of the API", () => {
  it("marks a parameter as optional if, and only if, a call can leave it out", () => {
    const functions = declaredFunctions();
    assert(functions.length > 60);
    for (const [name, overloads] of functions) {
      const length = Math.max(...overloads.map(({ length }) => length));
      const expected = Array.from(
        { length },
        (_, i) => overloads.some((parameters) => isOptional(parameters[i])),
      );
      const [shown = []] = parametersOn(`functions/${name}`);
      const marks = shown.filter((cell) => !cell.includes(".")).map((cell) =>
        cell.endsWith("?")
      );
      assertEquals(marks, expected, name);
    }
  });

  it("has one signature, unless the overloads take different inputs", () => {
    const text = textAt("api/functions/generateColorPuzzle.html").replace(
      /<.*?>/g,
      "",
    );
    expect(text).toContain("(day, options?)");
    assertEquals(parametersOn("functions/generateColorPuzzle").length, 1);
    assertEquals(parametersOn("functions/mixPixels").length, 2);
  });

  it("has the options under their parameter, for a method too", () => {
    assertEquals(parametersOn("functions/sample"), [
      ["items", "options?", "options.prng?", "options.weights?"],
    ]);
    expect(parametersOn("classes/WeightedSampler")).toContainEqual([
      "options?",
      "options.prng?",
    ]);
    expect(parametersOn("functions/poissonDistribution")[0]).toContain(
      "options.mean",
    );
  });

  it("names each error, under one heading", () => {
    const html = textAt("api/functions/toRgb.html");
    assertEquals(html.match(/<h2 id="throws/g).length, 1);
    for (const name of ["TypeError", "RangeError", "SyntaxError"]) {
      expect(html).toContain(`<p><strong>${name}.</strong>`);
    }
  });
});
