import { assert, assertEquals } from "@std/assert";
import { Buffer } from "node:buffer";
import {
  flatten,
  isColor,
  parseColor,
  parseCssColor,
  parsePalette,
  RGB_PALETTE,
  toRgb,
} from "../../mod.ts";
import {
  ase,
  gimp,
  group,
  jasc,
  paintNet,
  swatch,
} from "../color/palette/files.ts";
import { describe, it } from "../support/bdd.ts";
import { fuzz } from "../support/fuzz.ts";
import {
  mutatedBytes,
  mutatedJson,
  mutatedText,
} from "../support/mutations.ts";

function assertFinite(color) {
  const { r, g, b, alpha = 1 } = color;
  assert([r, g, b].every(Number.isFinite), JSON.stringify(color));
  assert(alpha >= 0 && alpha <= 1, JSON.stringify(color));
}

describe("mutated CSS", () => {
  const texts = mutatedText([
    "#369",
    "#336699ff",
    "RebeccaPurple",
    "rgb(51, 102, 153)",
    "rgba(20% 40% 60% / 0.5)",
    "hsl(210deg 50% 40%)",
    "hwb(0.6turn 20% none)",
    "lab(41.5 -4.6 -33.5 / 100%)",
    "lch(41.5% 33.8 4.6rad)",
    "oklab(0.5 -0.03 /* blue */ -0.09)",
    "oklch(50% 0.1 250)",
    "color(display-p3 0.25 0.4 5.8e-1)",
    "color(xyz-d50 0.11 0.12 0.24)",
    "color-mix(in oklch longer hue, red 30%, color-mix(in srgb, #00f, white))",
  ]);
  const errors = [SyntaxError, RangeError];

  it("is read or refused by parseCssColor", () =>
    fuzz(texts, { read: parseCssColor, errors, check: assertFinite }));

  it("is read or refused by parseColor, and what it reads is a color", () =>
    fuzz(texts, {
      read: parseColor,
      errors,
      check(color, text) {
        assertFinite(color);
        assert(isColor(text));
      },
    }));
});

describe("a mutated palette file", () => {
  const TEXTS = {
    ".hex": [
      "2c2137\n764462\nedb4a1\n",
      "; Dusk\n#2c2137 Deep plum\n0x764462, #fa0 // warm\n",
    ],
    ".gpl": [
      gimp(
        "Name: Dusk",
        "Columns: 2",
        "# Warm",
        "44 33 55 Plum",
        "118 68 98\tUntitled",
      ),
      gimp("Channels: RGBA", "0 0 0 0 Clear", "44 33 55 255 Plum"),
    ],
    ".pal": [jasc("44 33 55", "118 68 98", "237 180 161 255")],
    ".txt": [
      paintNet(";Palette Name: Dusk", "FF2c2137", "00000000", "FF764462"),
    ],
    ".json": [
      '{ "name": "Dusk", "colors": ["2c2137", "#764462"] }',
      JSON.stringify(RGB_PALETTE),
    ],
  };
  const swatches = ase(
    ...group(
      "Dusk",
      swatch("Plum", "RGB", 0.2, 0.1, 0.2),
      swatch("Ink", "CMYK", 1, 0.5, 0, 0.2),
    ),
    swatch("Fog", "Gray", 0.6),
    swatch("Rust", "LAB", 0.5, 40, 40),
  );

  const reader = {
    read: (file) => parsePalette(file),
    errors: [SyntaxError, RangeError],
    check(palette) {
      const names = palette.colors.map(({ name }) => name);
      assert(names.length > 0);
      assertEquals(new Set(names).size, names.length);
      for (const { value } of palette.colors) {
        assert(
          Object.values(value).every((channel) =>
            channel >= 0 && channel <= 255
          ),
        );
      }
    },
  };

  for (const [format, samples] of Object.entries(TEXTS)) {
    it(`is read or refused, in ${format}`, () =>
      fuzz(mutatedText(samples), reader));
  }

  it("is read or refused, in .json that is still well formed", () => {
    const data = mutatedJson(TEXTS[".json"].map((text) => JSON.parse(text)));
    fuzz(data.map((value) => JSON.stringify(value) ?? ""), reader);
  });

  it("is read or refused, in .ase", () =>
    fuzz(mutatedBytes([swatches]), reader));

  it("is read or refused, as bytes in UTF-8 or UTF-16", () => {
    const files = Object.values(TEXTS).flat().flatMap((text) => [
      Buffer.from(text),
      Buffer.from(`\ufeff${text}`, "utf16le"),
      Buffer.from(text, "utf16le").swap16(),
    ]);
    fuzz(mutatedBytes(files), reader);
  });
});

describe("a mutated design token", () => {
  const tokens = mutatedJson([
    { colorSpace: "srgb", components: [0.2, 0.4, 0.6], hex: "#336699" },
    { colorSpace: "hsl", components: ["none", 0, 40], alpha: 1 },
    { colorSpace: "hwb", components: [210, 20, 40] },
    { colorSpace: "lab", components: [41, -4, -33] },
    { colorSpace: "lch", components: [41, 34, 262] },
    { colorSpace: "oklch", components: [0.5, 0.1, 250], alpha: 0.5 },
    { colorSpace: "rec2020", components: [0.3, 0.4, 0.5] },
    { colorSpace: "xyz-d50", components: [0.11, 0.12, 0.24] },
  ]);
  const errors = [TypeError, RangeError, SyntaxError];

  it("is read or refused by toRgb", () =>
    fuzz(tokens, { read: toRgb, errors, check: assertFinite }));

  it("is read or refused by flatten", () =>
    fuzz(tokens, {
      read: (token) => flatten(token, "white"),
      errors,
      check: assertFinite,
    }));
});
