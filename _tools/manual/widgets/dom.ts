/** Makes an element. A child that is text stays text. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

export function labeled(text: string, control: HTMLElement): HTMLElement {
  return element("label", {}, element("span", {}, text), control);
}

/** CSS colors side by side. One alone is a swatch. */
export function strip(colors: string[]): HTMLElement {
  const cells = colors.map((color) => {
    const cell = element("span", { title: color });
    cell.style.backgroundColor = color;
    return cell;
  });
  const className = colors.length === 1 ? "swatch" : "strip";
  return element("span", { className, ariaHidden: "true" }, ...cells);
}
