// Turns a block of code into an editor, with the code's output under it.
import { shareOrCopy } from "../../../mod.ts";
import { element } from "./dom.ts";
import { createEditor } from "./editor.ts";
import { ResultPanel } from "./result_panel.ts";
import { startRun } from "./start_run.ts";
import { recall, remember } from "./tab_memory.ts";

const TYPING_PAUSE_MS = 350;

export function mount(root: HTMLElement): void {
  const original = root.querySelector("code")!.textContent!;
  const editKey = `edit ${location.pathname} ${original}`;
  const initial = recall(editKey) ?? original;
  const panel = new ResultPanel();
  const copy = element("button", {}, "Copy");
  const reset = element("button", { hidden: initial === original }, "Reset");
  let stop: (() => void) | undefined;
  let pause: ReturnType<typeof setTimeout>;

  const code = (): string => editor.state.doc.toString();
  const rerun = (): void => {
    stop?.();
    stop = startRun(code(), panel.listenTo(code()));
  };
  const editor = createEditor(initial, () => {
    stop?.();
    panel.markStale();
    remember(editKey, code());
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
    panel.state,
    reset,
    copy,
  );
  root.replaceChildren(editor.dom, bar, panel.problem, panel.output);

  // A page has up to 25 examples, so each waits until the reader comes near.
  const watcher = new IntersectionObserver((entries) => {
    if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
    watcher.disconnect();
    rerun();
  }, { rootMargin: "0px 0px 300px" });
  watcher.observe(root);
}
