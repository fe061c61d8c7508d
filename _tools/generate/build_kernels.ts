#!/usr/bin/env -S deno run -A
// Assembles each WebAssembly kernel's text source into a module of hex.
import { Buffer } from "node:buffer";
import { basename } from "node:path";
import { loadWabt } from "../extras/wabt.ts";
import { writeGenerated } from "./generated.ts";

const wabt = await loadWabt();

const STEMS = [
  "_internal/random/pcg32_kernel",
  "color/mix/kernels/_byte_kernel",
  "color/mix/kernels/_float_kernel",
];

for (const stem of STEMS) {
  const source = `${stem}.wat`;
  const kernel = wabt.parseWat(source, Deno.readTextFileSync(source));
  kernel.validate();

  writeGenerated(
    `${stem}_hex.ts`,
    `// Generated from ${basename(source)} by "deno task kernel".

export const KERNEL_HEX =
  "${Buffer.from(kernel.toBinary({}).buffer).toString("hex")}";
`,
    "kernel",
  );
}
