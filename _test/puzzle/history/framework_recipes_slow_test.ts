// The module and the three components of docs/frameworks.md, as they stand there.
import { assertEquals } from "@std/assert";
import { stop, transform } from "esbuild";
import { compile } from "svelte/compiler";
import { describe, it } from "../../support/bdd.ts";
import { evaluateInChild } from "../../support/common.ts";
import { fileInManual } from "../../support/examples.ts";

const PAGE = Deno.readTextFileSync("docs/frameworks.md");

/** A component's code, less its import of the module that it will be joined to. */
function componentIn(language) {
  return PAGE.split(`\`\`\`${language}\n`)[1].split("```")[0]
    .replace(/import .*game\.js.*/, "");
}

/** `mount` is code that mounts a component, and defines `text()` as what it shows. */
function assertFollows(mount) {
  const code = `import * as cumi from "./mod.ts";
    Object.defineProperty(globalThis, "localStorage", { value: new cumi.MemoryStorage() });
    ${fileInManual("game.js")}
    ${mount}
    const shown = [];
    const show = async () => {
      await new Promise((resolve) => setTimeout(resolve));
      shown.push(text());
    };
    await show();
    // A past day, so that midnight cannot come in between.
    session.open("2026-01-03");
    session.update(["ochre"], { won: true });
    await show();
    const phone = new cumi.GameHistory("hues", { storage: new cumi.MemoryStorage() });
    phone.save("2026-01-01", [], { won: true });
    importFile(cumi.exportHistory(phone));
    await show();
    new cumi.GameHistory("hues").save("2026-01-02", [], { won: true });
    dispatchEvent(new Event("storage"));
    await show();
    console.log(JSON.stringify(shown));
    Deno.exit();`;
  assertEquals(evaluateInChild(code), [
    "playing, with 0 won",
    "won, with 1 won",
    "won, with 2 won",
    "won, with 3 won",
  ]);
}

describe("the manual's component follows a win, an import and another tab", () => {
  it("in React", async () => {
    const options = { loader: "jsx", jsxFactory: "draw" };
    const { code } = await transform(componentIn("jsx"), options);
    await stop();
    // A component that returns null needs only this much of a page.
    assertFollows(`${code}
      import { createElement } from "react";
      import { flushSync } from "react-dom";
      import { createRoot } from "react-dom/client";
      Object.assign(globalThis, { window: globalThis, HTMLIFrameElement: class {} });
      const page = Object.assign(new EventTarget(), { nodeType: 9 });
      const element = Object.assign(new EventTarget(), { nodeType: 1, tagName: "DIV", ownerDocument: page });
      let drawn;
      const draw = (_tag, _props, ...children) => (drawn = children.join(""), null);
      const text = () => drawn;
      flushSync(() => createRoot(element).render(createElement(Game)));`);
  });

  it("in Vue", () => {
    const [, script, template] = /setup>(.*)<\/script>.*<p>(.*)<\/p>/s.exec(
      componentIn("vue"),
    );
    const filled = template.replace(/{{ view(.*?)}}/g, "${view.value$1}")
      .trim();
    assertFollows(`import { onScopeDispose, shallowRef } from "@vue/reactivity";
      const text = (() => {
        ${script.replace(/import .*/, "")}
        return () => \`${filled}\`;
      })();`);
  });

  it("in Svelte", () => {
    const source = componentIn("svelte").replace(
      "<script>",
      '$&import { game } from "./game.js";',
    );
    const { js } = compile(source, { name: "Game", generate: "server" });
    assertFollows(`${js.code.replace(/import .*game\.js.*/, "")}
      import { render } from "svelte/server";
      let drawn;
      game.subscribe(() => drawn = /<p>(.*)<.p>/.exec(render(Game).body)[1]);
      const text = () => drawn;`);
  });
});
