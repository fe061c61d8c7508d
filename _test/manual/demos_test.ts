import { assertEquals } from "@std/assert";
import { expect } from "@std/expect";
import { Buffer } from "node:buffer";
import { PNG } from "pngjs";
import { mapToPalette, mixColors, toHex } from "../../mod.ts";
import { paint } from "../../_tools/shared/dithering.ts";
import { describe, it } from "../support/bdd.ts";
import { sees } from "../../example/_test/support/browser.ts";
import { colorsAt } from "../support/canvas.ts";
import { onSite, PHONE } from "./built_manual.ts";

function upload(page, label, name, contents) {
  const file = {
    name,
    mimeType: "application/octet-stream",
    buffer: Buffer.from(contents),
  };
  return page.getByLabel(label).setInputFiles(file);
}

function uploadPicture(page, name, width, height) {
  const data = Buffer.from(
    paint(width, height, (x, y) => [255 * x, 255 * y, 90]),
  );
  return upload(
    page,
    "Your own picture",
    name,
    PNG.sync.write({ width, height, data }),
  );
}

/** The canvas's width in its own pixels, and its size on the page. */
const sizesOn = (page) =>
  page.locator(".dithering canvas").evaluate((
    canvas,
  ) => [canvas.width, canvas.clientWidth, canvas.clientHeight]);

describe("the demo", () => {
  it("of mixing shows the reader's colors in every model", () =>
    onSite("mixing.html", async (page) => {
      await page.getByLabel("First color").fill("#ff0000");
      await page.getByLabel("Second color").fill("#00ffff");
      await page.getByLabel("Share of the second").fill("5");
      assertEquals(
        await page.locator(".mixing samp").allTextContents(),
        ["rgb", "linear", "lab", "oklab", "paint", "pigment"].map((model) =>
          toHex(mixColors(["red", "cyan"], { weights: [3, 1], model }))
        ),
      );
    }));

  it("of the brush paints under a finger on a phone, in a frame that fits it", () =>
    onSite("painting.html", async (page) => {
      const frame = page.frameLocator("iframe >> nth=0");
      await frame.getByRole("button", { name: "Red" }).tap();
      await frame.locator("canvas").tap({ position: { x: 200, y: 100 } });
      const [touched, away] = await colorsAt(frame, [[200, 100], [100, 50]]);
      expect(touched.r - touched.g).toBeGreaterThan(80);
      assertEquals(toHex(away), "#ffffff");
      const hidden = await frame.locator("html").evaluate((html) =>
        html.scrollHeight - html.clientHeight
      );
      assertEquals(hidden, 0);
    }, PHONE));

  it("of dithering takes the reader's picture and palette, and saves the result", () =>
    onSite("palettes.html", async (page) => {
      const [width, height] = [40, 30];
      const data = Buffer.from(
        paint(width, height, (x, y) => [255 * x, 255 * y, 90]),
      );
      const inks = ["#102030", "#ff8000", "#00ffc0"];
      await upload(
        page,
        "Your own picture",
        "a.png",
        PNG.sync.write({ width, height, data }),
      );
      await page.locator(`.dithering canvas[width="${width}"]`).waitFor();
      await upload(page, "Your own palette file", "inks.hex", inks.join("\n"));
      await sees(page, ".dithering select", "inks.hex");
      await page.getByLabel("Dithering", { exact: false }).and(
        page.locator("select"),
      ).selectOption("ordered");

      const download = page.waitForEvent("download");
      await page.getByRole("link", { name: "Save as PNG" }).click();
      const saved = PNG.sync.read(
        Buffer.from(Deno.readFileSync(await (await download).path())),
      );
      assertEquals(
        saved.data.toString("hex"),
        Array.from(
          mapToPalette(data, inks, { dither: "ordered", width }),
          (index) => `${inks[index].slice(1)}ff`,
        ).join(""),
      );
    }));

  it("of dithering says when it shrinks a picture, and enlarges a sprite by a whole number", () =>
    onSite("palettes.html", async (page) => {
      await uploadPicture(page, "photo.png", 400, 1200);
      await sees(
        page,
        ".dithering .note",
        "400 × 1200 pixels. It was shrunk to 200 × 600",
      );
      assertEquals(await sizesOn(page), [200, 200, 600]);

      // The phone has room for 286 pixels.
      await uploadPicture(page, "<i>sprite.png", 16, 16);
      await sees(
        page,
        ".dithering .note",
        "<i>sprite.png is 16 × 16 pixels. It is shown 17 times",
      );
      assertEquals(await sizesOn(page), [16, 272, 272]);
      const rendering = await page.locator(".dithering canvas")
        .evaluate((canvas) => getComputedStyle(canvas).imageRendering);
      assertEquals(rendering, "pixelated");

      await uploadPicture(page, "fits.png", 250, 100);
      await page.locator(".dithering .note:empty").waitFor({
        state: "attached",
      });
      assertEquals(await sizesOn(page), [250, 250, 100]);
    }, PHONE));

  it("of dithering clears an error at the reader's next choice", () =>
    onSite("palettes.html", async (page) => {
      const choices = [
        () =>
          page.locator(".dithering select").first().selectOption("Four greens"),
        () => page.locator(".dithering select").last().selectOption("ordered"),
        () => uploadPicture(page, "good.png", 8, 8),
      ];
      for (const choose of choices) {
        await upload(page, "Your own picture", "bad.png", "Not a picture");
        await sees(page, ".dithering .error", "bad.png cannot be used");
        assertEquals(
          await page.getByLabel("Your own picture").inputValue(),
          "",
        );
        await choose();
        await page.locator(".dithering .error:empty").waitFor({
          state: "attached",
        });
      }
    }));

  it("of dithering names a file that it cannot use", () =>
    onSite("palettes.html", async (page) => {
      await upload(page, "Your own picture", "<b>notes.txt", "Not a picture");
      await sees(page, ".dithering .error", "<b>notes.txt cannot be used");
      const many = Array.from({ length: 257 }, (_, i) => 100_000 + i).join(
        "\n",
      );
      await upload(page, "Your own palette file", "many.hex", many);
      await sees(page, ".dithering .error", "257 colors");
    }));
});
