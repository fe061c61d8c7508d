import * as cumi from "../../../mod.ts";
import { color, from, method, palette, times, whole } from "../inputs.ts";

const hex = (r) => cumi.toHex(whole(r)).slice(1);
const codesOf = (text) => Array.from(text, (letter) => letter.charCodeAt(0));

/** A gradient with some grain, in which a few pixels are clear. */
function image(r, width, height) {
  const [start, end] = times(2, () => Object.values(whole(r)));
  return Uint8ClampedArray.from(
    times(width * height, (i) => [
      ...start.map((channel, c) =>
        channel + (end[c] - channel) * (i % width) / width + r.nextInt(-9, 10)
      ),
      r.chance(0.05) ? 0 : 255,
    ]).flat(),
  );
}

const mapped = (dither) => [30, (r) => {
  const width = r.nextInt(1, 40);
  const colors = times(r.nextItem([2, 3, 16, 33, 300]), () => color(r));
  const transparentIndex = r.nextItem([undefined, 0, colors.length]);
  return cumi.mapToPalette(image(r, width, 20), colors, {
    dither,
    width,
    transparentIndex,
  });
}];

/** An .ase file of one swatch, which is named "é". */
function ase(model, values) {
  const floats = new DataView(new ArrayBuffer(4 * values.length));
  values.forEach((value, i) => floats.setFloat32(4 * i, value));
  const block = [
    ...codesOf(`\0\x02\0é\0\0${model}`),
    ...new Uint8Array(floats.buffer),
    0,
    2,
  ];
  const header = codesOf("ASEF\0\x01\0\0\0\0\0\x01\0\x01\0\0\0");
  return Uint8Array.from([...header, block.length, ...block]);
}

export const CASES = {
  "closestColor/entries": from(
    200,
    cumi.closestColor,
    color,
    (r) => palette(r).colors,
    method,
  ),
  "mapToPalette/transparent": mapped(false),
  "mapToPalette/floyd-steinberg": mapped("floyd-steinberg"),
  "mapToPalette/ordered": mapped("ordered"),
  "mapToPalette/many colors": [3, (r, i) => {
    const colors = times([100, 700, 5000][i], () => hex(r));
    return cumi.mapToPalette(r.bytes(4 * 100), colors, {
      dither: "ordered",
      width: 10,
    });
  }],
  "parsePalette/formats": [100, (r) => {
    const hexes = times(3, () => hex(r));
    const rows = times(6, () => r.nextItem(hexes));
    const decimals = rows.map((row) =>
      Object.values(cumi.parseColor(row)).join(" ")
    );
    const files = [
      ["JASC-PAL", "0100", rows.length, ...decimals].join("\r\n"),
      [";paint.net Palette File", ...rows.map((row) => `FF${row}`)].join("\n"),
      JSON.stringify({ name: "Dusk", colors: rows }),
      Uint8Array.from(
        codesOf(rows.map((row) => `${row} Ros\xe9 \x80`).join("\n")),
      ),
      ase("RGB ", times(3, () => r.random())),
      ase("Gray", [r.random()]),
      ase("LAB ", [r.random(), r.nextFloat(-128, 127), r.nextFloat(-128, 127)]),
    ];
    return files.map((file) =>
      cumi.parsePalette(file, { keepRepeats: r.chance(0.5) })
    );
  }],
};
