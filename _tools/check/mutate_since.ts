// The lines of a file that were written after a commit.
import { run } from "../shared/commands.ts";

/** As Stryker counts: from 0. */
interface Position {
  line: number;
  column: number;
}

export interface Range {
  start: Position;
  end: Position;
}

const git = (...args: string[]): string => run("git", args);

/** Lines that were only indented or moved, even between files, do not count. */
export function rangesSince(ref: string, path: string): Range[] | true {
  const isUntracked = git("ls-files", "--", path) === "";
  if (isUntracked) return true;
  const blame = git("blame", "-s", "-w", "-M", "-C", `^${ref}`, "--", path);
  const ranges: Range[] = [];
  for (const [line, text] of blame.trimEnd().split("\n").entries()) {
    const isOlder = text.startsWith("^");
    if (isOlder) continue;
    const end = { line, column: Infinity };
    const last = ranges.at(-1);
    if (last?.end.line === line - 1) last.end = end;
    else ranges.push({ start: { line, column: 0 }, end });
  }
  return ranges;
}
