// The API reference: TypeDoc's page for each export, and an index of them by subject.
import { globSync } from "node:fs";
import { basename, join } from "node:path";
import { Application, Converter, type ProjectReflection } from "typedoc";
import type { PluginOptions } from "typedoc-plugin-markdown";
import config from "../../deno.json" with { type: "json" };
import { type Export, exportsBySubject } from "../shared/exports.ts";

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

/** TypeDoc would not follow JSR's `Class.prototype.method`, nor name what is thrown. */
function adaptComments(project: ProjectReflection): void {
  for (const { comment } of Object.values(project.reflections)) {
    if (!comment) continue;
    const texts = [
      comment.summary,
      ...comment.blockTags.map((tag) => tag.content),
    ];
    for (const part of texts.flat()) {
      if (part.kind === "inline-tag") {
        part.text = part.text.replace(".prototype", "");
      }
    }
    for (const { typeAnnotation, content } of comment.getTags("@throws")) {
      const error = typeAnnotation?.slice(1, -1);
      if (error) content.unshift({ kind: "text", text: `**${error}.** ` });
    }
  }
}

/**
 * Many functions have a second overload that only adds or drops the options, so that
 * they suit `map`. A reader needs one: the longer, with the whole description.
 */
function joinOverloads(project: ProjectReflection): void {
  for (const { signatures = [] } of project.children!) {
    const [first, second] = signatures;
    if (!first || !second || second.comment?.getTag("@example")) continue;
    first.parameters!.push(
      ...second.parameters!.slice(first.parameters!.length),
    );
    signatures.pop();
  }
}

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

/** Saves the reader a click for each type of options that a page names. */
function withOptions(page: string, folder: string): string {
  const names = new Set(
    page.match(/(?<=\(\/api\/interfaces\/)\w+Options(?=\.md\))/g),
  );
  const tables = [...names].map((name) => {
    const text = Deno.readTextFileSync(
      join(folder, `api/interfaces/${name}.md`),
    );
    const table = text.split("## Properties")[1]!.replace(/<a id.*?<\/a>/g, "");
    return `## Fields of \`${name}\`${table}`;
  });
  return [page, ...tables].join("\n");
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
