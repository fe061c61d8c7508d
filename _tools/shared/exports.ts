// What the package exports, sorted into subjects by each name's `@category`.
import { runDeno } from "./commands.ts";

export interface Export {
  name: string;
  isType: boolean;
}

interface Declaration {
  kind: string;
  jsDoc?: { tags?: { kind: string; doc?: string }[] };
}

interface DocumentedSymbol {
  name: string;
  declarations: Declaration[];
}

const ENTRY = import.meta.resolve("../../mod.ts");

/** In the manual's order. */
const SUBJECTS = [
  "Generators",
  "Ranges and picks",
  "Distributions",
  "Reading and writing colors",
  "Color spaces",
  "Comparing colors",
  "Mixing colors",
  "Palettes",
  "Days and decks",
  "Sessions and history",
  "Sharing",
  "The color puzzle",
];

export function exportsBySubject(): Map<string, Export[]> {
  const { nodes } = JSON.parse(runDeno("doc", "--json", ENTRY));
  const symbols: DocumentedSymbol[] = nodes[ENTRY].symbols;
  symbols.sort((a, b) => a.name.localeCompare(b.name, "en"));

  const subjects = new Map<string, Export[]>(
    SUBJECTS.map((subject) => [subject, []]),
  );
  for (const { name, declarations } of symbols) {
    const { kind, jsDoc } = declarations[0]!;
    const category = jsDoc?.tags?.find((tag) => tag.kind === "category")?.doc;
    const members = subjects.get(category ?? "");
    if (!members) {
      throw new Error(
        `The @category of ${name} is ${category ?? "missing"}, ` +
          `expected one of: ${SUBJECTS.join("; ")}`,
      );
    }
    members.push({ name, isType: ["interface", "typeAlias"].includes(kind) });
  }
  return subjects;
}
