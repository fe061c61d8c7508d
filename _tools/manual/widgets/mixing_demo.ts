// Two colors of the reader's choice, mixed in every model.
import { colorRamp, toHex } from "../../../mod.ts";
import { element, labeled, strip } from "./dom.ts";

const MODELS = ["rgb", "linear", "lab", "oklab", "paint", "pigment"] as const;
const STEPS = 20;

export function mount(root: HTMLElement): void {
  const first = element("input", { type: "color", value: "#0a38d0" });
  const second = element("input", { type: "color", value: "#ffe000" });
  const share = element("input", {
    type: "range",
    max: `${STEPS}`,
    value: `${STEPS / 2}`,
  });
  const percent = element("output");
  const rows = element("div", { className: "models" });

  function draw(): void {
    const step = share.valueAsNumber;
    share.ariaValueText = percent.value = `${100 * step / STEPS}%`;
    rows.replaceChildren(...MODELS.flatMap((model) => {
      const ramp = colorRamp([first.value, second.value], STEPS + 1, { model })
        .map(toHex);
      const steps = strip(ramp);
      steps.children[step]!.className = "chosen";
      return [
        element("code", {}, `"${model}"`),
        steps,
        element("samp", {}, ramp[step]!),
      ];
    }));
  }

  const controls = element(
    "div",
    { className: "controls", oninput: draw },
    labeled("First color", first),
    labeled("Second color", second),
    labeled("Share of the second", share),
    percent,
  );
  root.append(controls, rows);
  draw();
}
