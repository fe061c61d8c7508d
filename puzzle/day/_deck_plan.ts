// Plays a deck's changes and pins through, to find the item of every day.
import { refuse } from "../../_internal/check/errors.ts";
import { Dealer, type Placer } from "./_dealer.ts";
import { type Change, MAKE_DECK, type Pin } from "./_deck_events.ts";

export interface DeckPlan<T> {
  /** The item of each card: the first list, then what was added or pinned. */
  items: T[];
  /** Each day's card, from puzzle 1 until the deck has gone round unchanged. */
  dealt: Int32Array;
  /** How many cards are in the deck at last. So many days repeat from then on. */
  period: number;
}

export function planDeck<T>(
  firstItems: readonly T[],
  order: Int32Array,
  events: readonly (Change<T> | Pin<T>)[],
  placer: Placer,
): DeckPlan<T> {
  const { items, cardsOf } = numberCards(firstItems, events);
  const lastNumber = events.at(-1)?.number ?? 0;
  const dealer = new Dealer(order, items.length, lastNumber + items.length);
  for (const [i, event] of events.entries()) {
    dealer.dealThrough(event.number - 1);
    if ("pinned" in event) {
      dealer.deal(cardsOf.get(event.pinned)![0]!);
      continue;
    }
    applyChange(dealer, event, cardsOf, placer);
    // One change may empty the deck if the next fills it on the same day.
    const next = events[i + 1];
    const hasSequel = next?.number === event.number && !("pinned" in next);
    if (dealer.size === 0 && !hasSequel) {
      const subject = `the deck from ${event.label}`;
      refuse(MAKE_DECK, subject, [], "at least one item");
    }
  }
  dealer.dealThrough(lastNumber + dealer.size);
  return { items, dealt: dealer.dealt, period: dealer.size };
}

/** Finds the cards of each item that an event names: several, if it is repeated. */
function numberCards<T>(
  firstItems: readonly T[],
  events: readonly (Change<T> | Pin<T>)[],
): { items: T[]; cardsOf: Map<T, number[]> } {
  const cardsOf = new Map<T, number[]>();
  for (const event of events) {
    const named = "pinned" in event
      ? [event.pinned]
      : [...event.remove, ...event.add];
    for (const item of named) cardsOf.set(item, []);
  }
  const items = [...firstItems];
  items.forEach((item, card) => cardsOf.get(item)?.push(card));
  for (const [item, cards] of cardsOf) {
    if (cards.length > 0) continue;
    cards.push(items.length);
    items.push(item);
  }
  return { items, cardsOf };
}

function applyChange<T>(
  dealer: Dealer,
  { label, add, remove }: Change<T>,
  cardsOf: Map<T, number[]>,
  placer: Placer,
): void {
  const when = `from ${label}`;
  for (const item of remove) {
    const cards = cardsOf.get(item)!;
    if (!dealer.has(cards[0]!)) {
      refuse(MAKE_DECK, `an item removed ${when}`, item, "one in the deck");
    }
    for (const card of cards) dealer.remove(card);
    // Only its first card can come back, so no later change need look at the others.
    cards.length = 1;
  }
  for (const item of add) {
    const card = cardsOf.get(item)![0]!;
    if (dealer.has(card)) {
      refuse(MAKE_DECK, `an item added ${when}`, item, "one not in the deck");
    }
    dealer.add(card, placer);
  }
}
