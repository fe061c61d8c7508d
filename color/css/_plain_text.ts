// Short cuts for text as programs write it, which spare it all trimming and patterns.
// They give nothing for any other text, and leave it to the readers' full rules.
import { ALPHA, clampTo, MAX_ARGUMENT, type Parameter } from "./_functions.ts";
import { openingOf } from "./_openings.ts";
import { type ColorAndAlpha, hexDigitOf } from "./_words.ts";

const SPACE = 0x20;
const HASH = 0x23;
const PERCENT = 0x25;
const CLOSE = 0x29;
const COMMA = 0x2c;
const MINUS = 0x2d;
const POINT = 0x2e;
const SLASH = 0x2f;
const ZERO = 0x30;

/** With no more, the digits and their power of ten are exact, and so is `Number`'s result. */
const MAX_DIGITS = 15;

/** In place of a color, or of a position in the text. */
const UNUSUAL = -1;

/** The three coordinates and the alpha that were last read. */
const values = /* @__PURE__ */ new Float64Array(4);

/** Reads `#rrggbb` as 0xrrggbb. Other text gives a negative number. */
export function readPlainHex(text: string): number {
  if (typeof text !== "string" || text.length !== 7) return UNUSUAL;
  if (text.charCodeAt(0) !== HASH) return UNUSUAL;
  let packed = 0;
  // The −1 of a wrong digit sets the sign bit for good.
  for (let i = 1; i < 7; i++) {
    packed = packed << 4 | hexDigitOf(text.charCodeAt(i));
  }
  return packed;
}

/**
 * Reads a function in lower case, like `rgb(1, 2, 3)` or `oklch(62% 0.1 250 / 0.5)`,
 * whose arguments are decimals that need no clamping.
 */
export function readPlainCall(text: string): ColorAndAlpha | undefined {
  if (typeof text !== "string" || text === "") return;
  if (text.charCodeAt(text.length - 1) !== CLOSE) return;
  const opening = openingOf(text);
  if (!opening) return;
  let at = readDecimal(text, opening.text.length, opening.parameters[0], 0);
  if (at === UNUSUAL) return;
  const hasCommas = text.charCodeAt(at) === COMMA;
  if (hasCommas && !opening.text.endsWith("(")) return;

  values[3] = 1;
  let count = 1;
  for (; count < 4 && at < text.length - 1; count++) {
    at = hasCommas ? skipComma(text, at) : skipSpace(text, at, count === 3);
    if (at === UNUSUAL) return;
    const parameter = count < 3 ? opening.parameters[count]! : ALPHA;
    at = readDecimal(text, at, parameter, count);
    if (at === UNUSUAL) return;
  }
  if (count < 3 || at < text.length - 1) return;
  const color = opening.toRgb([values[0]!, values[1]!, values[2]!]);
  return { color, alpha: values[3] };
}

// Each of these gives the position after what it read. The final ")" stops them all.

function skipComma(text: string, at: number): number {
  if (text.charCodeAt(at) !== COMMA) return UNUSUAL;
  return text.charCodeAt(at + 1) === SPACE ? at + 2 : at + 1;
}

function skipSpace(text: string, at: number, isBeforeAlpha: boolean): number {
  if (text.charCodeAt(at) !== SPACE) return UNUSUAL;
  if (!isBeforeAlpha) return at + 1;
  const hasSlash = text.charCodeAt(at + 1) === SLASH &&
    text.charCodeAt(at + 2) === SPACE;
  return hasSlash ? at + 3 : UNUSUAL;
}

/** Writes a number or a percentage to `values[index]`. */
function readDecimal(
  text: string,
  at: number,
  parameter: Parameter,
  index: number,
): number {
  const isNegative = text.charCodeAt(at) === MINUS;
  if (isNegative) at++;
  let digits = 0;
  let count = 0;
  let divisor = 1;
  let code = text.charCodeAt(at);
  for (; isDigit(code); code = text.charCodeAt(++at), count++) {
    digits = 10 * digits + (code - ZERO);
  }
  if (code === POINT) {
    code = text.charCodeAt(++at);
    if (!isDigit(code)) return UNUSUAL;
    for (; isDigit(code); code = text.charCodeAt(++at), count++) {
      digits = 10 * digits + (code - ZERO);
      divisor *= 10;
    }
  }
  const size = digits / divisor;
  if (count === 0 || count > MAX_DIGITS || size > MAX_ARGUMENT) return UNUSUAL;

  let value = isNegative ? -size : size;
  if (code === PERCENT) {
    value = value * (parameter.full ?? NaN) / 100;
    at++;
  }
  values[index] = clampTo(parameter, value);
  return values[index] === value ? at : UNUSUAL;
}

function isDigit(code: number): boolean {
  return code >= ZERO && code <= ZERO + 9;
}
