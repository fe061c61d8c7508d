// A picture of the reader's own, dithered in a palette. No file leaves the browser.
import {
  mapToPalette,
  type MapToPaletteOptions,
  parsePalette,
  type Rgb,
  toHex,
} from "../../../mod.ts";
import {
  BLACK_AND_WHITE,
  CORNERS,
  GREENS,
  landscape,
  PICO_8,
  toPixels,
} from "../../shared/dithering.ts";
import { element, labeled, strip } from "./dom.ts";

const PALETTES = new Map([
  ["PICO-8", PICO_8],
  ["Eight pure colors", CORNERS],
  ["Four greens", GREENS],
  ["Black and white", BLACK_AND_WHITE],
]);
const METHODS = ["floyd-steinberg", "ordered", "none"];
/** More would keep the page busy for seconds. */
const MAX_COLORS = 256;
const MAX_HEIGHT = 600;

function choiceOf(names: Iterable<string>): HTMLSelectElement {
  return element("select", {}, ...[...names].map((name) => new Option(name)));
}

/** The picture is shrunk first, because a browser that scales a pattern darkens it. */
async function readPicture(file: File, maxWidth: number): Promise<ImageData> {
  const bitmap = await createImageBitmap(file);
  const scale = Math.min(
    1,
    maxWidth / bitmap.width,
    MAX_HEIGHT / bitmap.height,
  );
  const width = Math.round(scale * bitmap.width) || 1;
  const height = Math.round(scale * bitmap.height) || 1;
  const context = element("canvas", { width, height }).getContext("2d")!;
  context.imageSmoothingQuality = "high";
  context.drawImage(bitmap, 0, 0, width, height);
  return context.getImageData(0, 0, width, height);
}

async function readPalette(file: File): Promise<Rgb[]> {
  const { colors } = parsePalette(await file.arrayBuffer());
  if (colors.length > MAX_COLORS) {
    throw new RangeError(
      `It has ${colors.length} colors, and this page takes up to ${MAX_COLORS}.`,
    );
  }
  return colors.map(({ value }) => value);
}

export function mount(root: HTMLElement): void {
  const palette = choiceOf(PALETTES.keys());
  const method = choiceOf(METHODS);
  const canvas = element("canvas", {
    role: "img",
    ariaLabel: "The dithered picture",
  });
  const colors = element("div");
  const problem = element("p", { className: "error", role: "alert" });
  const save = element(
    "a",
    { download: "dithered.png", href: "#" },
    "Save as PNG",
  );
  save.onclick = () => save.href = canvas.toDataURL();

  const stage = element("div", {}, canvas);
  root.append(stage);
  let image = new ImageData(
    stage.clientWidth,
    Math.round(0.6 * stage.clientWidth),
  );
  image.data.set(landscape(image.width, image.height));

  function draw(): void {
    const { data, width, height } = image;
    const inks = PALETTES.get(palette.value)!;
    const dither = method.value !== "none" &&
      method.value as MapToPaletteOptions["dither"];
    const shown = new ImageData(width, height);
    shown.data.set(toPixels(mapToPalette(data, inks, { dither, width }), inks));
    for (let alpha = 3; alpha < data.length; alpha += 4) {
      shown.data[alpha] = data[alpha]!;
    }
    Object.assign(canvas, { width, height }).getContext("2d")!.putImageData(
      shown,
      0,
      0,
    );
    colors.replaceChildren(strip(inks.map(toHex)));
  }

  function fileInput(
    accept: string,
    read: (file: File) => Promise<void>,
  ): HTMLElement {
    const input = element("input", { type: "file", accept });
    input.onchange = async () => {
      const file = input.files![0];
      if (!file) return;
      try {
        await read(file);
        problem.textContent = "";
        draw();
      } catch (error) {
        problem.textContent = `${file.name} cannot be used. ${
          (error as Error).message
        }`;
      }
    };
    return input;
  }

  const pictureFile = fileInput("image/*", async (file) => {
    image = await readPicture(file, stage.clientWidth);
  });
  const paletteFile = fileInput("", async (file) => {
    PALETTES.set(file.name, await readPalette(file));
    palette.replaceChildren(...choiceOf(PALETTES.keys()).options);
    palette.value = file.name;
  });
  palette.onchange = method.onchange = draw;

  const controls = element(
    "div",
    { className: "controls" },
    labeled("Palette", palette),
    labeled("Dithering", method),
    labeled("Your own picture", pictureFile),
    labeled("Your own palette file", paletteFile),
  );
  root.replaceChildren(controls, problem, stage, colors, save);
  draw();
}
