import { isReported } from "../../_internal/check/slips.ts";

/** The warnings that some work prints, as if it were the first in its process. */
export async function warningsOf(work) {
  for (const kind of Object.keys(isReported)) delete isReported[kind];
  const { warn } = console;
  const warnings = [];
  console.warn = (text) => warnings.push(text);
  try {
    await work();
  } finally {
    console.warn = warn;
  }
  return warnings;
}
