import { PNG } from "pngjs";

/** What a page or a frame shows at some points of its canvas. */
export async function colorsAt(page, points) {
  const { data, width } = PNG.sync.read(
    await page.locator("canvas").screenshot(),
  );
  return points.map(([x, y]) => {
    const [r, g, b] = data.subarray(4 * (y * width + x));
    return { r, g, b };
  });
}
