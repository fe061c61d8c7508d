// The pages in docs/painting.md, as they stand there.
import { assertEquals } from "@std/assert";
import { expect } from "@std/expect";
import { stroke, withPage } from "../../_tools/shared/mixing_pages.ts";
import { examplePages } from "../../_tools/shared/example_pages.ts";
import { mixColors, rgbToOklch, toHex } from "../../mod.ts";
import { describe, it } from "../support/bdd.ts";
import { colorsAt } from "../support/canvas.ts";
import { assertClose, times } from "../support/common.ts";
import { fileInManual } from "../support/examples.ts";

async function assertBlueToYellow(page) {
  const columns = [0, 25, 128, 230, 255];
  const shown = await colorsAt(page, columns.map((x) => [x, 30]));
  columns.forEach((x, i) => {
    const weights = [255.5 - x, x + 0.5];
    assertClose(
      shown[i],
      mixColors(["blue", "yellow"], { weights, model: "pigment" }),
      1,
    );
  });
}

const PAGES = examplePages();

describe("the brush", () => {
  it("paints green where blue crosses yellow, and nothing past the canvas's edge", () =>
    withPage(PAGES.get("brush"), async (page) => {
      await stroke(page, "#ffe000", [100, 150], [660, 150]);
      await stroke(page, "#0a38d0", [200, 100], [200, 400]);
      const [crossing, yellow, ...untouched] = await colorsAt(page, [
        [200, 150],
        [599, 150],
        [1, 151],
        [300, 50],
      ]);
      const { h, c } = rgbToOklch(crossing);
      expect(Math.abs(h - 160)).toBeLessThan(30);
      expect(c).toBeGreaterThan(0.08);
      expect(Math.abs(rgbToOklch(yellow).h - 100)).toBeLessThan(15);
      assertEquals(untouched.map(toHex), ["#ffffff", "#ffffff"]);
    }));

  it("paints on a click, leaves no gap in a quick stroke, and can be cleared", () =>
    withPage(PAGES.get("brush"), async (page) => {
      await stroke(page, "#000000", [50, 50], [50, 50]);
      await stroke(page, "#000000", [50, 200], [550, 200]);
      await page.mouse.move(308, 308);
      const points = [[50, 50], ...times(480, (i) => [50 + i, 200])];
      const [hovered, ...painted] = await colorsAt(page, [
        [300, 300],
        ...points,
      ]);
      assertEquals(toHex(hovered), "#ffffff");
      expect(Math.max(...painted.map(({ g }) => g))).toBeLessThan(160);

      await page.getByRole("button", { name: "Clear" }).click();
      assertEquals(
        new Set((await colorsAt(page, points)).map(toHex)),
        new Set(["#ffffff"]),
      );
    }));
});

describe("the examples of shaders", () => {
  it("draw a gradient in WebGL", () =>
    withPage(PAGES.get("webgl"), assertBlueToYellow));

  it("draw the same gradient in WebGPU", () =>
    withPage(PAGES.get("webgpu"), assertBlueToYellow));

  it("draw the same gradient in three.js", () =>
    withPage('<canvas width="256" height="60"></canvas>', async (page) => {
      await page.route(
        "**/three.*.js",
        (route) =>
          route.fulfill({
            path: `node_modules/three/build${
              new URL(route.request().url()).pathname
            }`,
          }),
      );
      await page.evaluate(`(async () => {
        const THREE = await import("./three.module.js");
        const { mixShader } = await import("./cumi.js");
        ${fileInManual("material.js").replace(/^(import .*|export)/gm, "")}
        const camera = new THREE.OrthographicCamera(-1, 1, 1, -1, -1, 1);
        new THREE.WebGLRenderer({ canvas: document.querySelector("canvas") })
          .render(new THREE.Mesh(new THREE.PlaneGeometry(2, 2), material), camera);
      })()`);
      await assertBlueToYellow(page);
    }));
});
