// Adobe Swatch Exchange, big-endian throughout. "ASEF", a version and a count of
// blocks come first. A block is a type, a length, and then a swatch or a group's name.
import { refuse, show } from "../../../_internal/check/errors.ts";
import { labToRgbUnder } from "../../space/_lab_curve.ts";
import { d50ToRgb } from "../../space/_white_relative.ts";
import type { Rgb } from "../../types.ts";
import { READ_PALETTE } from "../_checked_palette.ts";
import { type PaletteFile, refuseFile, type Row } from "./_palette_file.ts";

export const ASE_SIGNATURE = "ASEF";

const SWATCH = 0x0001;
const GROUP_START = 0xc001;

/** Writers round, so a value may be this far outside its range. */
const SLACK = 0.01;

/** Reads onward through a part of the file, and never past that part's end. */
class Cursor {
  private readonly view: DataView;
  private readonly end: number;
  at: number;

  constructor(view: DataView, start: number, end: number) {
    this.view = view;
    this.at = start;
    this.end = end;
  }

  get isDone(): boolean {
    return this.at === this.end;
  }

  /** Moves past some bytes, and gives their offset. */
  skip(length: number): number {
    const start = this.at;
    this.at += length;
    if (this.at > this.end) {
      const fault = this.end === this.view.byteLength
        ? "is cut off"
        : "has a block that ends";
      refuseFile(`${fault} at byte ${this.end}`, `${this.at} bytes or more`);
    }
    return start;
  }

  part(length: number): Cursor {
    return new Cursor(this.view, this.skip(length), this.at);
  }

  uint16(): number {
    return this.view.getUint16(this.skip(2));
  }

  uint32(): number {
    return this.view.getUint32(this.skip(4));
  }

  float(min: number, max: number): number {
    const start = this.skip(4);
    const value = this.view.getFloat32(start);
    if (!(value >= min - SLACK && value <= max + SLACK)) {
      const place = `the value at byte ${start}`;
      refuse(READ_PALETTE, place, value, `a number from ${min} to ${max}`);
    }
    return value;
  }

  /** Four letters of ASCII. */
  tag(): string {
    const start = this.skip(4);
    return String.fromCharCode(
      ...[0, 1, 2, 3].map((i) => this.view.getUint8(start + i)),
    );
  }

  /** A length, and that many units of UTF-16, of which the last is mostly 0. */
  name(): string {
    let name = "";
    for (let left = this.uint16(); left > 0; left--) {
      name += String.fromCharCode(this.uint16());
    }
    return name.split("\0", 1)[0]!.trim();
  }
}

export function readAse(bytes: Uint8Array): PaletteFile {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const file = new Cursor(view, ASE_SIGNATURE.length, bytes.length);
  const version = file.uint16();
  const minorVersion = file.uint16();
  // AnyPalette writes its 1 across both numbers.
  if (version !== 1 && !(version === 0 && minorVersion === 1)) {
    refuse(
      READ_PALETTE,
      "the .ase version at byte 4",
      version,
      "1",
      SyntaxError,
    );
  }
  const count = file.uint32();

  const groups: string[] = [];
  const rows: Row[] = [];
  // Blocks past the count are read too, so that no swatch is lost. Padding is not.
  let end = bytes.length;
  while (bytes[end - 1] === 0) end--;
  for (let i = 0; i < count || file.at < end; i++) {
    const type = file.uint16();
    const block = file.part(file.uint32());
    if (type === SWATCH) rows.push(readSwatch(block));
    if (type === GROUP_START) groups.push(block.isDone ? "" : block.name());
  }
  return { name: groups.length === 1 ? groups[0]! : "", rows };
}

function readSwatch(block: Cursor): Row {
  const start = block.at;
  const name = block.name();
  const model = block.tag().trim();
  const value = readColor(block, model.toUpperCase()) ??
    refuse(
      READ_PALETTE,
      `the color model of the swatch ${show(name)} at byte ${start}`,
      model,
      "RGB, CMYK, Lab or gray: convert the swatches to RGB and export them again",
      SyntaxError,
    );
  return { name, value };
}

function readColor(block: Cursor, model: string): Rgb | undefined {
  const channel = (): number => 255 * block.float(0, 1);
  if (model === "RGB") return { r: channel(), g: channel(), b: channel() };
  if (model === "GRAY") {
    const gray = channel();
    return { r: gray, g: gray, b: gray };
  }
  if (model === "CMYK") return readCmyk(block);
  if (model === "LAB") {
    const l = 100 * block.float(0, 1);
    const a = block.float(-128, 128);
    const b = block.float(-128, 128);
    // Adobe's Lab is under D50.
    return labToRgbUnder({ l, a, b }, d50ToRgb);
  }
}

/** The file holds no printer's profile, so this is CSS's rough `device-cmyk()`. */
function readCmyk(block: Cursor): Rgb {
  const ink = (): number => block.float(0, 1);
  const [cyan, magenta, yellow, black] = [ink(), ink(), ink(), ink()];
  const leftBy = (share: number): number =>
    255 * (1 - Math.min(1, share * (1 - black) + black));
  return { r: leftBy(cyan), g: leftBy(magenta), b: leftBy(yellow) };
}
