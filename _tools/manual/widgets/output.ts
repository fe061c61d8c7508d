// Draws what an example printed.
import { element, strip } from "./dom.ts";
import type { Bar } from "./histogram.ts";
import type { Picture } from "./picture.ts";

/** How many characters of labels fit across a phone. */
const LABEL_ROOM = 40;
/** Up to this many bars have a label each, even if it must be cut short. */
const FEW_BARS = 8;
const ROUND_SPACINGS = [1, 2, 4, 5, 10];
const TALLEST_BAR_PX = 80;

function labelsOf(bars: Bar[]): HTMLElement[] {
  const longest = Math.max(...bars.map(({ label }) => label.length));
  const labelCount = Math.max(2, LABEL_ROOM / (longest + 1));
  const least = bars.length <= FEW_BARS
    ? 1
    : Math.ceil(bars.length / labelCount);
  const every = ROUND_SPACINGS.find((spacing) => spacing >= least) ?? least;
  return bars.flatMap(({ label }, i) => {
    if (i % every !== 0 || i + every > bars.length) return [];
    const caption = element("small", {}, label);
    caption.style.gridColumn = `${i + 1} / span ${every}`;
    if (every === 1) caption.style.textAlign = "center";
    return [caption];
  });
}

function histogram(bars: Bar[]): HTMLElement {
  const tallest = Math.max(...bars.map(({ height }) => height));
  const columns = bars.map(({ description, height }) => {
    const bar = element("span", { className: "bar", title: description });
    bar.style.height = `${TALLEST_BAR_PX * height / tallest}px`;
    return bar;
  });
  const counts = bars.map(({ description }) => description).join("; ");
  const ariaLabel = `How often each value comes. ${counts}`;
  return element(
    "span",
    { className: "histogram", role: "img", ariaLabel },
    ...columns,
    ...labelsOf(bars),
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
