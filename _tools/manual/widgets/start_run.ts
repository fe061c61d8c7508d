// The page's side of a run: it starts the worker, and stops one that takes too long.
import type { Picture } from "./picture.ts";
import type { Report } from "./example_worker.ts";

export interface Listener {
  printed(text: string, pictures: Picture[]): void;
  /** The last line has run, and a timer has yet to. */
  waiting(): void;
  ended(): void;
  /** The run is over. `line` counts from 1. */
  failed(reason: string, line?: number): void;
}

const SECONDS_ALLOWED = 5;
const STOPPED = `Stopped after ${SECONDS_ALLOWED} seconds.`;
const REASONS_TO_STOP = {
  running: `${STOPPED} Is there an endless loop, or too much work?`,
  waiting:
    `${STOPPED} It was still running after its last line. Is there a long timer, or one that repeats?`,
};

/** Runs some code, and gives a function that stops the run without a word. */
export function startRun(code: string, listener: Listener): () => void {
  const worker = new Worker(new URL("./example_worker.ts", import.meta.url), {
    type: "module",
  });
  let state: "running" | "waiting" | "ended" = "running";
  let deadline: ReturnType<typeof setTimeout>;

  function stop(): void {
    clearTimeout(deadline);
    worker.onmessage = worker.onerror = null;
    worker.terminate();
  }

  function fail(reason: string, line?: number): void {
    stop();
    listener.failed(reason, line);
  }

  // After its end the worker lives on until then, since a promise may yet print.
  function timeOut(): void {
    if (state === "ended") stop();
    else fail(REASONS_TO_STOP[state]);
  }

  worker.onerror = () =>
    fail("The example could not be started. Try reloading the page.");
  worker.onmessage = ({ data }: MessageEvent<Report>) => {
    if (data.kind === "line") listener.printed(data.text, data.pictures);
    else if (data.kind === "error") fail(data.text, data.line);
    else if (data.kind === "started") {
      deadline = setTimeout(timeOut, 1000 * SECONDS_ALLOWED);
    } else {
      state = data.kind;
      listener[state]();
    }
  };
  worker.postMessage(code);
  return stop;
}
