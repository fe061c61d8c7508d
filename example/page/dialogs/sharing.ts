// The text that tells of a day's result, and the buttons that send it.
import {
  type DailySession,
  shareGrid,
  shareOrCopy,
  type ShareOutcome,
  type ShareTarget,
} from "@scope/cumi";
import type { Game } from "../../rules/games.ts";
import { isPerfect } from "../../rules/moves.ts";
import type { Play } from "../../rules/play.ts";
import type { Progress } from "../../rules/progress.ts";
import { SQUARES, storyOf, storyOfLoss } from "../../rules/story.ts";
import { formatMatch, say, TEXT } from "../../rules/words.ts";
import { addressOf } from "../address.ts";
import { byId, setText } from "../dom.ts";

const OUTCOMES: Record<ShareOutcome, string> = {
  shared: TEXT.share.shared,
  copied: TEXT.share.copied,
  canceled: "",
  failed: TEXT.share.failed,
};

function linkTo(game: Game, date: string, isOver: boolean): string {
  if (isOver) return addressOf(game, { date });
  // Chats keep one preview for each address. A server draws one for each day.
  const hasServer = byId("account-slot").hasChildNodes();
  return addressOf(game, hasServer ? { card: date } : {});
}

function outcomeInWords(game: string, number: number, play: Play): string {
  const { effort, score, isWon } = play;
  const { moves, drops, par } = effort;
  if (!isWon) {
    const percent = formatMatch({ ...score, solved: false });
    return say(TEXT.share.lost, { game, number, percent });
  }
  const message = moves === undefined ? TEXT.share.won : TEXT.share.moves;
  const result = say(message, { game, number, count: moves ?? drops, par });
  if (effort.sawAnswer) return say(TEXT.share.sawAnswer, { result });
  return isPerfect(effort) ? say(TEXT.share.perfect, { result }) : result;
}

function headlineOf(game: string, number: number, play: Play): string {
  const result = outcomeInWords(game, number, play);
  const { hints } = play.progress;
  return hints ? say(TEXT.share.hinted, { result, count: hints }) : result;
}

export function setUpSharing(
  game: Game,
  { state: { date, number, isOver } }: DailySession<Progress>,
  play: Play,
): void {
  const { trail } = play.progress;
  const text = shareGrid([play.isWon ? storyOf(trail) : storyOfLoss(trail)], {
    title: headlineOf(game.title, number, play),
    symbols: SQUARES,
    url: linkTo(game, date, isOver),
  });
  const send = async (target: ShareTarget): Promise<void> =>
    setText("share-status", OUTCOMES[await shareOrCopy(text, target)]);
  setText("share-text", text);
  setText("share-status", "");
  byId("share").onclick = () => send(navigator);
  byId("copy").onclick = () => send({ clipboard: navigator.clipboard });
  byId("sharing").hidden = false;
}
