// Shows an example that is a whole page, in a frame as tall as the page.
import { withBase } from "vitepress";
import { element } from "./dom.ts";

export function mount(root: HTMLElement, name: string): void {
  const frame = element("iframe", {
    src: withBase(`/examples/${name}.html`),
    title: `The ${name} example, running`,
  });
  frame.onload = () => {
    const page = frame.contentDocument!.documentElement;
    const fit = (): void =>
      void (frame.style.height = `${page.offsetHeight + 1}px`);
    new ResizeObserver(fit).observe(page);
  };
  root.append(frame);
}
