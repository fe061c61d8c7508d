// Copies the JSDoc of each overloaded function to its other signatures.
import { globSync } from "node:fs";
import { MARK, withCopiedHelp } from "./copied_help.ts";
import { writeGenerated } from "./generated.ts";

for (const file of globSync(["*.ts", "{color,distribution,puzzle}/**/*.ts"])) {
  const source = Deno.readTextFileSync(file);
  if (source.includes(MARK)) writeGenerated(file, withCopiedHelp(source));
}
