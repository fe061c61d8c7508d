export * from "./hsl.ts";
export * from "./lab.ts";
export * from "./linear.ts";
export * from "./oklab.ts";
export * from "./xyz.ts";
