// The story of an attempt: the match after each move, and the row of squares that
// tells it. The squares say how near the player was, and nothing of the color.

const MAX_TRAIL = 200;
/** The length that a longer trail is thinned to. */
export const THINNED_TRAIL = MAX_TRAIL / 2;
const MAX_SQUARES = 10;
export const WIN = 100;

export const SQUARES = {
  won: "🟩",
  hot: "🟨",
  warm: "🟧",
  cold: "🟥",
  lost: "⬛",
};
type Square = keyof typeof SQUARES;

function squareFor(match: number): Square {
  if (match >= WIN) return "won";
  if (match >= 60) return "hot";
  return match >= 30 ? "warm" : "cold";
}

/** At most `count` items, evenly spaced, with the first and the last among them. */
function thinned<Item>(trail: Item[], count: number): Item[] {
  if (trail.length <= count) return trail;
  const step = (trail.length - 1) / (count - 1);
  return Array.from({ length: count }, (_, i) => trail[Math.round(i * step)]!);
}

/** A trail with one more move. One that grows too long drops every other move. */
export function extendTrail<Item>(trail: Item[], move: Item): Item[] {
  const longer = [...trail, move];
  return longer.length > MAX_TRAIL ? thinned(longer, THINNED_TRAIL) : longer;
}

/** A win that was saved without its trail is one square. */
export function storyOf(trail: number[] = [WIN]): Square[] {
  return thinned(trail, MAX_SQUARES).map(squareFor);
}

export function storyOfLoss(trail: number[] = []): Square[] {
  return [...thinned(trail, MAX_SQUARES - 1).map(squareFor), "lost"];
}
