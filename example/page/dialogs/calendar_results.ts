// What the calendar's days say of their results, and the legend that explains it.
import type { HistoryEntry } from "@scope/cumi";
import type { Game } from "../../rules/games.ts";
import { type Effort, effortOf } from "../../rules/moves.ts";
import { parInBrief, winInWords, withSign } from "../../rules/par.ts";
import { outcomeOf, type Progress } from "../../rules/progress.ts";
import { formatDay, say, TEXT } from "../../rules/words.ts";
import { byId, create, setColor } from "../dom.ts";
import { earlierHistoryOf } from "../earlier_days.ts";
import { historyOf } from "../storage.ts";

const LEGEND = {
  overPar: [withSign(2), TEXT.calendar.overParMeans],
  underPar: [withSign(-2), TEXT.calendar.underParMeans],
  late: ["*", TEXT.calendar.lateMeans],
  sawAnswer: [TEXT.calendar.sawAnswer, TEXT.calendar.sawAnswerMeans],
  earlier: [TEXT.calendar.earlier, TEXT.calendar.earlierMeans],
} as const;
type Sign = keyof typeof LEGEND;

/** Fills in the links of a month's days. The legend has only the signs that they use. */
export function showResults(game: Game, links: Iterable<HTMLElement>): void {
  const [history, earlier] = [historyOf(game), earlierHistoryOf(game)];
  const used = [...links].flatMap((link): Sign[] => {
    const date = link.dataset.date!;
    link.ariaLabel = formatDay(date, { month: "long", day: "numeric" });
    const { entry } = history.load(date);
    if (entry) return showResult(link, game, entry);
    if (!earlier.load(date).entry) return [];
    addLabel(link, TEXT.calendar.earlier);
    return ["earlier"];
  });
  const items = Object.entries(LEGEND)
    .filter(([sign]) => used.includes(sign as Sign))
    .map(([, [sample, meaning]]) => {
      const item = create("li", ` ${meaning}`);
      item.prepend(create("b", sample));
      return item;
    });
  byId("legend").replaceChildren(...items);
}

/** A day that is won takes its target's color. Gives the signs that it used. */
function showResult(
  link: HTMLElement,
  game: Game,
  entry: HistoryEntry<Progress>,
): Sign[] {
  const outcome = outcomeOf(entry);
  if (outcome === "lost" || outcome === "begun") {
    link.className = outcome;
    addLabel(
      link,
      outcome === "lost" ? TEXT.calendar.lost : TEXT.calendar.begun,
    );
    return [];
  }
  const puzzle = game.puzzleOn(entry.date);
  const effort = effortOf(puzzle, entry.data);
  link.title = winInWords(effort);
  setColor(link, puzzle.target);
  const isHinted = outcome === "hinted";
  const signs = isHinted ? [] : signsOf(effort);
  if (entry.late) link.append(LEGEND.late[0]);
  addLabel(link, isHinted ? TEXT.calendar.hinted : parInBrief(effort));
  if (!entry.late) return signs;
  link.classList.add("late");
  link.ariaLabel = say(TEXT.calendar.lateDay, { day: link.ariaLabel! });
  return [...signs, "late"];
}

function signsOf({ moves, par, sawAnswer }: Effort): Sign[] {
  if (sawAnswer) return ["sawAnswer"];
  if (moves === undefined || moves === par) return [];
  return [moves > par ? "overPar" : "underPar"];
}

function addLabel(link: HTMLElement, result: string): void {
  link.append(" ", create("small", result));
  link.ariaLabel = say(TEXT.calendar.day, { date: link.ariaLabel!, result });
}
