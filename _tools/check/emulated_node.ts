// Node for other processors, from npm, under Debian's qemu-user.
import { existsSync, mkdirSync, rmSync } from "node:fs";
import { extract } from "tar";
import { run, runWithInput } from "../shared/commands.ts";

/** The last Node 20 that npm has for both. */
const VERSION = "20.11.0";

/** By npm's name for a processor: qemu's and Debian's name, and qemu's flags. */
const TARGETS = {
  // The standard way to sign pointers is slow to emulate, and changes no result.
  arm64: { name: "aarch64", flags: ["-cpu", "max,pauth-impdef=on"] },
  s390x: { name: "s390x", flags: [] },
};

export type Processor = keyof typeof TARGETS;

/** npm refuses to install another processor's package, so this unpacks it. */
function fetchNode(processor: Processor): string {
  const name = `node-linux-${processor}@${VERSION}`;
  const cwd = `node_modules/.cache/${name}`;
  const binary = `${cwd}/package/bin/node`;
  if (!existsSync(binary)) {
    mkdirSync(cwd, { recursive: true });
    const tarball = run("npm", ["pack", "--silent", name], { cwd }).trim();
    extract({ file: `${cwd}/${tarball}`, cwd, sync: true });
    rmSync(`${cwd}/${tarball}`);
  }
  return binary;
}

/** Runs a module on that processor, and gives what it printed. */
export async function runEmulated(
  processor: Processor,
  code: string,
): Promise<string> {
  const { name, flags } = TARGETS[processor];
  // First, so that a machine with no emulator fetches no Node for it.
  run(`qemu-${name}`, ["--version"]);
  return await runWithInput(`qemu-${name}`, [
    ...flags,
    ...["-L", `/usr/${name}-linux-gnu`],
    ...[fetchNode(processor), "--input-type=module"],
  ], code);
}
