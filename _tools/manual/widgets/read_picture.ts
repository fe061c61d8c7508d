// A reader's picture, at a size that suits the page.
import { element } from "./dom.ts";

export interface SizedPicture {
  image: ImageData;
  /** How many pixels of the page each of its own takes, across. */
  zoom: number;
  /** What was done to its size, if anything. */
  note: string;
}

const MAX_HEIGHT = 600;

function sizeOf({ width, height }: ImageData | ImageBitmap): string {
  return `${width} × ${height}`;
}

function pixelsOf(bitmap: ImageBitmap, scale: number): ImageData {
  const width = Math.round(scale * bitmap.width) || 1;
  const height = Math.round(scale * bitmap.height) || 1;
  const context = element("canvas", { width, height }).getContext("2d")!;
  context.imageSmoothingQuality = "high";
  context.drawImage(bitmap, 0, 0, width, height);
  return context.getImageData(0, 0, width, height);
}

/**
 * A large picture is shrunk before it is dithered, because a browser that scales a
 * pattern darkens it. A small one keeps its pixels, and is shown a whole number of
 * times as large, so that they stay square.
 */
export async function readPicture(
  file: File,
  maxWidth: number,
): Promise<SizedPicture> {
  const bitmap = await createImageBitmap(file);
  const room = Math.min(maxWidth / bitmap.width, MAX_HEIGHT / bitmap.height);
  const image = pixelsOf(bitmap, Math.min(1, room));
  const zoom = Math.max(1, Math.floor(room));
  const original = `${file.name} is ${sizeOf(bitmap)} pixels`;
  let note = "";
  if (room < 1) {
    note = `${original}. It was shrunk to ${
      sizeOf(image)
    } to fit, and is saved at that size.`;
  } else if (zoom > 1) {
    note =
      `${original}. It is shown ${zoom} times as large, and is saved at its own size.`;
  }
  return { image, zoom, note };
}
