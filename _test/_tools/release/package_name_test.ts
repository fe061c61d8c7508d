import { assertEquals, assertThrows } from "@std/assert";
import { inScope } from "../../../_tools/release/package_name.ts";
import { describe, it } from "../../support/bdd.ts";

describe("a scope", () => {
  it("has 2 to 20 letters, digits and single inner hyphens, and may lack its @", () => {
    for (const scope of ["ab", "4u", "a-b-c", "a".repeat(20)]) {
      assertEquals(inScope("@old/name", `@${scope}`), `@${scope}/name`);
      assertEquals(inScope("@old/name", scope), `@${scope}/name`);
    }
  });

  it("is refused, with the rule that it breaks, where JSR would refuse it", () => {
    for (
      const [rule, scopes] of Object.entries({
        "only lowercase": [
          "@Ada",
          "@a_b",
          "@a.b",
          "@a b",
          "@é1",
          "@@ab",
          "@ab/cumi",
          "@ab\n",
        ],
        "2 to 20": ["", "@", "@a", `@${"a".repeat(21)}`],
        "no hyphen": ["@-ab", "@ab-", "--help"],
        "no two hyphens": ["@a--b"],
      })
    ) {
      for (const scope of scopes) {
        const message = `${JSON.stringify(scope)}, expected ${rule}`;
        assertThrows(() => inScope("@old/name", scope), RangeError, message);
      }
    }
  });
});
