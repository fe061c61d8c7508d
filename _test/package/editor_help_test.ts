// Asks real language servers what they show for each signature of an overloaded function.
import { assert, assertEquals } from "@std/assert";
import { join, relative } from "node:path";
import { pathToFileURL } from "node:url";
import { extract } from "tar";
import { atRoot } from "../../_tools/shared/root.ts";
import { describe, it } from "../support/bdd.ts";
import { scratchFolder } from "../support/scratch_folder.ts";
import { OVERLOADED, tagsOf } from "../support/signatures.ts";
import { withLanguageServer } from "./language_server.ts";
import { tarball } from "./project.ts";

const TYPESCRIPT = [
  "node",
  atRoot("_tools/extras/node_modules/typescript/bin/tsc"),
  "--lsp",
  "--stdio",
];
const DENO = [Deno.execPath(), "lsp"];

const INITIALIZE = {
  processId: null,
  initializationOptions: { enable: true },
  capabilities: { textDocument: { hover: { contentFormat: ["markdown"] } } },
};

/** A signature whose comment was cut short is held to the whole one of another. */
function withWholeHelp(signatures) {
  const isWhole = (signature) => tagsOf(signature, "throws").length > 0;
  const { jsDoc } = signatures.find(isWhole);
  return signatures.map((each) => isWhole(each) ? each : { ...each, jsDoc });
}

/** A call with each count of arguments. An editor picks the first signature that fits. */
const CALLS = OVERLOADED.flatMap(([name, overloads]) => {
  const signatures = withWholeHelp(overloads);
  const byCount = Map.groupBy(signatures, ({ params }) => params.length);
  return [...byCount].map(([count, [chosen]]) => ({
    code: `cumi.${name}(${Array(count).fill("anything")});`,
    signatures,
    chosen,
  }));
});

/** Servers differ in how they write links and wrap lines. */
function lettersOf(text) {
  return text.replace(/\]\([^)]*\)|@linkcode/g, "").replace(/\W/g, "");
}

function assertShows(shown, text, code) {
  assert(
    lettersOf(shown).includes(lettersOf(text)),
    `${code} shows:\n${shown}\n\nand not:\n${text}`,
  );
}

function assertWholeHover({ contents }, { code, chosen }) {
  const shown = [contents].flat().map((part) => part.value ?? part).join("\n");
  assertShows(shown, chosen.jsDoc.doc, code);
  for (const kind of ["param", "throws", "example"]) {
    for (const { doc } of tagsOf(chosen, kind)) {
      // An example's fence may be written anew, so its last line of code stands for it.
      assertShows(
        shown,
        doc.replace(/\s*```\s*$/, "").split("\n").at(-1),
        code,
      );
    }
  }
}

function assertWholeSignatures(help, { code, signatures }) {
  assertEquals(help.signatures.length, signatures.length, code);
  help.signatures.forEach(({ documentation = "" }, i) =>
    assertShows(
      documentation.value ?? documentation,
      signatures[i].jsDoc.doc,
      code,
    )
  );
}

async function assertWholeHelp(server, folder, entry) {
  const path = relative(folder, entry).replaceAll("\\", "/");
  const text = [
    `import * as cumi from "./${path}"; declare const anything: any;`,
    ...CALLS.map(({ code }) => code),
  ].join("\n");
  const file = join(folder, "main.ts");
  Deno.writeTextFileSync(file, text);
  const uri = pathToFileURL(file).href;

  await withLanguageServer(server, folder, async ({ request, notify }) => {
    const rootUri = pathToFileURL(folder).href;
    await request("initialize", { ...INITIALIZE, rootUri });
    notify("initialized", {});
    notify("textDocument/didOpen", {
      textDocument: { uri, languageId: "typescript", version: 1, text },
    });
    for (const [index, call] of CALLS.entries()) {
      const ask = (method, offset) =>
        request(`textDocument/${method}`, {
          textDocument: { uri },
          position: {
            line: index + 1,
            character: call.code.indexOf("(") + offset,
          },
        });
      assertWholeHover(await ask("hover", -1), call);
      assertWholeSignatures(await ask("signatureHelp", 1), call);
    }
  });
}

describe("an editor shows the whole help for every signature", () => {
  it("of the source, in Deno", () =>
    assertWholeHelp(DENO, scratchFolder(), atRoot("mod.ts")));

  it("of the source, in TypeScript", () =>
    assertWholeHelp(TYPESCRIPT, scratchFolder(), atRoot("mod.ts")));

  it("of the packed declarations, in TypeScript", () => {
    const cwd = scratchFolder();
    extract({ file: tarball(), cwd, sync: true });
    return assertWholeHelp(TYPESCRIPT, cwd, join(cwd, "package/dist/mod.js"));
  });
});
