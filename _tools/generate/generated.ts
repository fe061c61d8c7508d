/** Writes a generated file or, given `--check`, fails if it is out of date. */
export function writeGenerated(path: string, text: string): void {
  if (!Deno.args.includes("--check")) return Deno.writeTextFileSync(path, text);
  if (Deno.readTextFileSync(path) !== text) {
    console.error(`${path} is out of date: run this again without --check`);
    Deno.exit(1);
  }
  console.log(`${path} is current`);
}

/** Numbers as the indented rows of an array literal. */
export function numberRows(numbers: number[], perRow: number): string {
  const rows = [];
  for (let i = 0; i < numbers.length; i += perRow) {
    rows.push(`  ${numbers.slice(i, i + perRow).join(", ")},`);
  }
  return rows.join("\n");
}
