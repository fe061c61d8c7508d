// VitePress's layout, and the links to files that are not its pages.
import { withBase } from "vitepress";
import DefaultTheme from "vitepress/theme-without-fonts";
import { h, type VNode } from "vue";

/** The target keeps VitePress's router from taking a file for a page of its own. */
function linkToFile(path: string, text: string, className: string): VNode {
  return h(
    "a",
    { href: withBase(path), target: "_self", class: className },
    text,
  );
}

export function PlayLink(): VNode {
  return h("p", linkToFile("/play/", "Play the game", "play"));
}

export function Layout(): VNode {
  return h(DefaultTheme.Layout, null, {
    // On a phone, the other links of the bar are behind a button.
    "nav-bar-content-after": () => linkToFile("/play/", "Play", "phone-play"),
    "doc-after": () =>
      h(
        "nav",
        { "aria-label": "About this site" },
        linkToFile("/licenses.txt", "Licenses", "licenses"),
      ),
  });
}
