// What the site adds to the Markdown: links to the API, and examples that run.
import type { MarkdownRenderer } from "vitepress";
import config from "../../../deno.json" with { type: "json" };

/** Turns `mixColors` into a link to its page, unless it is in a link or a heading. */
export function linkExports(
  markdown: MarkdownRenderer,
  exports: { name: string; link: string }[],
  base: string,
): void {
  markdown.renderer.rules.code_inline = (tokens, index, _options, page) => {
    const { content } = tokens[index]!;
    // Without v-pre, Vue would evaluate double braces.
    const code = `<code v-pre>${markdown.utils.escapeHtml(content)}</code>`;
    const link = exports.find(({ name }) => name === content)?.link;
    const edge = tokens.slice(0, index).findLast(({ type }) =>
      type.startsWith("link_")
    );
    const isHeading = tokens.some((token) =>
      token.attrGet("class") === "header-anchor"
    );
    // On a page of the API, such a word is often a field that shares the name.
    const isAmbiguous = page.relativePath?.startsWith("api/") &&
      /^[a-z]+$/.test(content);
    if (!link || edge?.type === "link_open" || isHeading || isAmbiguous) {
      return code;
    }
    return `<a href="${base}${link.slice(1, -".md".length)}.html">${code}</a>`;
  };
}

/** These are what `widgets/example_worker.ts` can import. */
const BUNDLED = new RegExp(`^(${config.name}|simplex-noise)`);

export function makeExamplesLive(markdown: MarkdownRenderer): void {
  const renderFence = markdown.renderer.rules.fence!;
  markdown.renderer.rules.fence = (tokens, index, ...rest) => {
    const { info, content } = tokens[index]!;
    const imports = content.match(/(?<= from ")[^"]+/g) ?? [];
    const isLive = info === "js" && content.includes("console.log") &&
      imports.every((name) => BUNDLED.test(name));
    const html = renderFence(tokens, index, ...rest);
    return isLive ? `<Widget kind="example">${html}</Widget>` : html;
  };
}
