export * from "./parse_color.ts";
export * from "./parse_css_color.ts";
