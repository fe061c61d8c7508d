// Reads an exported file, and changes nothing.
import {
  type HistoryEntry,
  type HistoryProblem,
  importHistory,
  MemoryStorage,
} from "@scope/cumi";
import {
  type Game,
  GAMES,
  openHistory,
  underAnyRules,
} from "../../rules/games.ts";
import type { Progress } from "../../rules/progress.ts";
import { say, TEXT } from "../../rules/words.ts";
import { exportedIdOfEarlier } from "../earlier_days.ts";

export interface Export {
  /** Each game's days, under any rules. */
  days: Map<Game, HistoryEntry<Progress>[]>;
  /** The days that could not be read. */
  problems: HistoryProblem[];
}

const OPENING = '{"format":"cumi-history"';

/** Its error says to a player what is wrong with the file. */
export function readExport(file: string, bytes: ArrayBuffer): Export {
  const storage = new MemoryStorage();
  const partsOf = (game: Game) =>
    [game.id, exportedIdOfEarlier(game)].map((id) =>
      openHistory({ ...underAnyRules(game), id }, storage)
    );
  const daysOf = (game: Game) =>
    partsOf(game).flatMap((part) => part.list().entries);
  try {
    const { problems } = importHistory(GAMES.flatMap(partsOf), bytes);
    return {
      days: new Map(GAMES.map((game) => [game, daysOf(game)])),
      problems,
    };
  } catch (cause) {
    console.warn(cause);
    throw new Error(say(refusalOf(cause as Error, bytes), { file }), { cause });
  }
}

/** The library's errors are for programmers. This is how each reads to a player. */
const REFUSALS: [cause: RegExp, message: string][] = [
  [/^Cannot import: (format is|the file is not JSON)/, TEXT.history.notHistory],
  [/^Cannot import: the file's list of games/, TEXT.history.otherGame],
  [/^Cannot import: version is \d/, TEXT.history.newerFile],
];

function refusalOf(error: Error, bytes: ArrayBuffer): string {
  const isBroken = error instanceof SyntaxError && beginsLikeExport(bytes);
  const known = REFUSALS.find(([cause]) => cause.test(error.message));
  return known && !isBroken ? known[1] : TEXT.history.damagedFile;
}

/** However early it is cut off. Only visible ASCII counts, so any encoding will do. */
function beginsLikeExport(bytes: ArrayBuffer): boolean {
  const start = String.fromCharCode(...new Uint8Array(bytes.slice(0, 200)));
  const visible = start.replace(/[^!-~]/g, "");
  return OPENING.startsWith(visible.slice(0, OPENING.length));
}
