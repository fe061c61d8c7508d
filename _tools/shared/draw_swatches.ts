// Tables of colored strips and of images, for the pictures in docs/.
import { Buffer } from "node:buffer";
import { PNG } from "pngjs";
import { type Color, toHex } from "../../mod.ts";
import { withChromium } from "./chromium.ts";

const STYLE = `
  main { display: inline-grid; gap: 22px; padding: 18px; background: #d4d4d4; font: 14px system-ui }
  table { border-spacing: 10px 5px; margin: -5px -10px }
  th { font-weight: 600; white-space: nowrap }
  th[scope=row] { text-align: right }
  div { display: flex; height: 32px; min-width: 190px }
  i { flex: 1 }`;

function strip(colors: readonly Color[]): string {
  const cells = colors.map((color) =>
    `<i style="background:${toHex(color)}"></i>`
  );
  return `<td><div>${cells.join("")}</div></td>`;
}

export function imageCell(pixels: ArrayLike<number>, width: number): string {
  const data = Buffer.from(Uint8Array.from(pixels));
  // @ts-expect-error pngjs has no types, and those inferred lack `sync`.
  const png = PNG.sync.write({ width, height: data.length / 4 / width, data });
  const source = `data:image/png;base64,${png.toString("base64")}`;
  return `<td><img style="display: block" src="${source}"></td>`;
}

/** Each row is a heading, and a strip for each column. */
export function swatchTable(
  columns: string[],
  rows: [heading: string, strips: (readonly Color[])[]][],
): string {
  const head = ["", ...columns].map((name) => `<th>${name}</th>`).join("");
  const body = rows.map(([heading, strips]) =>
    `<tr><th scope="row">${heading}</th>${strips.map(strip).join("")}</tr>`
  );
  return `<table><tr>${head}</tr>${body.join("")}</table>`;
}

export function drawTables(path: string, tables: string[]): Promise<void> {
  return withChromium(async (browser) => {
    const page = await browser.newPage();
    await page.setContent(
      `<style>${STYLE}</style><main>${tables.join("")}</main>`,
    );
    await page.locator("main").screenshot({ path });
  });
}
