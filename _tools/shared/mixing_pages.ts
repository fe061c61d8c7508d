// The recipes of docs/mixing.md, served beside the library to a Chromium with a GPU.
import type { Page } from "../extras/playwright.ts";
import { withChromium } from "./chromium.ts";
import { bundle } from "./commands.ts";

/** WebGL 2 and WebGPU in software, so that they run on any machine. */
const SOFTWARE_GPU = [
  "--use-angle=swiftshader",
  "--enable-unsafe-swiftshader",
  "--enable-unsafe-webgpu",
  "--use-webgpu-adapter=swiftshader",
];

type Point = [x: number, y: number];

/** The code of the first block under a heading. */
export function recipeUnder(heading: string): string {
  const section = Deno.readTextFileSync("docs/mixing.md").split(/^#+ /m)
    .find((text) => text.startsWith(heading));
  const block = /^```.*?\n(.*?)^```/ms.exec(section ?? "");
  if (!block) throw new Error(`docs/mixing.md has no code under "${heading}"`);
  return block[1]!;
}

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
        ? [bundle("color/mod.ts"), "text/javascript"]
        : [`<!DOCTYPE html>${html}`, "text/html"];
      return new Response(body, {
        headers: { "content-type": `${type}; charset=utf-8` },
      });
    },
  );
  try {
    return await withChromium(async (browser) => {
      const page = await browser.newPage();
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

/** Drags the brush of the recipe from one point of its canvas to another. */
export async function stroke(
  page: Page,
  color: string,
  from: Point,
  to: Point,
): Promise<void> {
  await page.locator("input").fill(color);
  const { x, y } = (await page.locator("canvas").boundingBox())!;
  await page.mouse.move(x + from[0], y + from[1]);
  await page.mouse.down();
  const length = Math.hypot(to[0] - from[0], to[1] - from[1]);
  await page.mouse.move(x + to[0], y + to[1], { steps: Math.ceil(length / 4) });
  await page.mouse.up();
}
