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
import { readPicture } from "./read_picture.ts";

const PALETTES = new Map([
  ["PICO-8", PICO_8],
  ["Eight pure colors", CORNERS],
  ["Four greens", GREENS],
  ["Black and white", BLACK_AND_WHITE],
]);
const METHODS = ["floyd-steinberg", "ordered", "none"];
/** More would keep the page busy for seconds. */
const MAX_COLORS = 256;

function choiceOf(names: Iterable<string>): HTMLSelectElement {
  return element("select", {}, ...[...names].map((name) => new Option(name)));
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
  const sizeNote = element("p", { className: "note", role: "status" });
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
    problem.textContent = "";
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
        draw();
      } catch (error) {
        // Or the same file could not be chosen again, once it is mended.
        input.value = "";
        problem.textContent = `${file.name} cannot be used. ${
          (error as Error).message
        }`;
      }
    };
    return input;
  }

  const pictureFile = fileInput("image/*", async (file) => {
    const picture = await readPicture(file, stage.clientWidth);
    image = picture.image;
    canvas.style.width = `${picture.zoom * image.width}px`;
    sizeNote.textContent = picture.note;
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
  root.replaceChildren(controls, problem, sizeNote, stage, colors, save);
  draw();
}
