// The static site: the game, and the README's page at tiny/.
import { buildGame, type Site } from "../../example/build/site.ts";
import { bundle } from "./commands.ts";
import { examplePages } from "./example_pages.ts";

export async function buildSite(): Promise<Site> {
  return (await buildGame())
    .set("tiny/index.html", examplePages().get("tiny")!)
    .set("tiny/cumi.js", bundle("mod.ts", "--minify"));
}
