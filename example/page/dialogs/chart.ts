// The way to a win: a bar a move, as high as the match and in the pot's color.
import { parseColor } from "@scope/cumi";
import type { Play } from "../../rules/play.ts";
import { potColorsOf } from "../../rules/progress.ts";
import { formatNumber } from "../../rules/words.ts";
import { byId, create, setColor } from "../dom.ts";

/** With more bars than this, gaps and edges would hide their colors. */
const ROOMY_BARS = 40;

export function showChart({ puzzle, progress }: Play): void {
  const { trail = [] } = progress;
  const colors = potColorsOf(progress);
  const bars = trail.map((match, i) => {
    const bar = create("i", "");
    const isWin = i === trail.length - 1;
    const color = colors[i] ? parseColor(colors[i]) : undefined;
    setColor(bar, isWin ? puzzle.target : color);
    bar.style.setProperty("--share", `${Math.min(1, match / 100)}`);
    bar.title = formatNumber(match / 100, { style: "percent" });
    return bar;
  });
  const chart = byId("chart-bars");
  chart.replaceChildren(...bars);
  chart.ariaLabel = bars.map(({ title }) => title).join(", ");
  chart.classList.toggle("roomy", bars.length <= ROOMY_BARS);
}
