// These take any color, so they stand above read/. Their arithmetic is in css/ and space/.
export * from "./is_in_gamut.ts";
export * from "./to_css.ts";
export * from "./to_gamut.ts";
export * from "./to_hex.ts";
export * from "./to_number.ts";
