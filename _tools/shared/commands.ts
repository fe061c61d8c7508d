import { atRoot } from "./root.ts";

/** Runs a program to its end and gives what it printed, or throws with its errors. */
export function run(
  command: string,
  args: string[],
  options: Deno.CommandOptions = {},
): string {
  const { success, stdout, stderr } = new Deno.Command(command, {
    args,
    ...options,
  }).outputSync();
  const decoder = new TextDecoder();
  if (success) return decoder.decode(stdout);
  throw new Error(
    `${command} ${args.join(" ")} failed:\n${decoder.decode(stdout)}${
      decoder.decode(stderr)
    }`,
  );
}

/** Runs a program beside others, with text on its stdin, and gives what it printed. */
export async function runWithInput(
  command: string,
  args: string[],
  input: string,
): Promise<string> {
  const child = new Deno.Command(command, {
    args,
    stdin: "piped",
    stdout: "piped",
  }).spawn();
  await new Blob([input]).stream().pipeTo(child.stdin);
  const { success, stdout } = await child.output();
  if (!success) throw new Error(`${command} ${args.join(" ")} failed`);
  return new TextDecoder().decode(stdout);
}

export function runDeno(...args: string[]): string {
  return run(Deno.execPath(), args, { env: { NO_COLOR: "1" } });
}

/** Runs Deno on this terminal, passes signals on to it, and gives its exit code. */
export async function runDenoOnTerminal(
  args: string[],
  env: Record<string, string> = {},
): Promise<number> {
  const child = new Deno.Command(Deno.execPath(), { args, env }).spawn();
  if (Deno.build.os === "windows") {
    // Ctrl+C reaches the child by itself, and `kill` would give it no time to stop.
    Deno.addSignalListener("SIGINT", () => {});
  } else {
    for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
      Deno.addSignalListener(signal, () => child.kill(signal));
    }
  }
  return (await child.status).code;
}

/** The flag that puts stand-ins from npm in the place of the @std packages. */
export const OFFLINE_IMPORTS: string = `--import-map=${
  atRoot("_test/std_offline/import_map.json")
}`;

/** One JavaScript module that holds an entry point and all that it imports. */
export function bundle(entry: string, ...flags: string[]): string {
  return runDeno("bundle", "--quiet", "--platform=browser", ...flags, entry);
}

/** Bun's binary has this name on every system. */
export const BUN = "_tools/extras/node_modules/bun/bin/bun.exe";

/** Keeps some code in a file for as long as `use` runs. */
export function withTempModule<T>(code: string, use: (file: string) => T): T {
  const file = Deno.makeTempFileSync({ suffix: ".mjs" });
  try {
    Deno.writeTextFileSync(file, code);
    return use(file);
  } finally {
    Deno.removeSync(file);
  }
}

/** Runs a program's work, and ends a failure with its message and no stack. */
export async function runProgram(
  work: () => unknown,
  failureCode = 1,
): Promise<void> {
  try {
    await work();
  } catch (error) {
    console.error((error as Error).message);
    Deno.exit(failureCode);
  }
}
