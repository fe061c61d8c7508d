// What both readers do before they read, and when they fail.
import { checkText } from "../../_internal/check/checks.ts";
import { refuse } from "../../_internal/check/errors.ts";
import { READ_COLOR } from "../_checks.ts";

export const MAX_CSS_LENGTH = 10_000;

/** Without surrounding space, or the semicolon of a copied declaration. */
export function trimmedText(text: string, maxLength: number): string {
  checkText(READ_COLOR, "the text", text);
  if (text.length > maxLength) {
    refuse(READ_COLOR, "the text", text, `at most ${maxLength} characters`);
  }
  const trimmed = text.trim();
  return trimmed.endsWith(";") ? trimmed.slice(0, -1).trimEnd() : trimmed;
}

/** Throws a `SyntaxError`, with advice in place of `expected` where there is any. */
export function refuseText(text: string, expected: string): never {
  const rule = adviceFor(text.trim().toLowerCase()) ?? expected;
  refuse(READ_COLOR, "the text", text, rule, SyntaxError);
}

function adviceFor(text: string): string | undefined {
  if (/\(\s*from\s/.test(text)) return "a color that is not relative";
  if (/^\{[^{}":]+\}$/.test(text)) {
    return "a color, not an alias: pass the $value of the token that it names";
  }
  if (/^0x[\da-f]{6}$/.test(text)) return "CSS: read 0xrrggbb with toRgb()";
  const unread = /\b(var|calc|light-dark)\(/.exec(text)?.[1];
  if (unread) return `a color without ${unread}()`;
  // Theme files keep the arguments alone.
  const bare = /^[\d.]+(?:deg|%)?(?:[\s,]+[\d.]+(%?)){2}/.exec(text);
  if (bare) {
    const names = bare[1] ? "hsl()" : "rgb() or oklch()";
    return `a color function: wrap it in ${names}`;
  }
}
