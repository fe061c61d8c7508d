// What the tests tell the program that started them. Deno runs files in isolates of their
// own, so each adds lines to the file that TEST_JOURNAL names.

export type JournalEntry =
  | { kind: "chosen" | "skipped"; test: string }
  | { kind: "failed" | "falsified"; test: string; command: string };

export function noteInJournal(entry: JournalEntry): void {
  const path = Deno.env.get("TEST_JOURNAL");
  if (!path) return;
  Deno.writeTextFileSync(path, `${JSON.stringify(entry)}\n`, { append: true });
}

/** Gives `runTests` the variable to pass on, and then reads what the tests noted. */
export async function withJournal<Outcome>(
  runTests: (env: { TEST_JOURNAL: string }) => Promise<Outcome>,
): Promise<{ outcome: Outcome; entries: JournalEntry[] }> {
  const path = Deno.makeTempFileSync();
  try {
    const outcome = await runTests({ TEST_JOURNAL: path });
    const lines = Deno.readTextFileSync(path).split("\n").slice(0, -1);
    return { outcome, entries: lines.map((line) => JSON.parse(line)) };
  } finally {
    Deno.removeSync(path);
  }
}
