// The API reference: TypeDoc's page for each export, and an index of them by subject.
import { globSync } from "node:fs";
import { basename, join } from "node:path";
import { Application, Converter, type ProjectReflection } from "typedoc";
import type { PluginOptions } from "typedoc-plugin-markdown";
import config from "../../deno.json" with { type: "json" };
import { type Export, exportsBySubject } from "../shared/exports.ts";
import { adaptComments, joinOverloads } from "./api_comments.ts";

/** By subject, each export with the path of its page. */
export type ApiIndex = Record<string, (Export & { link: string })[]>;

const MARKDOWN: PluginOptions = {
  publicPath: "/api/",
  hidePageHeader: true,
  hideBreadcrumbs: true,
  useCodeBlocks: true,
  expandObjects: true,
  parametersFormat: "table",
  typeDeclarationFormat: "table",
  interfacePropertiesFormat: "table",
  tableColumnSettings: { hideInherited: true, hideOverrides: true },
  pageTitleTemplates: { member: ({ rawName }) => rawName.split("<")[0]! },
};

const INTRODUCTION = `# API

Everything here is exported from \`${config.name}\`. The examples on these pages state
their results with Deno's \`@std/assert\`: \`assertEquals(a, b)\` says that \`a\` gives
\`b\`. For examples to paste, see the [recipes](recipes.md) and the guides.`;

async function writeMemberPages(out: string): Promise<ProjectReflection> {
  const app = await Application.bootstrapWithPlugins({
    plugin: ["typedoc-plugin-markdown"],
    entryPoints: ["mod.ts"],
    tsconfig: "_tools/manual/tsconfig.json",
    out,
    readme: "none",
    sort: ["source-order"],
    preservedTypeAnnotationTags: ["@throws"],
    disableSources: true,
    skipErrorChecking: true,
    logLevel: "Warn",
    ...MARKDOWN,
  });
  app.converter.on(
    Converter.EVENT_RESOLVE_BEGIN,
    ({ project }) => adaptComments(project),
  );
  const project = await app.convert();
  if (!project || app.logger.hasErrors() || app.logger.hasWarnings()) {
    throw new Error("TypeDoc found a fault in the JSDoc");
  }
  joinOverloads(project);
  await app.generateOutputs(project);
  // The site has its own front page, and the pages that the one in mod.ts links to.
  for (const unused of ["README.md", "_media"]) {
    Deno.removeSync(join(out, unused), { recursive: true });
  }
  return project;
}

/** A row of a table of parameters, whose type is that of some options. */
const OPTIONS_ROW = /^\| `(\w+)\??` \| \[`(\w+Options)`\].*$/gm;

/** Saves the reader a click, with a row for each option under its parameter's. */
function withOptions(page: string, folder: string): string {
  return page.replace(OPTIONS_ROW, (row, parameter, type) => {
    const text = Deno.readTextFileSync(
      join(folder, `api/interfaces/${type}.md`),
    );
    const fields = text.split("## Properties")[1]!.replace(
      /<a id.*?<\/a> ?/g,
      "",
    )
      .match(/(?<=^\| `).*/gm)!;
    return [row, ...fields.map((field) => `| \`${parameter}.${field}`)].join(
      "\n",
    );
  });
}

/** The first sentence of an export's JSDoc. */
function summaryOf(project: ProjectReflection, name: string): string {
  const member = project.children!.find((child) => child.name === name)!;
  const { summary } = member.comment ?? member.signatures![0]!.comment!;
  const text = summary.map((part) => part.text).join("").replace(/\s+/g, " ");
  return text.split(/(?<=\.) /)[0]!;
}

export async function writeApiPages(folder: string): Promise<void> {
  const project = await writeMemberPages(join(folder, "api"));
  const links = new Map<string, string>();
  for (const path of globSync("api/*/*.md", { cwd: folder })) {
    links.set(basename(path, ".md"), `/${path.replaceAll("\\", "/")}`);
    if (path.includes("interfaces")) continue;
    const file = join(folder, path);
    Deno.writeTextFileSync(
      file,
      withOptions(Deno.readTextFileSync(file), folder),
    );
  }

  const index: ApiIndex = {};
  const parts = [INTRODUCTION];
  for (const [subject, members] of exportsBySubject()) {
    index[subject] = members.map((each) => ({
      ...each,
      link: links.get(each.name)!,
    }));
    const values = members.filter(({ isType }) => !isType)
      .map(({ name }) => `- \`${name}\`: ${summaryOf(project, name)}`);
    const types = members.filter(({ isType }) => isType)
      .map(({ name }) => `\`${name}\``);
    parts.push(
      `## ${subject}`,
      values.join("\n"),
      `Types: ${types.join(", ")}`,
    );
  }
  Deno.writeTextFileSync(join(folder, "api.md"), parts.join("\n\n"));
  Deno.writeTextFileSync(join(folder, "api.json"), JSON.stringify(index));
}
