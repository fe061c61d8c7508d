import { assertEquals, assertThrows } from "@std/assert";
import { MARK, withCopiedHelp } from "../../../_tools/generate/copied_help.ts";
import { describe, it } from "../../support/bdd.ts";

const OPTIONS = " * @param options One line,\n * and another.\n";
const HELP = `/**
 * Reads it.
 *
 * @param value The value.
${OPTIONS} * @throws {TypeError} If it is bad.
 */
`;
const SHORT = "export function read(value: string): Rgb;\n";
const LONG =
  "export function read(\n  value: string,\n  options?: { scale: 1 },\n): Rgb;\n";
const OTHER = "/** Writes it. */\nexport function write(): string {\n}\n";
const STALE = `${MARK}/** Old. */\n`;

describe("copying help", () => {
  it("leaves out the parameters that a signature lacks", () =>
    assertEquals(
      withCopiedHelp(OTHER + STALE + SHORT + HELP + LONG),
      OTHER + MARK + HELP.replace(OPTIONS, "") + SHORT + HELP + LONG,
    ));

  it("takes the comment from before the copy too, and then changes no more", () => {
    const copied = HELP + LONG + MARK + HELP + LONG;
    assertEquals(withCopiedHelp(HELP + LONG + STALE + LONG), copied);
    assertEquals(withCopiedHelp(copied), copied);
  });

  it("needs exactly one comment to copy", () => {
    for (const others of [OTHER, HELP + LONG + HELP + LONG]) {
      assertThrows(
        () => withCopiedHelp(STALE + SHORT + others),
        Error,
        "unmarked signatures with a comment, expected 1",
      );
    }
  });
});
