import { assertEquals, assertThrows } from "@std/assert";
import * as pcg32Layout from "../../../_internal/random/pcg32_kernel_layout.ts";
import {
  checkLayout,
  fillPlaceholders,
} from "../../../_tools/generate/kernel_layout.ts";
import * as byteLayout from "../../../color/mix/kernels/_byte_kernel_layout.ts";
import * as floatLayout from "../../../color/mix/kernels/_float_kernel_layout.ts";
import { describe, it } from "../../support/bdd.ts";

describe("fillPlaceholders", () => {
  const layout = { ROWS_AT: 100, ROW_BYTES: 16, HALF: 0.5, regionSizes() {} };
  const fill = (source) => fillPlaceholders("a.wat", source, layout);

  it("puts in the value of each name", () => {
    assertEquals(
      fill("(i32.load offset={ROWS_AT}\n  (i32.const {ROW_BYTES})) {ROWS_AT}"),
      "(i32.load offset=100\n  (i32.const 16)) 100",
    );
  });

  it("multiplies before it adds and subtracts", () => {
    assertEquals(fill("{ROWS_AT + 2 * ROW_BYTES}"), "132");
    assertEquals(fill("{ROWS_AT - 2 * ROW_BYTES * 3 + 1}"), "5");
    assertEquals(fill("{ ROWS_AT-4-ROW_BYTES }"), "80");
  });

  it("leaves comments alone", () => {
    assertEquals(fill("{ROWS_AT} ;; {r} offset=4"), "100 ;; {r} offset=4");
  });

  it("refuses a name that is no whole number of the layout, with its line", () => {
    for (const name of ["ROW_AT", "HALF", "regionSizes", "toString", "0x10"]) {
      assertThrows(
        () => fill(`(module\n  (i32.const {1 + ${name}}))`),
        ReferenceError,
        `a.wat:2: the layout has no whole number ${name}`,
      );
    }
  });

  it("refuses any other arithmetic", () => {
    for (const sum of ["", "ROWS_AT / 2", "2 * (1 + 1)", "1 +", "1 2", "1.5"]) {
      assertThrows(() => fill(`{${sum}}`), SyntaxError, `a.wat:1: {${sum}}`);
    }
  });

  it("refuses an offset without a name", () => {
    assertThrows(
      () => fill("(i32.load offset=100 (local.get $at))"),
      SyntaxError,
      "a.wat:1: offset=100 needs a name",
    );
  });
});

describe("checkLayout", () => {
  const check = (numbers, sizes) =>
    checkLayout("a.ts", { ...numbers, regionSizes: () => sizes });

  it("takes regions in any order, with or without gaps, up to the end of the page", () => {
    check(
      { A_AT: 0, B_AT: 8, C_AT: 65_530, ROW_BYTES: 3 },
      { C_AT: 6, A_AT: 8, B_AT: 4 },
    );
  });

  it("takes a second name for a region", () => {
    check({ A_AT: 8, REUSED_AT: 8 }, { A_AT: 4 });
  });

  it("refuses regions that overlap", () => {
    assertThrows(
      () => check({ A_AT: 0, B_AT: 8 }, { B_AT: 4, A_AT: 9 }),
      RangeError,
      "a.ts: A_AT runs to 9, past B_AT at 8",
    );
    assertThrows(
      () => check({ A_AT: 8, B_AT: 8 }, { A_AT: 4, B_AT: 4 }),
      RangeError,
      "past B_AT",
    );
  });

  it("refuses a region that runs past the page", () => {
    assertThrows(
      () => check({ A_AT: 65_530 }, { A_AT: 7 }),
      RangeError,
      "past the end at 65536",
    );
  });

  it("refuses an address without a size, and a size without an address", () => {
    assertThrows(
      () => check({ A_AT: 0, B_AT: 2 }, { A_AT: 4 }),
      RangeError,
      "B_AT has no size",
    );
    assertThrows(() => check({}, { A_AT: 4 }), ReferenceError, "A_AT");
  });
});

describe("the library's layouts", () => {
  for (
    const [name, layout] of Object.entries({
      pcg32Layout,
      byteLayout,
      floatLayout,
    })
  ) {
    it(`have no regions that overlap, in ${name}`, () =>
      checkLayout(name, layout));
  }
});
