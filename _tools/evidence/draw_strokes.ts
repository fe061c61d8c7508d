#!/usr/bin/env -S deno run -A
// Paints the same strokes in two models, with the soft brush of docs/painting.md.
import { examplePages } from "../shared/example_pages.ts";
import { stroke, withPage } from "../shared/mixing_pages.ts";
import { drawTables } from "../shared/draw_swatches.ts";

const MODELS = ["rgb", "pigment"];
const ACROSS = ["#ffd000", "#e0102c", "#00b7eb"];
const DOWN = ["#0a38d0", "#ffe000", "#d0208c", "#00b7eb"];

function paintIn(model: string): Promise<string> {
  const html = examplePages().get("brush")!.replace('"pigment"', `"${model}"`);
  return withPage(html, async (page) => {
    for (const [row, color] of ACROSS.entries()) {
      const y = 80 + 100 * row;
      await stroke(page, color, [50, y], [550, y]);
    }
    for (const [column, color] of DOWN.entries()) {
      const x = 120 + 120 * column;
      await stroke(page, color, [x, 30], [x, 330]);
    }
    return page.locator("canvas").evaluate((canvas: HTMLCanvasElement) =>
      canvas.toDataURL()
    );
  });
}

let pictures = "";
for (const model of MODELS) {
  pictures += `<td><img width="400" src="${await paintIn(model)}"></td>`;
}
const headings = MODELS.map((model) => `<th>"${model}"</th>`).join("");
await drawTables("docs/strokes.png", [
  `<table><tr>${headings}</tr><tr>${pictures}</tr></table>`,
]);
