// GIMP's .gpl: a header, a few fields, and rows of red, green, blue and a name.
import {
  decimalRow,
  type Line,
  type PaletteFile,
  refuseLine,
  type Row,
} from "./_palette_file.ts";

const HEADER = /^GIMP\s+Palette$/i;

// Lospec writes the name in a comment, and "Channels" is Aseprite's extension.
const FIELD = /^(name|#\s*palette name|columns|channels)\s*:(.*)$/is;
const RGB_ROW = /^(?<r>\d+)\s+(?<g>\d+)\s+(?<b>\d+)(?:\s(?<name>.*))?$/s;
const RGBA_ROW =
  /^(?<r>\d+)\s+(?<g>\d+)\s+(?<b>\d+)\s+(?<alpha>\d+)(?:\s(?<name>.*))?$/s;

export function isGimp(lines: Line[]): boolean {
  return HEADER.test(lines[0]?.text ?? "");
}

export function readGimp(lines: Line[]): PaletteFile {
  const file: PaletteFile = { name: "", rows: [] };
  let hasAlpha = false;
  for (const line of lines.slice(1)) {
    const field = FIELD.exec(line.text);
    if (field) {
      const key = field[1]!.toLowerCase();
      const value = field[2]!.trim();
      if (key.endsWith("name")) file.name ||= value;
      if (key === "channels") hasAlpha = value.toUpperCase() === "RGBA";
    } else if (!line.text.startsWith("#")) {
      file.rows.push(readRow(line, hasAlpha));
    }
  }
  return file;
}

function readRow(line: Line, hasAlpha: boolean): Row {
  const match = (hasAlpha ? RGBA_ROW : RGB_ROW).exec(line.text) ??
    refuseLine(
      line,
      `${hasAlpha ? 4 : 3} whole numbers from 0 to 255, then any name`,
    );
  const row = decimalRow(line, match);
  // GIMP and Aseprite write this for a color that has no name.
  return row.name === "Untitled" ? { ...row, name: "" } : row;
}
