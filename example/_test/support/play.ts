import { Play } from "../../rules/play.ts";
import { NO_PROGRESS } from "../../rules/progress.ts";

/** A puzzle in play, whose progress is kept in memory. */
export function playOn(puzzle, data = NO_PROGRESS, status = "playing") {
  return new Play(puzzle, {
    state: { data, status },
    update(data, { won, lost }) {
      this.state = { data, status: won ? "won" : lost ? "lost" : "playing" };
    },
  });
}

export function pour(play, recipe) {
  for (const [name, count] of Object.entries(recipe)) {
    for (let drop = 0; drop < count; drop++) play.change(name, 1);
  }
  return play;
}
