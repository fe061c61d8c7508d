// Text reaches the page through `textContent` only, so it can never be markup.
import { contrastRatio, type Rgb, toHex } from "@scope/cumi";

export function byId<T extends HTMLElement = HTMLElement>(id: string): T {
  return document.getElementById(id) as T;
}

export function create<K extends keyof HTMLElementTagNameMap>(
  tag: K,
  text: string,
): HTMLElementTagNameMap[K] {
  return Object.assign(document.createElement(tag), { textContent: text });
}

export function createLink(text: string, href: string): HTMLAnchorElement {
  return Object.assign(create("a", text), { href });
}

export function createButton(text: string, onclick: () => void): HTMLElement {
  return Object.assign(create("button", text), { onclick });
}

/** A row of a `.bars` list. `share` is its length, from 0 to 1. */
export function createBar(
  label: string,
  figure: string,
  share: number,
  isCurrent: boolean,
): HTMLElement {
  const bar = create("span", "");
  bar.className = "bar";
  bar.style.setProperty("--share", `${share}`);
  const row = create("li", "");
  row.append(create("span", label), bar, create("b", figure));
  if (isCurrent) row.ariaCurrent = "true";
  return row;
}

export function setLink(id: string, text: string, href: string): void {
  setText(id, text);
  byId<HTMLAnchorElement>(id).href = href;
}

/** Leaves equal text alone, so that screen readers do not repeat it. */
export function setText(id: string, text: string | number): void {
  const element = byId(id);
  if (element.textContent !== `${text}`) element.textContent = `${text}`;
}

/** As `setText`, for a text with elements in it. */
export function setParts(id: string, parts: (string | Node)[]): void {
  const fresh = document.createDocumentFragment();
  fresh.append(...parts);
  const element = byId(id);
  if (element.textContent !== fresh.textContent) element.replaceChildren(fresh);
}

/** Gives the styles `--color`, and `--on-color` for text that is legible on it. */
export function setColor(
  element: ElementCSSInlineStyle,
  color: Rgb | undefined,
): void {
  element.style.setProperty("--color", color ? toHex(color) : null);
  const isLight = color && contrastRatio(color, "black") > 4.6;
  element.style.setProperty("--on-color", isLight ? "black" : "white");
}

/** Unlike `disabled`, this does not take the focus from a keyboard player. */
export function setEnabled(button: Element, isEnabled: boolean): void {
  button.setAttribute("aria-disabled", `${!isEnabled}`);
}

export function openDialog(id: string): void {
  if (!isOpen(id)) byId<HTMLDialogElement>(id).showModal();
}

export function closeDialog(id: string): void {
  byId<HTMLDialogElement>(id).close();
}

export function isOpen(id: string): boolean {
  return byId<HTMLDialogElement>(id).open;
}
