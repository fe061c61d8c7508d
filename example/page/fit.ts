// A translation can be much longer than the English. Where a second row would move
// the board, the text gets smaller instead. The styles scale it by `--fit`.

const SCALES = [1, 0.95, 0.9, 0.85, 0.8, 0.75];

/** Fits an element whenever the window changes, and gives a way to do it now. */
export function keepFitted(
  element: HTMLElement,
  fits: (element: HTMLElement) => boolean,
): () => void {
  const refit = (): void => {
    for (const scale of SCALES) {
      element.style.setProperty("--fit", `${scale}`);
      if (fits(element)) return;
    }
  };
  addEventListener("resize", refit);
  return refit;
}

export function overflows(element: HTMLElement): boolean {
  return element.scrollHeight > element.clientHeight;
}

export function areInOneRow(elements: Iterable<Element>): boolean {
  const tops = [...elements].map((each) => (each as HTMLElement).offsetTop);
  return new Set(tops).size === 1;
}
