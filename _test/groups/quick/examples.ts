// Runs every example as a module of its own, in one isolate. `deno test --doc` starts
// an isolate for each, which takes twenty times as long as the examples do.
import { assert } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import {
  examplesIn,
  LIBRARY,
  MANUAL,
  runExample,
} from "../../support/examples.ts";

for (const [name, files] of [["the manual", MANUAL], ["JSDoc", LIBRARY]]) {
  describe(`an example in ${name}`, () => {
    const examples = examplesIn(files);
    assert(examples.length > 50, `The examples in ${name} were not found`);
    for (const example of examples) {
      it(`runs, at ${example.place}`, () => runExample(example));
    }
  });
}
