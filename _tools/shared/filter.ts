/** As in Deno's `--filter`: a part of the name, or a pattern between slashes. */
export function matchesFilter(name: string, filter: string): boolean {
  const pattern = /^\/(.+)\/$/.exec(filter)?.[1];
  return pattern ? new RegExp(pattern).test(name) : name.includes(filter);
}

/** Takes `--filter <text>` or `--filter=<text>` out of a command's arguments. */
export function takeFilter(
  args: string[],
): { filter?: string; rest: string[] } {
  const at = args.findIndex((arg) => /^--filter(=|$)/.test(arg));
  if (at < 0) return { rest: args };
  const isJoined = args[at] !== "--filter";
  const filter = isJoined ? args[at]!.slice("--filter=".length) : args[at + 1];
  if (!filter) throw new Error("--filter needs a name after it");
  return { filter, rest: args.toSpliced(at, isJoined ? 1 : 2) };
}
