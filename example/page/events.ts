// What the game and a script added to its page, such as the server's, tell each
// other. They are DOM events, so the two can be bundled apart.
import type { Recipe } from "@scope/cumi";

/** A daily puzzle that is won. */
export interface Win {
  /** The game's id. */
  game: string;
  date: string;
  recipe: Recipe;
  hints: number;
  late: boolean;
}

/** A daily puzzle that was given up. Its recipe is the player's last mix. */
export type Loss = Win;

interface Events {
  /** From the game: the player has just won. */
  win: [Win];
  /** From the game: the dialog of a win has opened, and `#result-slot` is empty. */
  result: [Win];
  /** From the game: the player has just given up. */
  loss: [Loss];
  /** From the game: the dialog of a loss has opened, and `#result-slot` is empty. */
  answer: [Loss];
  /** From the game: a move or an import has changed a history. */
  saved: [];
  /** From the game: the player has erased this game's days before today. */
  cleared: [{ game: string }];
  /** To the game: a history has changed behind it, and should be read again. */
  synced: [];
}

export function emit<Name extends keyof Events>(
  name: Name,
  ...detail: Events[Name]
): void {
  document.dispatchEvent(new CustomEvent(`cumi:${name}`, { detail }));
}

export function on<Name extends keyof Events>(
  name: Name,
  listener: (...detail: Events[Name]) => void,
): void {
  document.addEventListener(
    `cumi:${name}`,
    (event) => listener(...(event as CustomEvent<Events[Name]>).detail),
  );
}
