// What stands under an example's code: the state of its run, its error, and its output.
import { element } from "./dom.ts";
import { printedLine } from "./output.ts";
import type { Listener } from "./start_run.ts";

const INVITATION = "Edit the code, and it runs again.";
const MAX_QUOTE_LENGTH = 120;

export class ResultPanel {
  readonly state: HTMLElement = element(
    "span",
    { className: "state" },
    INVITATION,
  );
  /** It is above the output, so that no amount of that can hide it. */
  readonly problem: HTMLElement = element("div", {
    className: "problem error",
    role: "status",
  });
  readonly output: HTMLElement = element("div", {
    className: "output",
    role: "status",
  });

  constructor() {
    // A long output scrolls, which a keyboard must be able to do.
    this.output.tabIndex = 0;
  }

  /** The old result stays until there is a new one, so that the page does not jump. */
  markStale(): void {
    const shown = [this.problem, this.output].filter((part) =>
      part.hasChildNodes()
    );
    for (const part of shown) part.classList.add("stale");
    this.output.ariaBusy = "true";
    this.state.textContent = shown.length > 0
      ? "Running… The result below is old."
      : "Running…";
  }

  /** Shows a run of this code. */
  listenTo(code: string): Listener {
    this.markStale();
    return {
      printed: (text, pictures) => {
        this.dropStale();
        this.output.append(printedLine(text, pictures));
        // A promise may print after the run seemed to have ended.
        if (this.output.ariaBusy === "false") this.finish();
      },
      waiting: () => {
        this.dropStale();
        this.state.textContent = "Still running after its last line…";
      },
      ended: () => {
        this.finish();
        if (this.output.hasChildNodes()) return;
        this.state.textContent = "It ran, and printed nothing.";
      },
      failed: (reason, line) => {
        this.finish();
        this.problem.append(...describeFailure(reason, code, line));
      },
    };
  }

  private dropStale(): void {
    for (const part of [this.problem, this.output]) {
      if (!part.classList.contains("stale")) continue;
      part.classList.remove("stale");
      part.replaceChildren();
      this.state.textContent = "Running…";
    }
  }

  private finish(): void {
    this.dropStale();
    this.output.ariaBusy = "false";
    this.state.textContent = INVITATION;
  }
}

/** The editor has no line numbers, so the line is quoted too. */
function describeFailure(
  reason: string,
  code: string,
  line?: number,
): HTMLElement[] {
  const message = element("samp", {}, reason);
  const source = line && code.split("\n")[line - 1]?.trim();
  if (!line) return [message];
  const quote = source ? `: ${source.slice(0, MAX_QUOTE_LENGTH)}` : "";
  return [
    message,
    element("samp", { className: "place" }, `Line ${line}${quote}`),
  ];
}
