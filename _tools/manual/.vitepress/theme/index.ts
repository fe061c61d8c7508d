import { inBrowser, type Theme } from "vitepress";
import DefaultTheme from "vitepress/theme-without-fonts";
import { defineComponent, h, onMounted, ref } from "vue";
import { Layout, PlayLink } from "./layout.ts";
import { keepReadingPlace } from "./reading_place.ts";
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

/** An element that Vue hands over to a widget, once the page is in a browser. */
const Widget = defineComponent(
  ({ kind, name = "" }: { kind: string; name?: string }, { slots }) => {
    const root = ref<HTMLElement>();
    onMounted(async () => {
      const { mount } = await WIDGETS[kind]!();
      if (root.value) mount(root.value, name);
    });
    return () =>
      h("div", { ref: root, class: ["widget", kind] }, slots.default?.());
  },
  { props: ["kind", "name"] },
);

export default {
  extends: DefaultTheme,
  Layout,
  enhanceApp({ app, router }) {
    app.component("Widget", Widget).component("PlayLink", PlayLink);
    if (inBrowser) keepReadingPlace(router);
  },
} satisfies Theme;
