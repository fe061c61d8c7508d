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
