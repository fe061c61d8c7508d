// Paint Shop Pro's .pal: a header, a version, a count, and that many rows of red,
// green and blue. Aseprite may add an alpha.
import {
  decimalRow,
  type Line,
  type PaletteFile,
  refuseFile,
  refuseLine,
} from "./_palette_file.ts";

const HEADER = /^JASC-PAL$/i;
const COMMENT = /^[#;]/;
const ROW = /^(?<r>\d+)\s+(?<g>\d+)\s+(?<b>\d+)(?:\s+(?<alpha>\d+))?$/;

export function isJasc(lines: Line[]): boolean {
  return HEADER.test(lines[0]?.text ?? "");
}

export function readJasc(lines: Line[]): PaletteFile {
  const [, version, countLine, ...rest] = lines.filter(({ text }) =>
    !COMMENT.test(text)
  );
  const cutOff = `is cut off after line ${lines.at(-1)!.number}`;
  if (!version || !countLine) refuseFile(cutOff, "a count of colors");
  if (version.text !== "0100") refuseLine(version, 'the version "0100"');
  if (!/^\d{1,9}$/.test(countLine.text)) {
    refuseLine(countLine, "a count of colors");
  }

  const count = Number(countLine.text);
  const promised = `the ${count} colors that line ${countLine.number} counts`;
  const rows = rest.map((line, i) => {
    if (i === count) refuseLine(line, `only ${promised}`);
    const match = ROW.exec(line.text) ??
      refuseLine(line, "3 whole numbers from 0 to 255, or 4 with an alpha");
    return decimalRow(line, match);
  });
  if (rows.length < count) refuseFile(cutOff, promised);
  return { name: "", rows };
}
