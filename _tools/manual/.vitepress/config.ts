import { readFileSync } from "node:fs";
import { slug } from "github-slugger";
import { type DefaultTheme, defineConfig } from "vitepress";
import type { ApiIndex } from "../api_pages.ts";
import { listBundled } from "./list_bundled.ts";
import { linkExports, makeExamplesLive } from "./markdown.ts";
import { SEARCH } from "./search.ts";
import manifest from "../../../package.json" with { type: "json" };
import process from "node:process";

const readPage = (path: string): string =>
  readFileSync(new URL(`../pages/${path}`, import.meta.url), "utf8");

const API: ApiIndex = JSON.parse(readPage("api.json"));
const BASE = process.env.BASE_PATH ?? "/";
const BUNDLED = new URL("../pages/bundled.txt", import.meta.url);

/** A part of the sidebar, in which each page goes by its own title. */
function section(text: string, pages: string[]): DefaultTheme.SidebarItem {
  const items = pages.map((page) => ({
    text: /(?<=^# ).*/m.exec(readPage(`${page}.md`))![0],
    link: `/${page}`,
  }));
  return { text, items };
}

const SIDEBAR = [
  {
    text: "Start",
    items: [{ text: "Overview and install", link: "/" }, {
      text: "Recipes",
      link: "/recipes",
    }],
  },
  section("Guides", [
    "randomness",
    "color",
    "mixing",
    "painting",
    "palettes",
    "frameworks",
  ]),
  section("Making a game", [
    "daily_games",
    "puzzles",
    "build_your_own",
    "generated_puzzle",
    "game",
    "server",
  ]),
  section("Reference", [
    "api",
    "migrating",
    "game_reference",
    "server_reference",
    "stability",
    "upgrading",
    "methods",
    "performance",
    "CHANGELOG",
    "CONTRIBUTING",
  ]),
];

const API_SIDEBAR = Object.entries(API).map(([subject, members]) => ({
  text: subject,
  link: `/api#${slug(subject)}`,
  collapsed: true,
  items: members.filter(({ isType }) => !isType)
    .map(({ name, link }) => ({ text: name, link })),
}));

export default defineConfig({
  title: "cumi",
  description: manifest.description,
  srcDir: "pages",
  base: BASE,
  head: [["link", { rel: "icon", href: `${BASE}play/icon.svg` }]],
  // The sidebars go into one script, and not into each of 200 pages.
  metaChunk: true,
  markdown: {
    // GitHub's rule, so that a link to a heading works in both places.
    anchor: { slugify: (heading) => slug(heading) },
    // Braces in the text are not attributes.
    attrs: { disable: true },
    theme: {
      light: "github-light-high-contrast",
      dark: "github-dark-high-contrast",
    },
    config(markdown) {
      linkExports(markdown, Object.values(API).flat(), BASE);
      makeExamplesLive(markdown);
      // Vue would drop a line break between two elements, such as two links.
      markdown.renderer.rules.softbreak = () => " ";
    },
  },
  transformPageData({ relativePath, frontmatter }) {
    if (relativePath.startsWith("api/")) frontmatter.pageClass = "api";
  },
  themeConfig: {
    nav: [
      { text: "Recipes", link: "/recipes" },
      { text: "Guides", link: "/randomness" },
      { text: "API", link: "/api", activeMatch: "^/api" },
      // The target keeps VitePress's router from taking it for a page of its own.
      { text: "Play", link: "/play/", target: "_self" },
    ],
    sidebar: { "/api/": API_SIDEBAR, "/": SIDEBAR },
    outline: [2, 3],
    search: { provider: "local", options: SEARCH },
  },
  vite: {
    build: { target: "es2022" },
    plugins: [listBundled(BUNDLED)],
    worker: { plugins: () => [listBundled(BUNDLED)] },
  },
});
