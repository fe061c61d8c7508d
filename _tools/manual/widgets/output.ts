// Draws what an example printed.
import { element, strip } from "./dom.ts";
import type { Bar, Picture } from "./picture.ts";

const MAX_LABELS = 12;

function histogram(bars: Bar[]): HTMLElement {
  const most = Math.max(...bars.map(({ count }) => count));
  const labelEvery = bars.length > MAX_LABELS ? 4 : 1;
  const columns = bars.map(({ label, count }, i) => {
    const bar = element("span", { className: "bar" });
    bar.style.height = `${80 * count / most}px`;
    const caption = element("small", {}, i % labelEvery === 0 ? label : "");
    return element("span", { title: `${label}: ${count}` }, bar, caption);
  });
  const counts = columns.map(({ title }) => title).join(", ");
  const ariaLabel = `How often each value comes. ${counts}`;
  return element(
    "span",
    { className: "histogram", role: "img", ariaLabel },
    ...columns,
  );
}

export function printedLine(text: string, pictures: Picture[]): HTMLElement {
  const drawn = pictures.map((picture) =>
    "bars" in picture ? histogram(picture.bars) : strip(picture.colors)
  );
  return element(
    "div",
    { className: "line" },
    ...drawn,
    element("samp", {}, text),
  );
}

export function errorLine(text: string): HTMLElement {
  return element("div", { className: "line error" }, element("samp", {}, text));
}
