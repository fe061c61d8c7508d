import { assert, assertEquals } from "@std/assert";
import { describe, it } from "../support/bdd.ts";
import { OVERLOADED, tagsOf } from "../support/signatures.ts";

/** Bytes and floats are mixed by different rules, so each form has its own text. */
const HAS_TWO_TEXTS = "mixPixels";

function withoutParameters({ jsDoc: { doc, tags } }) {
  return { doc, tags: tags.filter(({ kind }) => kind !== "param") };
}

describe("each signature of an overloaded function", () => {
  assert(OVERLOADED.length > 10, "The overloads were not found");
  for (const [name, signatures] of OVERLOADED) {
    it(`has the whole help of ${name}, and its own parameters`, () => {
      for (const signature of signatures) {
        assertEquals(
          tagsOf(signature, "param").map((tag) => tag.name),
          signature.params.map((parameter) => parameter.name),
        );
        if (name === HAS_TWO_TEXTS) {
          assert(tagsOf(signature, "example").length > 0);
        } else {
          assertEquals(
            withoutParameters(signature),
            withoutParameters(signatures[0]),
          );
        }
      }
    });
  }
});
