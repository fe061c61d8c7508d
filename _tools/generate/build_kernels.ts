// Assembles each WebAssembly kernel's text source, with the numbers of its layout, into
// a module of hex.
import { Buffer } from "node:buffer";
import { basename } from "node:path";
import * as pcg32Layout from "../../_internal/random/pcg32_kernel_layout.ts";
import * as byteLayout from "../../color/mix/kernels/_byte_kernel_layout.ts";
import * as floatLayout from "../../color/mix/kernels/_float_kernel_layout.ts";
import * as searchLayout from "../../color/palette/kernels/_search_kernel_layout.ts";
import { loadWabt } from "../extras/wabt.ts";
import { writeGenerated } from "./generated.ts";
import { checkLayout, fillPlaceholders, type Layout } from "./kernel_layout.ts";

const wabt = await loadWabt();

/** By the stem that a kernel's files share. */
const LAYOUTS: Record<string, Layout> = {
  "_internal/random/pcg32_kernel": pcg32Layout,
  "color/mix/kernels/_byte_kernel": byteLayout,
  "color/mix/kernels/_float_kernel": floatLayout,
  "color/palette/kernels/_search_kernel": searchLayout,
};

for (const [stem, layout] of Object.entries(LAYOUTS)) {
  checkLayout(`${stem}_layout.ts`, layout);
  const source = `${stem}.wat`;
  const text = fillPlaceholders(source, Deno.readTextFileSync(source), layout);
  const kernel = wabt.parseWat(source, text);
  kernel.validate();

  writeGenerated(
    `${stem}_hex.ts`,
    `// Generated from ${basename(source)} by "deno task generate".

export const KERNEL_HEX =
  "${Buffer.from(kernel.toBinary({}).buffer).toString("hex")}";
`,
  );
}
