// Builds dist/, the JavaScript and declarations that npm installs.
import { mkdirSync, rmSync } from "node:fs";
import { extract } from "tar";
import { runDeno } from "./commands.ts";

const tarball = Deno.makeTempFileSync({ suffix: ".tgz" });
runDeno("pack", "--allow-dirty", "--no-source-maps", "--output", tarball);
rmSync("dist", { recursive: true, force: true });
mkdirSync("dist");
extract({
  file: tarball,
  cwd: "dist",
  strip: 1,
  sync: true,
  filter: (path) => /\.(js|d\.ts)$/.test(path),
});
rmSync(tarball);
