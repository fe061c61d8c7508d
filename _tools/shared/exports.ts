// What the package exports, sorted into subjects by where each name is declared.
import { runDeno } from "./commands.ts";

export interface Export {
  name: string;
  isType: boolean;
}

interface DocumentedSymbol {
  name: string;
  declarations: { kind: string; location: { filename: string } }[];
}

const ROOT = new URL("../..", import.meta.url).href;

const SUBJECTS: Record<string, RegExp> = {
  "Generators": /^(seeded_random|pcg32|sfc32|lcg|_internal)/,
  "Ranges and picks": /^(between|sample|shuffle)/,
  "Distributions": /^distribution/,
  "Reading and writing colors": /^color\/(css|read|write)/,
  "Color spaces": /^color\/(space|types)/,
  "Comparing colors": /^color\/difference/,
  "Mixing colors": /^color\/mix/,
  "Palettes": /^color\/palette/,
  "Days and decks": /^puzzle\/day/,
  "Sessions and history": /^puzzle\/history/,
  "Sharing": /^puzzle\/share/,
  "The color puzzle": /^puzzle\/(classic|recipe|schedule)/,
};

export function exportsBySubject(): Map<string, Export[]> {
  const { nodes } = JSON.parse(runDeno("doc", "--json", `${ROOT}mod.ts`));
  const symbols: DocumentedSymbol[] = nodes[`${ROOT}mod.ts`].symbols;
  symbols.sort((a, b) => a.name.localeCompare(b.name, "en"));

  const subjects = new Map<string, Export[]>(
    Object.keys(SUBJECTS).map((subject) => [subject, []]),
  );
  for (const { name, declarations } of symbols) {
    const { kind, location } = declarations[0]!;
    const file = location.filename.slice(ROOT.length);
    const subject = [...subjects.keys()].find((each) =>
      SUBJECTS[each]!.test(file)
    );
    if (!subject) throw new Error(`No subject of the manual has ${file}`);
    const isType = kind === "interface" || kind === "typeAlias";
    subjects.get(subject)!.push({ name, isType });
  }
  return subjects;
}
