// Turns a block of code into an editor, with the code's output under it.
import { shareOrCopy } from "../../../mod.ts";
import { element } from "./dom.ts";
import { createEditor } from "./editor.ts";
import { errorLine, printedLine } from "./output.ts";
import type { Report } from "./run_example.ts";

const SECONDS_ALLOWED = 5;
const TYPING_PAUSE_MS = 350;

/** Runs some code and shows its output. It gives a function that stops the run. */
function run(code: string, output: HTMLElement): () => void {
  const worker = new Worker(new URL("./run_example.ts", import.meta.url), {
    type: "module",
  });
  let deadline: ReturnType<typeof setTimeout>;
  const stop = (): void => {
    clearTimeout(deadline);
    worker.terminate();
  };
  // The old output stays until there is a new one, so that the page does not jump.
  let isFirst = true;
  const show = (...lines: HTMLElement[]): void => {
    if (isFirst) output.replaceChildren();
    isFirst = false;
    output.append(...lines);
  };
  const giveUp = (reason: string): void => {
    stop();
    if (output.ariaBusy === "true") show(errorLine(reason));
    output.ariaBusy = "false";
  };

  output.ariaBusy = "true";
  worker.onerror = () =>
    giveUp("The example could not be started. Try reloading the page.");
  worker.onmessage = ({ data }: MessageEvent<Report>) => {
    if (data.kind === "line") show(printedLine(data.text, data.pictures));
    else if (data.kind === "error") show(errorLine(data.text));
    else if (data.kind === "started") {
      const reason =
        `Stopped after ${SECONDS_ALLOWED} seconds. Is there an endless loop?`;
      deadline = setTimeout(() => giveUp(reason), 1000 * SECONDS_ALLOWED);
    } else {
      // The worker lives on until its deadline, in case the example set a timer.
      show();
      output.ariaBusy = "false";
    }
  };
  worker.postMessage(code);
  return stop;
}

export function mount(root: HTMLElement): void {
  const original = root.querySelector("code")!.textContent!;
  const output = element("div", { className: "output", role: "status" });
  const copy = element("button", {}, "Copy");
  const reset = element("button", { hidden: true }, "Reset");
  let stop: (() => void) | undefined;
  let pause: ReturnType<typeof setTimeout>;

  const code = (): string => editor.state.doc.toString();
  const rerun = (): void => {
    stop?.();
    stop = run(code(), output);
  };
  const editor = createEditor(original, () => {
    copy.textContent = "Copy";
    reset.hidden = code() === original;
    clearTimeout(pause);
    pause = setTimeout(rerun, TYPING_PAUSE_MS);
  });
  copy.onclick = async () => {
    const outcome = await shareOrCopy(code(), {
      clipboard: navigator.clipboard,
    });
    copy.textContent = outcome === "copied" ? "Copied" : "Not copied";
  };
  reset.onclick = () => {
    editor.dispatch({
      changes: { from: 0, to: code().length, insert: original },
    });
    copy.focus();
  };

  const bar = element(
    "div",
    { className: "tools" },
    element("span", {}, "Edit the code, and it runs again."),
    reset,
    copy,
  );
  root.replaceChildren(editor.dom, bar, output);

  // A page has up to 25 examples, so each waits until the reader comes near.
  const watcher = new IntersectionObserver((entries) => {
    if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
    watcher.disconnect();
    rerun();
  }, { rootMargin: "0px 0px 300px" });
  watcher.observe(root);
}
