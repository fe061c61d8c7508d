// The spaces of CSS Color 4 that have no public converter. Its figures are used.
import { exp, log } from "../../_internal/math/math.ts";
import type { Rgb } from "../types.ts";
import { decodeRgb, encodeRgb, toLinear } from "./_channel.ts";
import { toLightness } from "./_lab_curve.ts";
import { d50ToRgb } from "./_white_relative.ts";

export type Triple = readonly [number, number, number];

/**
 * Each row sums to 1, so only its first and last entries are listed. Applied to
 * differences from the middle input, it leaves grays exactly neutral.
 */
type Matrix = readonly [Row, Row, Row];
type Row = readonly [first: number, last: number];

// Matrices to and from linear sRGB, with Bradford adaptation where whites differ. Each way
// has its own constant and function, so that a program that only reads ships only one.

const P3_TO_SRGB: Matrix = [
  [1.22494017628056, 0],
  [-0.04205695470968818, 0],
  [-0.01963755459033439, 1.0982736001409665],
];

const SRGB_TO_P3: Matrix = [
  [0.8224619687143621, 0],
  [0.033194198850961636, 0],
  [0.017082630721120033, 0.9105199286149166],
];

const ADOBE_TO_SRGB: Matrix = [[1.3983557439607786, 0], [0, 0], [
  0,
  1.0429289892944733,
]];

const SRGB_TO_ADOBE: Matrix = [[0.7151256068556245, 0], [0, 0], [
  0,
  0.9588380515498817,
]];

const PROPHOTO_TO_SRGB: Matrix = [
  [2.0343808495169964, -0.30674505958286163],
  [-0.2288257316330504, -0.0029168095570545477],
  [-0.008558828783917356, 1.1618255309219545],
];

const SRGB_TO_PROPHOTO: Matrix = [
  [0.5292769776226115, 0.14056852039889559],
  [0.09836585954044923, 0.028163427552589014],
  [0.016875340921386824, 0.8654652448224925],
];

const BT_2020_TO_SRGB: Matrix = [
  [1.6604910021084354, -0.07284986331988474],
  [-0.12455047452159074, -0.008349422604369515],
  [-0.01815076335490526, 1.118729661362913],
];

const SRGB_TO_BT_2020: Matrix = [
  [0.627403895934699, 0.04331306568741705],
  [0.06909728935823205, 0.011362315566309145],
  [0.016391438875150217, 0.8955952532476241],
];

/** To XYZ divided by D50's. */
const SRGB_TO_D50: Matrix = [
  [0.45221165824248055, 0.14837608781458556],
  [0.22249317711056518, 0.060619809794952365],
  [0.016875340921386824, 0.8654652448224925],
];

// D50, from its chromaticity.
const D50_X = 3457 / 3585;
const D50_Z = 2958 / 3585;

/** A power, mirrored below zero. */
function signedPower(base: number, exponent: number): number {
  return Math.sign(base) * exp(exponent * log(Math.abs(base)));
}

function mapTriple(
  [x, y, z]: Triple,
  change: (value: number) => number,
): Triple {
  return [change(x), change(y), change(z)];
}

function multiply(matrix: Matrix, [x, y, z]: Triple): Triple {
  return [
    applyRow(matrix[0], x, y, z),
    applyRow(matrix[1], x, y, z),
    applyRow(matrix[2], x, y, z),
  ];
}

function applyRow(row: Row, x: number, y: number, z: number): number {
  return y + row[0] * (x - y) + row[1] * (z - y);
}

export function lightOf({ r, g, b }: Rgb): Triple {
  return mapTriple([r, g, b], toLinear);
}

function encodeIn(toSrgb: Matrix, light: Triple): Rgb {
  const srgb = multiply(toSrgb, light);
  return encodeRgb(srgb[0], srgb[1], srgb[2]);
}

export function linearP3ToRgb(light: Triple): Rgb {
  return encodeIn(P3_TO_SRGB, light);
}

export function rgbToLinearP3(color: Rgb): Triple {
  return multiply(SRGB_TO_P3, lightOf(color));
}

export function p3ToRgb([r, g, b]: Triple): Rgb {
  const light = decodeRgb({ r: 255 * r, g: 255 * g, b: 255 * b });
  return linearP3ToRgb([light[0]!, light[1]!, light[2]!]);
}

export function rgbToP3(color: Rgb): Triple {
  const { r, g, b } = encodeRgb(...rgbToLinearP3(color));
  return [r / 255, g / 255, b / 255];
}

export function a98ToRgb(channels: Triple): Rgb {
  const light = mapTriple(
    channels,
    (channel) => signedPower(channel, 563 / 256),
  );
  return encodeIn(ADOBE_TO_SRGB, light);
}

export function rgbToA98(color: Rgb): Triple {
  const lights = multiply(SRGB_TO_ADOBE, lightOf(color));
  return mapTriple(lights, (light) => signedPower(light, 256 / 563));
}

export function prophotoToRgb(channels: Triple): Rgb {
  const decode = (channel: number): number =>
    Math.abs(channel) <= 1 / 32 ? channel / 16 : signedPower(channel, 1.8);
  return encodeIn(PROPHOTO_TO_SRGB, mapTriple(channels, decode));
}

export function rgbToProphoto(color: Rgb): Triple {
  const encode = (light: number): number =>
    Math.abs(light) < 1 / 512 ? light * 16 : signedPower(light, 1 / 1.8);
  return mapTriple(multiply(SRGB_TO_PROPHOTO, lightOf(color)), encode);
}

/** With the display curve of BT.1886, which CSS now prescribes. */
export function rec2020ToRgb(channels: Triple): Rgb {
  const light = mapTriple(channels, (channel) => signedPower(channel, 2.4));
  return encodeIn(BT_2020_TO_SRGB, light);
}

export function rgbToRec2020(color: Rgb): Triple {
  const lights = multiply(SRGB_TO_BT_2020, lightOf(color));
  return mapTriple(lights, (light) => signedPower(light, 1 / 2.4));
}

/** Rec. 2020 with the camera curve of BT.2020, which CSS had first and culori has. */
export function cameraRec2020ToRgb(channels: Triple): Rgb {
  const offset = 0.09929682680944;
  const light = mapTriple(channels, (channel) => {
    if (Math.abs(channel) < 4.5 * 0.018053968510807) return channel / 4.5;
    const base = (channel + Math.sign(channel) * offset) / (1 + offset);
    return signedPower(base, 1 / 0.45);
  });
  return encodeIn(BT_2020_TO_SRGB, light);
}

export function xyzD50ToRgb([x, y, z]: Triple): Rgb {
  return d50ToRgb(x / D50_X, y, z / D50_Z);
}

export function rgbToXyzD50(color: Rgb): Triple {
  const [x, y, z] = multiply(SRGB_TO_D50, lightOf(color));
  return [x * D50_X, y, z * D50_Z];
}

export function rgbToLabD50(color: Rgb): { l: number; a: number; b: number } {
  const shares = multiply(SRGB_TO_D50, lightOf(color));
  const [x, l, z] = mapTriple(shares, toLightness);
  return { l, a: (x - l) * (500 / 116), b: (l - z) * (200 / 116) };
}
