// The ways to keep a history safe: export, import, and asking the browser to keep it.
import {
  dayKey,
  exportHistory,
  type HistoryProblem,
  importHistory,
  type MergeResult,
} from "@scope/cumi";
import { GAMES } from "../../rules/games.ts";
import { formatDay, say, TEXT } from "../../rules/words.ts";
import { byId, create, setText } from "../dom.ts";
import { emit } from "../events.ts";
import { historyOf } from "../storage.ts";

const histories = GAMES.map(historyOf);

export function setUpBackup(): void {
  const picker = byId<HTMLInputElement>("import-file");
  byId("export").onclick = () => report(exportFile);
  byId("import").onclick = () => picker.click();
  picker.onchange = () =>
    report(async () => {
      const file = picker.files![0]!;
      // So that choosing the same file again is a change too.
      picker.value = "";
      const message = importFile(file.name, await file.arrayBuffer());
      emit("synced");
      emit("saved");
      return message;
    });
  // Firefox answers `persist` with a prompt, so only the player's own tap calls it.
  byId("protect").hidden = !navigator.storage?.persist;
  byId("protect").onclick = () =>
    report(async () =>
      await navigator.storage.persist()
        ? TEXT.history.protected
        : TEXT.history.notProtected
    );
}

async function report(work: () => string | Promise<string>): Promise<void> {
  try {
    setText("stats-status", await work());
  } catch (error) {
    const reason = (error as Error).message;
    setText("stats-status", say(TEXT.history.failed, { reason }));
  }
}

function exportFile(): string {
  const link = create("a", "");
  link.download = say(TEXT.history.file, {
    game: GAMES[0]!.id,
    date: dayKey(new Date()),
  });
  link.href = URL.createObjectURL(
    new Blob([exportHistory(histories)], { type: "application/json" }),
  );
  link.click();
  URL.revokeObjectURL(link.href);
  return say(TEXT.history.exported, { file: link.download });
}

/** The library's errors are for programmers. This is how each reads to a player. */
const REFUSALS: [cause: RegExp, message: string][] = [
  [/^Cannot import: (format is|the file is not JSON)/, TEXT.history.notHistory],
  [/^Cannot import: the file's list of games/, TEXT.history.otherGame],
  [/^Cannot import: version is \d/, TEXT.history.newerFile],
];

function mergeFile(file: string, bytes: ArrayBuffer): MergeResult {
  try {
    return importHistory(histories, bytes);
  } catch (cause) {
    console.warn(cause);
    const known = REFUSALS.find(([pattern]) =>
      pattern.test((cause as Error).message)
    );
    throw new Error(say(known?.[1] ?? TEXT.history.damagedFile, { file }), {
      cause,
    });
  }
}

function importFile(file: string, bytes: ArrayBuffer): string {
  const { merged, unchanged, problems } = mergeFile(file, bytes);
  const summary = say(TEXT.history.imported, {
    count: merged,
    kept: unchanged,
  });
  if (problems.length === 0) return summary;
  const leftOut = say(TEXT.history.leftOut, { count: problems.length });
  return `${summary} ${leftOut} ${reasonFor(problems[0]!)}`;
}

function reasonFor({ kind, date }: HistoryProblem): string {
  if (!date || kind === "full" || kind === "blocked") {
    return TEXT.history.dayUnsaved;
  }
  return say(
    kind === "newer" ? TEXT.history.dayNewer : TEXT.history.dayDamaged,
    { date: formatDay(date, { dateStyle: "long" }) },
  );
}
