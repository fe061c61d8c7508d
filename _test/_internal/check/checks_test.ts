import { assertEquals, assertThrows } from "@std/assert";
import { sample, seededRandom, shuffle } from "../../../mod.ts";
import { describe, it } from "../../support/bdd.ts";

describe("text as a list", () => {
  const ADVICE =
    "Array.from(new Intl.Segmenter().segment(text), (s) => s.segment)";
  const TORN = ["🇯🇵🇫🇷", "a🎲", "\ud800"];

  it("is refused where indexing would cut an emoji in two, with advice that works", () => {
    for (const text of TORN) {
      assertThrows(() => sample(text), TypeError, "Intl.Segmenter");
      assertThrows(
        () => seededRandom(1).nextItem(text),
        TypeError,
        "Segmenter",
      );
      assertThrows(() => shuffle(text), TypeError, ADVICE);
      const letters = new Function("text", `return ${ADVICE}`)(text);
      assertEquals(letters.join(""), text);
      assertEquals(shuffle(letters).sort(), letters.sort());
    }
  });

  it("is otherwise a list of code units, which may be marks", () => {
    for (
      const text of [
        "crème",
        "色見本",
        "한글",
        "ｆｕｌｌ",
        "a b\n",
        "\u0300\u0301",
      ]
    ) {
      assertEquals(shuffle(text).sort(), [...text].sort());
    }
  });
});
