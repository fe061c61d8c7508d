// The estimate on small texts. large_import_slow_test.ts tries the limits themselves.
import { assert, assertEquals } from "@std/assert";
import fc from "fast-check";
import { measureJson } from "../../../puzzle/history/_json_memory.ts";
import { describe, it } from "../../support/bdd.ts";
import { times } from "../../support/common.ts";
import { holds } from "../../support/holds.ts";

function measure(text) {
  const used = { containers: 0, bytes: 0 };
  measureJson(text, {
    shapes: new Set(),
    countContainer: () => used.containers++,
    use: (bytes) => used.bytes += bytes,
  });
  return used;
}

const bytesOf = (text) => measure(text).bytes;
const objectOf = (keys) => `{${keys.map((key) => `"${key}":null`)}}`;
const names = (count) => times(count, (i) => `a${i}`);

/** What a text adds to the estimate when it comes after another. */
const bytesAfter = (earlier, text) =>
  bytesOf(earlier + text) - bytesOf(earlier);

function containersIn(value) {
  if (typeof value !== "object" || value === null) return 0;
  return Object.values(value).reduce(
    (sum, each) => sum + containersIn(each),
    1,
  );
}

describe("the estimate of a JSON text's memory", () => {
  it("counts the arrays and objects that parsing makes", () =>
    holds(fc.property(fc.json(), (text) => {
      assertEquals(measure(text).containers, containersIn(JSON.parse(text)));
    })));

  it("sees no structure inside a string", () => {
    const unit = fc.constantFrom(...'[]{},:"\\1e🎨');
    holds(fc.property(fc.string({ unit }), (text) => {
      assertEquals(measure(JSON.stringify([[text], []])), measure('[[""],[]]'));
    }));
  });

  it("is the same after a string that ends in a comma", () =>
    assertEquals(bytesOf('[",",[]]'), bytesOf('["a",[]]')));

  it("stops at a colon with no key, where parsing stops too", () => {
    for (const start of ["{:", '{"a"::']) {
      assertEquals(measure(`${start}[],{}`), measure("{"));
    }
  });

  it("ends, with a number, for text that is not JSON", () => {
    const unit = fc.constantFrom(...'[]{},:"\\1e');
    holds(fc.property(fc.string({ unit }), (text) => {
      assert(Number.isFinite(bytesOf(text)));
    }));
  });

  it("is higher for each kind of value that takes more", () => {
    for (
      const [less, more] of [
        ["0", "[]"],
        ["[0]", "[0,0]"],
        ["[10,1,10]", "[10,10,10]"],
        ['["a",0]', "[-0,0]"],
        ["1020", "1e20"],
        ["1020", "1E+20"],
        ['"a"', '"\ud800"'],
        ["{}", objectOf(["a"])],
        ["{}", objectOf([0])],
        [objectOf([1]), objectOf([34])],
        // Far apart, indexes go in a table and not in a list.
        [objectOf([1_000_000]), objectOf([34])],
      ]
    ) assert(bytesOf(less) < bytesOf(more), `${less} against ${more}`);
    assertEquals(bytesOf("[true,false,1]"), bytesOf("[null,null,1]"));
  });

  it("is at least a word for each place of a list, and three for each entry of a table", () => {
    const extra = (keys) => {
      const text = objectOf(keys);
      return bytesAfter(text, text) - bytesOf(`[${keys.map(() => "null")}]`);
    };
    assert(extra([34, 0]) >= 8 * 35);
    assert(extra(times(128, (i) => 1000 * i)) >= 24 * 1.5 * 128);
    assert(extra(names(128)) >= 24 * 1.5 * 128);
    assertEquals(extra(names(127)), 0);
  });

  it("takes a key for an index as JavaScript does, however it is spelled", () => {
    for (const key of ["a1", "1a", "01", "\\u00301", "12345678901"]) {
      assertEquals(bytesOf(objectOf([key])), bytesOf(objectOf(["a"])), key);
    }
    assertEquals(bytesOf(objectOf(["\\u00334"])), bytesOf(objectOf([34])));
    assertEquals(bytesOf(objectOf([1001])), bytesOf(objectOf([1111])));
  });

  it("counts a list of names once, for the first thousand lists", () => {
    const object = objectOf(["a", "bc"]);
    assert(bytesAfter(object, object) < bytesOf(object));
    for (const keys of [["ab", "c"], ["bc", "a"]]) {
      assertEquals(bytesAfter(object, objectOf(keys)), bytesOf(object));
    }
    const isSharedAfter = (count) => {
      const others = names(count).map((name) => objectOf([name])).join("");
      return bytesAfter(others + object, object) < bytesOf(object);
    };
    assertEquals([999, 1000].map(isSharedAfter), [true, false]);
  });

  it("gives a key to its own object, around any array", () =>
    assertEquals(
      bytesAfter('{"a":0,"b":0}', '{"a":[],"b":0}'),
      bytesAfter('{"a":0,"b":0}', '{"a":0,"b":0}') + bytesOf("[]"),
    ));
});
