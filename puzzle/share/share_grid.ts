import { checkArray } from "../../_internal/check/check_array.ts";
import {
  checkInteger,
  checkText,
  lookUp,
} from "../../_internal/check/checks.ts";
import { refuse } from "../../_internal/check/errors.ts";
import { type OptionKeys, optionsOf } from "../../_internal/check/options.ts";

/**
 * Options for {@linkcode shareGrid}.
 *
 * @category Sharing
 */
export interface ShareGridOptions {
  /** The game's name, for the first line. */
  title?: string;
  /** The puzzle's number, shown like `#51`. */
  number?: number;
  /** How it went, like `"3/6"`, for the end of the first line. */
  result?: string;
  /** A link, for the last line. */
  url?: string;
  /**
   * What stands for each mark. With `"squares"`, the default, the marks `"hit"`,
   * `"near"` and `"miss"` are 🟩🟨⬜. With `"shapes"` they are 🟦🔶⚪, which can be told
   * apart without color vision. For other marks give an object, or an array if they are
   * numbers.
   */
  symbols?:
    | "squares"
    | "shapes"
    | Readonly<Record<string, string>>
    | readonly string[];
}

const KEYS: OptionKeys<ShareGridOptions> = {
  title: {},
  number: {},
  result: {},
  url: {},
  symbols: {},
};

const SYMBOL_SETS = {
  squares: { hit: "🟩", near: "🟨", miss: "⬜" },
  shapes: { hit: "🟦", near: "🔶", miss: "⚪" },
};

// `deno task generate` copies this comment from the unmarked signature. Edit that one.
/**
 * Writes rows of marks as text to share, under a heading and above a link.
 *
 * @example A word in two guesses
 * ```ts
 * import { shareGrid } from "@scope/cumi/puzzle";
 * import { assertEquals } from "@std/assert";
 *
 * const rows = [["miss", "near", "hit"], ["hit", "hit", "hit"]];
 * assertEquals(
 *   shareGrid(rows, { title: "Hues", number: 51, result: "2/6" }),
 *   "Hues #51 2/6\n⬜🟨🟩\n🟩🟩🟩",
 * );
 * ```
 *
 * @param rows The marks of each guess. Rows may differ in length.
 * @throws {RangeError} If a mark has no symbol, `symbols` is an unknown name, or
 * `number` is not whole.
 * @throws {TypeError} If `rows` is not an array of arrays, an option has the wrong
 * type, or an option's name looks misspelled.
 * @category Sharing
 */
export function shareGrid(
  rows: readonly (readonly (string | number | boolean)[])[],
): string;
/**
 * Writes rows of marks as text to share, under a heading and above a link.
 *
 * @example A word in two guesses
 * ```ts
 * import { shareGrid } from "@scope/cumi/puzzle";
 * import { assertEquals } from "@std/assert";
 *
 * const rows = [["miss", "near", "hit"], ["hit", "hit", "hit"]];
 * assertEquals(
 *   shareGrid(rows, { title: "Hues", number: 51, result: "2/6" }),
 *   "Hues #51 2/6\n⬜🟨🟩\n🟩🟩🟩",
 * );
 * ```
 *
 * @param rows The marks of each guess. Rows may differ in length.
 * @param options The heading, the link, and the symbol for each mark.
 * @throws {RangeError} If a mark has no symbol, `symbols` is an unknown name, or
 * `number` is not whole.
 * @throws {TypeError} If `rows` is not an array of arrays, an option has the wrong
 * type, or an option's name looks misspelled.
 * @category Sharing
 */
export function shareGrid(
  rows: readonly (readonly (string | number | boolean)[])[],
  options?: ShareGridOptions,
): string;
export function shareGrid(
  rows: readonly (readonly (string | number | boolean)[])[],
  options?: ShareGridOptions,
): string {
  const { title = "", number, result = "", url = "", symbols = "squares" } =
    optionsOf("share", options, KEYS);
  for (const [name, text] of Object.entries({ title, result, url })) {
    checkText("share", name, text);
  }
  if (number !== undefined) checkInteger("share", "number", number);
  const table = tableOf(symbols);
  const symbolOf = (mark: unknown): string =>
    lookUp("share", "a mark", String(mark), table);

  const heading = [title, number === undefined ? "" : `#${number}`, result]
    .filter((part) => part !== "").join(" ");
  checkArray("share", "rows", rows);
  // Unlike `map`, `Array.from` visits a hole, which is then refused.
  const lines = Array.from(rows, (row) => {
    checkArray("share", "a row", row);
    return Array.from(row, symbolOf).join("");
  });
  if (heading) lines.unshift(heading);
  if (url) lines.push(url);
  return lines.join("\n");
}

function tableOf(
  symbols: NonNullable<ShareGridOptions["symbols"]>,
): Record<string, string> {
  if (typeof symbols === "string") {
    return lookUp("share", "symbols", symbols, SYMBOL_SETS);
  }
  const entries = Object.entries(symbols ?? {});
  if (entries.length === 0) {
    const expected = "a name, or a symbol for each mark";
    refuse("share", "symbols", symbols, expected, TypeError);
  }
  for (const [mark, symbol] of entries) {
    checkText("share", `the symbol for ${mark}`, symbol);
  }
  return Object.fromEntries(entries);
}
