// The ways to keep a history safe: export, import, and asking the browser to keep it.
import { dayKey, exportHistory } from "@scope/cumi";
import { GAMES, underAnyRules } from "../../rules/games.ts";
import { say, TEXT } from "../../rules/words.ts";
import { byId, create, setText } from "../dom.ts";
import { earlierHistoryOf } from "../earlier_days.ts";
import { emit } from "../events.ts";
import { historyOf } from "../storage.ts";
import { importFile } from "./import_file.ts";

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

/** Says how some work went, in the element with this id. */
export async function report(
  work: () => string | Promise<string>,
  id = "stats-status",
): Promise<void> {
  try {
    setText(id, await work());
  } catch (error) {
    const reason = (error as Error).message;
    setText(id, say(TEXT.history.failed, { reason }));
  }
  byId(id).scrollIntoView({ block: "nearest" });
}

export function exportFile(): string {
  const histories = [
    ...GAMES.map(underAnyRules).map(historyOf),
    ...GAMES.map(earlierHistoryOf).filter((each) => each.stats().played > 0),
  ];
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
