import type { Theme } from "vitepress";
import DefaultTheme from "vitepress/theme-without-fonts";
import { defineComponent, h, onMounted, ref } from "vue";
import "./theme.css";
import "./widgets.css";

type Mount = (root: HTMLElement, name: string) => void;

/** Each is loaded only by the pages that have one. */
const WIDGETS: Record<string, () => Promise<{ mount: Mount }>> = {
  example: () => import("../../widgets/live_example.ts"),
  page: () => import("../../widgets/framed_page.ts"),
  mixing: () => import("../../widgets/mixing_demo.ts"),
  dithering: () => import("../../widgets/dithering_demo.ts"),
};

/** A widget makes the page longer, which must not move the heading that a link led to. */
function keepingPlace(change: () => void): void {
  const heading = document.getElementById(location.hash.slice(1));
  const top = (): number => heading?.getBoundingClientRect().top ?? -1;
  const before = top();
  change();
  if (before >= 0 && before < innerHeight) scrollBy(0, top() - before);
}

/** An element that Vue hands over to a widget, once the page is in a browser. */
const Widget = defineComponent(
  ({ kind, name = "" }: { kind: string; name?: string }, { slots }) => {
    const root = ref<HTMLElement>();
    onMounted(async () => {
      const { mount } = await WIDGETS[kind]!();
      keepingPlace(() => root.value && mount(root.value, name));
    });
    return () =>
      h("div", { ref: root, class: ["widget", kind] }, slots.default?.());
  },
  { props: ["kind", "name"] },
);

export default {
  extends: DefaultTheme,
  enhanceApp: ({ app }) => void app.component("Widget", Widget),
} satisfies Theme;
