// Runs every example as a module of its own, in one isolate. `deno test --doc` starts
// an isolate for each, which takes twenty times as long as the examples do.
import { assert } from "@std/assert";
import { format } from "node:util";
import { describe, it } from "../../support/bdd.ts";
import {
  examplesIn,
  LIBRARY,
  MANUAL,
  runExample,
} from "../../support/examples.ts";
import { assertPrints } from "../../support/printed.ts";
import { importTests } from "../import_tests.ts";

async function outputOf(example) {
  const { log } = console;
  const lines = [];
  console.log = (...values) => lines.push(format(...values));
  try {
    await runExample(example);
  } finally {
    console.log = log;
  }
  return lines.join("\n");
}

describe("an example in the manual", () => {
  const examples = examplesIn(MANUAL);
  assert(examples.length > 50, "The examples were not found");
  for (const example of examples) {
    it(`prints what it says, at ${example.place}`, async () =>
      assertPrints(example, await outputOf(example)));
  }
});

/** The signatures of an overloaded function each have a copy of its examples. */
function withoutCopies(examples) {
  return examples.filter((example) =>
    example === examples.find(({ code }) => code === example.code)
  );
}

describe("an example in JSDoc", () => {
  const examples = withoutCopies(examplesIn(LIBRARY));
  assert(examples.length > 50, "The examples were not found");
  for (const example of examples) {
    it(`runs, at ${example.place}`, () => runExample(example));
  }
});

await importTests("_test/docs/*_test.ts");
