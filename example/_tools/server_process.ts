// The server as its own process, with the permissions that `npm run serve` gives it.
import { join } from "node:path";
import { Store } from "../server/store/store.ts";
import { atRoot } from "../../_tools/shared/root.ts";

export function serverArguments(folder: string): string[] {
  const [site, data] = [join(folder, "site"), join(folder, "data")];
  Deno.mkdirSync(site, { recursive: true });
  Deno.writeTextFileSync(join(site, "index.html"), "<head></head>");
  const packages = Deno.realPathSync(atRoot("node_modules"));
  return [
    "--unstable-kv",
    "--allow-net=127.0.0.1",
    "--allow-env",
    `--allow-read=${site},${data},${packages}`,
    `--allow-write=${data}`,
    atRoot("example/server/main.ts"),
    site,
    data,
  ];
}

export function openStoreIn(folder: string): Promise<Store> {
  Deno.mkdirSync(join(folder, "data"), { recursive: true });
  return Store.open(join(folder, "data/store.sqlite"));
}

export interface Launched extends AsyncDisposable {
  url: string;
  /** What it has logged. */
  lines: string[];
  ended: Promise<{ code: number; errors: string }>;
  stop(signal: Deno.Signal): Launched["ended"];
}

/** Runs a script until it logs its `url`, or ends. `wrapper` is a command to run it by. */
export async function launch(
  args: string[],
  environment: Record<string, string> = {},
  { cwd, wrapper = [] }: { cwd?: string; wrapper?: string[] } = {},
): Promise<Launched> {
  const [program, ...rest] = [
    ...wrapper,
    Deno.execPath(),
    "run",
    "--no-prompt",
  ];
  const child = new Deno.Command(program!, {
    args: [...rest, ...args],
    cwd,
    clearEnv: true,
    env: {
      DENO_NO_UPDATE_CHECK: "1",
      HOME: Deno.env.get("HOME") ?? "",
      PORT: "0",
      ...environment,
    },
    stdout: "piped",
    stderr: "piped",
  }).spawn();
  const lines: string[] = [];
  const firstLine = Promise.withResolvers<void>();
  const ended = Promise.all([
    child.status,
    new Response(child.stderr).text(),
    forEachLine(child.stdout, (line) => {
      lines.push(line);
      firstLine.resolve();
    }),
  ]).then(([{ code }, errors]) => ({ code, errors }));
  let isRunning = true;
  child.status.then(() => isRunning = false);
  const stop = (signal: Deno.Signal) => {
    if (isRunning) child.kill(signal);
    return ended;
  };
  await Promise.race([firstLine.promise, ended]);
  return {
    url: lines[0] && JSON.parse(lines[0]).url,
    lines,
    ended,
    stop,
    async [Symbol.asyncDispose]() {
      await stop("SIGKILL");
    },
  };
}

async function forEachLine(
  stream: ReadableStream<BufferSource>,
  take: (line: string) => void,
): Promise<void> {
  let rest = "";
  for await (const text of stream.pipeThrough(new TextDecoderStream())) {
    const lines = (rest + text).split("\n");
    rest = lines.pop()!;
    lines.forEach(take);
  }
}

export function temporaryFolder(): Disposable & { path: string } {
  const path = Deno.makeTempDirSync({ prefix: "cumi-server-" });
  return {
    path,
    [Symbol.dispose]: () => Deno.removeSync(path, { recursive: true }),
  };
}
