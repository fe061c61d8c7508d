// Assembles the PCG32 kernel's text source into a module of bytes.
import loadWabt from "wabt";
import { numberRows, writeGenerated } from "./generated.ts";

const SOURCE = "_internal/pcg32_kernel.wat";

const wabt = await loadWabt();
const kernel = wabt.parseWat(SOURCE, Deno.readTextFileSync(SOURCE));
kernel.validate();

writeGenerated(
  "_internal/pcg32_kernel_bytes.ts",
  `// Generated from pcg32_kernel.wat by "deno task kernel".

// deno-fmt-ignore
export const KERNEL_BYTES: readonly number[] = [
${numberRows([...kernel.toBinary({}).buffer], 15)}
];
`,
  "kernel",
);
