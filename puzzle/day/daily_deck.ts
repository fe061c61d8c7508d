import {
  checkInteger,
  checkNonEmptyList,
} from "../../_internal/check/checks.ts";
import { listOf } from "../../_internal/lists.ts";
import { modulo } from "../../_internal/math/modulo.ts";
import { type OptionKeys, optionsOf } from "../../_internal/check/options.ts";
import { epochOf, toDayIndex, zoneOf } from "./_calendar.ts";
import { eventsOf, MAKE_DECK } from "./_deck_events.ts";
import { listOrder, shuffledOrder } from "./_deck_order.ts";
import { type DeckPlan, planDeck } from "./_deck_plan.ts";
import { gameOf } from "./_game.ts";
import type {
  DailyOptions,
  Day,
  DayNumberOptions,
  DayOptions,
  DeckChange,
} from "./types.ts";

/**
 * Options for {@linkcode DailyDeck}.
 *
 * @category Days and decks
 */
export interface DeckOptions<T> extends DailyOptions, DayNumberOptions {
  /**
   * Dated additions and removals, in any order. Those for one day apply in the order
   * given.
   */
  changes?: readonly DeckChange<T>[];
  /**
   * Items for single days, by day or by puzzle number, like
   * `{ "2026-12-25": "holly" }`. They need not be in the deck.
   */
  pins?: Readonly<Record<string, T>>;
}

/**
 * {@linkcode DeckOptions}, with a choice of order.
 *
 * @category Days and decks
 */
export interface OrderedDeckOptions<T> extends DeckOptions<T> {
  /**
   * Whether to shuffle the list. Defaults to `true`.
   *
   * With `false`, items come in the list's own order, starting on the epoch. An added
   * item waits behind all those that were never dealt. If there are none, it comes
   * next.
   */
  shuffle?: boolean;
}

type Edits<T> = Pick<DeckOptions<T>, "changes" | "pins">;

const DECK_KEYS: OptionKeys<Edits<unknown>> = { changes: {}, pins: {} };

/**
 * Deals an item for each day, from a list that can change after launch. With no changes
 * and no pins it gives what {@linkcode dailyPick} gives, and no change or pin alters an
 * earlier day.
 *
 * From the epoch on, each day gets the item that has waited longest, so none returns
 * before all the others have come. An item that was never dealt has waited longer than
 * any that was.
 *
 * - An added item takes a seeded place among those that were never dealt. If there are
 *   none, it comes next. An item that was dealt, removed and added again keeps its old
 *   place in line.
 * - After a removal, the items behind the removed one come a day sooner.
 * - A pinned item counts as dealt, and the rest come a day later. If it is also in the
 *   list, it can be dealt before its pinned day, so leave a surprise out of the list.
 *
 * Items are compared as a `Set` compares them, so make a deck of objects' ids rather
 * than of objects. An item comes two days running only if it is pinned, is the only
 * item, or is twice in the list that the constructor was given. Each copy gets its own
 * turn, and `remove` takes out every copy. To drop the repeats before launch, pass
 * `new Set(list)`.
 *
 * A weekly or hourly game should number its own puzzles, and use `at` and numbers
 * throughout. Once the deck is made, a pick is a look-up.
 *
 * @example A sixth word from day 11
 * ```ts
 * import { DailyDeck, dailyPick } from "@scope/cumi/puzzle";
 * import { assertEquals } from "@std/assert";
 *
 * const words = ["amber", "coral", "ivory", "lilac", "sepia"];
 * const deck = new DailyDeck(words, {
 *   epoch: "2026-01-01",
 *   changes: [{ from: "2026-01-11", add: ["ochre"] }],
 *   pins: { "2026-12-25": "holly" },
 * });
 * assertEquals(deck.pick("2026-01-10"), dailyPick(words, "2026-01-10"));
 * assertEquals(deck.at(11), "ochre");
 * assertEquals(deck.pick("2026-12-25"), "holly");
 * ```
 *
 * @category Days and decks
 */
export class DailyDeck<T> {
  private readonly dayOptions: DayOptions;
  private readonly epoch: number;
  /** The first list's order from the epoch. The days before it repeat that. */
  private readonly firstOrder: Int32Array;
  private readonly plan: DeckPlan<T>;

  /**
   * Works out every day's item, in time and memory that grow with the count of
   * items and with the puzzle number of the last change or pin.
   *
   * @param items The list as it was at launch: at least one item. It is copied.
   * @param options The game, the epoch, the time zone, changes, pins and the order.
   * @throws {RangeError} If there are no items, or a change removes an item that is not
   * there, adds one that is, or leaves none. Also if a change or a pin is before the
   * epoch or past puzzle 4,000,000, or there is no such day or time zone.
   * @throws {SyntaxError} If a day is text that is not year, month and day, in that
   * order.
   * @throws {TypeError} If a change has neither `add` nor `remove`, an argument or an
   * option has the wrong type, or an option's name looks misspelled.
   */
  constructor(
    items: ArrayLike<T> | ReadonlySet<T>,
    options?: OrderedDeckOptions<T>,
  ) {
    const list = Array.from(listOf(MAKE_DECK, items));
    checkNonEmptyList(MAKE_DECK, "items", list);
    const { changes = [], pins = {} } = optionsOf<Edits<T>>(
      MAKE_DECK,
      options,
      DECK_KEYS,
    );
    const isShuffled = options?.shuffle !== false;
    const game = gameOf(options, isShuffled);
    this.dayOptions = { timeZone: zoneOf(options) };
    this.epoch = epochOf(options);
    const events = eventsOf(changes, pins, options);
    const { first, placer } = isShuffled
      ? shuffledOrder(game, this.epoch, list.length)
      : listOrder(list.length, events);
    this.firstOrder = first;
    this.plan = planDeck(list, first, events, placer);
  }

  /**
   * The item of a day.
   *
   * @param day The day.
   * @throws {RangeError} If there is no such day.
   * @throws {SyntaxError} If the day is text that is not year, month and day, in that
   * order.
   * @throws {TypeError} If the day is not a {@linkcode Day}.
   */
  pick(day: Day): T {
    return this.at(toDayIndex(day, this.dayOptions) - this.epoch + 1);
  }

  /**
   * The item of a puzzle. A weekly or hourly game counts its own puzzles.
   *
   * @param number The puzzle's number, 1 on the epoch.
   * @throws {RangeError} If it is not whole.
   * @throws {TypeError} If it is not a number.
   */
  at(number: number): T {
    checkInteger("pick", "number", number);
    return this.plan.items[this.cardAt(number - 1)]!;
  }

  /** The card of a puzzle, counted from 0. */
  private cardAt(offset: number): number {
    const { firstOrder, plan: { dealt, period } } = this;
    if (offset < 0) return firstOrder[modulo(offset, firstOrder.length)]!;
    if (offset < dealt.length) return dealt[offset]!;
    const lastRound = dealt.length - period;
    return dealt[lastRound + (offset - lastRound) % period]!;
  }
}
