// The static site: the game, and the README's page at tiny/.
import { buildGame, type Site } from "../build/site.ts";
import { bundle } from "../../_tools/shared/commands.ts";
import { examplePages } from "../../_tools/shared/example_pages.ts";
import { atRoot } from "../../_tools/shared/root.ts";

export async function buildSite(): Promise<Site> {
  return (await buildGame())
    .set("tiny/index.html", examplePages().get("tiny")!)
    .set("tiny/cumi.js", bundle(atRoot("mod.ts"), "--minify"));
}
