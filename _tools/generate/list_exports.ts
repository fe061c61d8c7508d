// Lists the exports by subject, in the manual and on the package's front page. The front
// page needs its own list because `deno doc` groups by `@category` only in a .d.ts file.
import { exportsBySubject } from "../shared/exports.ts";
import { writeGenerated } from "./generated.ts";

const LIST_IN_JSDOC =
  /(?<= \* ## Exports by subject\n \*\n).*?(?= \* @module)/s;

const subjects = [...exportsBySubject()].map(([subject, members]) => ({
  subject,
  names: members.filter(({ isType }) => !isType).map(({ name }) => name),
}));

/** Breaks a list after its commas, into lines that fit a width. */
function linesOf(items: string[], width: number): string[] {
  const line = new RegExp(`\\S.{0,${width - 2}}(,|.$)`, "g");
  return items.join(", ").match(line)!;
}

const sections = subjects.map(({ subject, names }) => {
  const lines = linesOf(names.map((name) => `\`${name}\``), 80);
  return `## ${subject}\n\n${lines.join("\n")}\n`;
});
writeGenerated(
  "docs/api.md",
  `# API

<!-- \`deno task generate\` writes this page. -->

These are all the package's exports, apart from its types. The details of each
are in its JSDoc, which your editor shows. In a clone, \`npm run docs\` serves a
site with a page for each.

${sections.join("\n")}`,
);

const paragraphs = subjects.map(({ subject, names }) => {
  const links = linesOf(names.map((name) => `{@linkcode ${name}}`), 85);
  return [`### ${subject}`, "", ...links, ""]
    .map((line) => ` * ${line}`.trimEnd() + "\n").join("");
});
writeGenerated(
  "mod.ts",
  Deno.readTextFileSync("mod.ts").replace(LIST_IN_JSDOC, paragraphs.join("")),
);
