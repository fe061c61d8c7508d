// What a player is told about their saved games.
import type { DailySession } from "@scope/cumi";
import { type Game, underAnyRules } from "../rules/games.ts";
import type { Progress } from "../rules/progress.ts";
import { TEXT } from "../rules/words.ts";
import { createButton } from "./dom.ts";
import { setNotice } from "./notices.ts";
import { historyOf } from "./storage.ts";

export function tellOfChangedRules(): void {
  setNotice("rules", TEXT.storage.rulesChanged, undefined, { onDismiss() {} });
}

export function showStorageTrouble(
  game: Game,
  session: DailySession<Progress>,
): void {
  setNotice("storage", ...troubleOf(game, session));
}

function troubleOf(
  game: Game,
  session: DailySession<Progress>,
): [text?: string, action?: HTMLElement] {
  const { history, state: { problem } } = session;
  if (!history.persistent) return [TEXT.storage.blocked];
  if (!problem) return [];
  const { kind, date } = problem;
  if (kind === "full") {
    const tryAgain = createButton(
      TEXT.storage.tryAgain,
      () => session.refresh(),
    );
    return [TEXT.storage.full, tryAgain];
  }
  if (kind !== "damaged") {
    return [kind === "newer" ? TEXT.storage.newer : TEXT.storage.blocked];
  }
  // Another tab has other rules, or there was no room to set the day aside.
  if (historyOf(underAnyRules(game)).load(date!).entry) {
    const reload = createButton(TEXT.page.reload, () => location.reload());
    return [TEXT.storage.otherRules, reload];
  }
  const setAside = createButton(
    TEXT.storage.setAside,
    () => session.setAside(),
  );
  return [TEXT.storage.damaged, setAside];
}
