// The moment between the winning drop and the result. The styles do the moving.
import { isPerfect } from "../rules/moves.ts";
import type { Play } from "../rules/play.ts";
import { byId, create, setColor } from "./dom.ts";
import { ignoreTaps, ignoreTapsBriefly } from "./stray_taps.ts";

const JOINING_MS = 1400;
const SPLASHES = 20;

const { classList } = document.body;

/** Shows the halves joining, and then the result. Meanwhile, taps do nothing. */
export function celebrate({ puzzle, effort }: Play): void {
  const { colors } = puzzle.palette;
  const splashes = isPerfect(effort) ? 2 * SPLASHES : SPLASHES;
  ignoreTaps();
  classList.add("celebrating");
  for (let i = 0; i < splashes; i++) {
    const splash = create("i", "");
    setColor(splash, colors[i % colors.length]!.value);
    splash.style.setProperty("--angle", `${i / splashes}turn`);
    splash.style.setProperty("--reach", `${5 + i * 7 % 3 * 1.75}rem`);
    byId("splashes").append(splash);
  }
  setTimeout(showResult, JOINING_MS);
}

/** Opens the result by its button, which so gets the focus back afterward. */
export function showResult(): void {
  ignoreTapsBriefly(() => {
    classList.remove("celebrating");
    byId("splashes").replaceChildren();
  });
  if (document.querySelector("dialog[open]")) return;
  byId("open-win").focus();
  byId("open-win").click();
}
