// The small reader behind `parseColor`. It takes more than CSS does: hex without
// its #, and commas, `none` and percentages in any mixture.
import { ALPHA, type Parameter, readArgument } from "./_functions.ts";
import { openingOf } from "./_openings.ts";
import { readPlainCall } from "./_plain_text.ts";
import { refuseText, trimmedText } from "./_text.ts";
import { type ColorAndAlpha, readHex, readName } from "./_words.ts";

const MAX_LENGTH = 1000;

// Each captures what opens the call, three arguments, and perhaps an alpha.
const WITH_SPACES =
  /^(color\(\s*[a-z][a-z\d-]*\s|[a-z]+\()\s*([^\s,/]+)\s+([^\s,/]+)\s+([^\s,/]+)\s*(?:\/\s*([^\s,/]+)\s*)?\)$/;
const WITH_COMMAS =
  /^([a-z]+\()\s*([^\s,]+)\s*,\s*([^\s,]+)\s*,\s*([^\s,]+)\s*(?:,\s*([^\s,]+)\s*)?\)$/;

/** Reads a color, transparent or not, or throws. */
export function readColorText(text: string): ColorAndAlpha {
  const read = readPlainCall(text) ??
    readLeniently(trimmedText(text, MAX_LENGTH).toLowerCase());
  if (!read) {
    refuseText(
      text,
      "hex, a CSS name or a CSS color function; for other CSS, use parseCssColor()",
    );
  }
  return read;
}

/** Reads text without its surrounding space, in lower case. */
export function readLeniently(text: string): ColorAndAlpha | undefined {
  if (!text.endsWith(")")) return readHex(text) ?? readName(text);
  return readFunction(text);
}

function readFunction(text: string): ColorAndAlpha | undefined {
  const call = WITH_SPACES.exec(text) ?? WITH_COMMAS.exec(text);
  if (!call) return;
  const opening = openingOf(call[1]!.replace(/\(\s*(\S+)\s/, "($1 "));
  if (!opening) return;
  const { parameters, toRgb } = opening;
  const x = readValue(call[2]!, parameters[0]);
  const y = readValue(call[3]!, parameters[1]);
  const z = readValue(call[4]!, parameters[2]);
  const alpha = call[5] === undefined ? 1 : readValue(call[5], ALPHA);
  if ([x, y, z, alpha].some(Number.isNaN)) return;
  return { color: toRgb([x, y, z]), alpha };
}

function readValue(text: string, parameter: Parameter): number {
  return text === "none" ? 0 : readArgument(text, parameter);
}
