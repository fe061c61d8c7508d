import { deltaE2000, type Rgb, rgbToLab, rgbToOklab } from "../../mod.ts";
import { type Group, register } from "../support/group.ts";
import { ifInstalled } from "../support/peers.ts";
import { fractionalColors, randomColors } from "../support/random_colors.ts";

const peers = await ifInstalled(() => import("./color_peers.ts"));

const N = 1024;

function toLab(channels: string, colors: Rgb[]): Group {
  return {
    name: `RGB to Lab, ${channels} channels`,
    batch: N,
    cumi() {
      let sum = 0;
      for (let i = 0; i < N; i++) {
        const { l, a, b } = rgbToLab(colors[i]!);
        sum += l + a + b;
      }
      return sum;
    },
    peers: peers?.toLab(colors),
  };
}

function toOklab(channels: string, colors: Rgb[]): Group {
  return {
    name: `RGB to Oklab, ${channels} channels`,
    batch: N,
    cumi() {
      let sum = 0;
      for (let i = 0; i < N; i++) {
        const { l, a, b } = rgbToOklab(colors[i]!);
        sum += l + a + b;
      }
      return sum;
    },
    peers: peers?.toOklab(colors),
  };
}

const labs = randomColors("colors", N + 1).map(rgbToLab);

const difference: Group = {
  name: "ΔE2000 on Lab",
  batch: N,
  cumi() {
    let sum = 0;
    for (let i = 0; i < N; i++) sum += deltaE2000(labs[i]!, labs[i + 1]!);
    return sum;
  },
  peers: peers?.difference(labs),
};

const whole = randomColors("colors", N);
const fractional = fractionalColors("colors", N);

export const groups = [
  toLab("whole", whole),
  toLab("fractional", fractional),
  toOklab("whole", whole),
  toOklab("fractional", fractional),
  difference,
];

register(groups);
