// The pages of docs/painting.md, served beside the library to a Chromium with a GPU.
import type { Page } from "../extras/playwright.ts";
import { withChromium } from "./chromium.ts";
import { bundle } from "./commands.ts";

/** WebGL 2 and WebGPU in software, so that they run on any machine. */
const SOFTWARE_GPU = [
  "--use-angle=swiftshader",
  "--enable-unsafe-swiftshader",
  "--enable-unsafe-webgpu",
  "--use-webgpu-adapter=swiftshader",
  // Without these two, WebGPU can compute but cannot draw on a canvas.
  "--enable-features=Vulkan",
  "--use-vulkan=swiftshader",
];

type Point = [x: number, y: number];

/** Opens a page that can import `./cumi.js`, and fails if the page throws. */
export async function withPage<T>(
  html: string,
  work: (page: Page) => Promise<T>,
): Promise<T> {
  // WebGPU needs a secure context, which this address is and a blank page is not.
  const server = Deno.serve(
    { hostname: "127.0.0.1", port: 0, onListen() {} },
    ({ url }) => {
      const [body, type] = url.endsWith("/cumi.js")
        ? [bundle("mod.ts"), "text/javascript"]
        : [`<!DOCTYPE html>${html}`, "text/html"];
      return new Response(body, {
        headers: { "content-type": `${type}; charset=utf-8` },
      });
    },
  );
  try {
    return await withChromium(async (browser) => {
      // At this width, the brush's canvas is not scaled.
      const page = await browser.newPage({
        viewport: { width: 616, height: 600 },
      });
      const errors: Error[] = [];
      page.on("pageerror", (error) => errors.push(error));
      await page.goto(`http://127.0.0.1:${server.addr.port}/`);
      const result = await work(page);
      if (errors[0]) throw errors[0];
      return result;
    }, { gpuFlags: SOFTWARE_GPU });
  } finally {
    await server.shutdown();
  }
}

/** Drags the brush from one point of its canvas to another, in a single jump. */
export async function stroke(
  page: Page,
  color: string,
  from: Point,
  to: Point,
): Promise<void> {
  await page.getByLabel("Paint").fill(color);
  const { x, y } = (await page.locator("canvas").boundingBox())!;
  await page.mouse.move(x + from[0], y + from[1]);
  await page.mouse.down();
  await page.mouse.move(x + to[0], y + to[1]);
  await page.mouse.up();
}
