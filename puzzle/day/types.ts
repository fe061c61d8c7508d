/**
 * A calendar day in the years 1 to 9999, in one of these forms:
 *
 * - Text like `"2026-02-20"`, with no time of day.
 * - `{ year, month, day }`, with a month from 1 to 12. A `Temporal.PlainDate` fits.
 * - An instant, which is a `Date` or a `Temporal.Instant`. It means its day in
 *   `timeZone`.
 * - A zoned value of Temporal, Luxon or `@internationalized/date`. It means its day in
 *   `timeZone` if that is given, and otherwise in its own zone.
 *
 * The parts of a text may be separated by `-`, `/` or `.`, but the year comes first:
 * `"02/03/2026"` is refused, since it could mean February or March. A timestamp is
 * refused too, so wrap it in `new Date()`. Only the Gregorian calendar is accepted.
 *
 * @category Days and decks
 */
export type Day =
  | Date
  | string
  | { year: number; month: number; day: number }
  | { epochMilliseconds: number };

/**
 * Options of every function that takes a {@linkcode Day}.
 *
 * @category Days and decks
 */
export interface DayOptions {
  /** The IANA zone in which an instant is read. Defaults to the machine's own. */
  timeZone?: string;
}

/**
 * Options of the functions that number days.
 *
 * @category Days and decks
 */
export interface DayNumberOptions extends DayOptions {
  /**
   * The day numbered 1. Defaults to 2026-01-01. Write it as text, because one `Date`
   * falls on different days in different zones. A `Date` at midnight UTC prints a
   * warning, unless that is midnight in the game's zone.
   */
  epoch?: Day;
}

/**
 * Options of the functions that deal something for a day.
 *
 * @category Days and decks
 */
export interface DailyOptions extends DayOptions {
  /** The game's name. Each name deals independently. Defaults to `"cumi"`. */
  game?: string;
}

/**
 * A dated change to a {@linkcode DailyDeck}. Items are compared as in a `Set`.
 *
 * @category Days and decks
 */
export interface DeckChange<T> {
  /** The first day, or puzzle number, that it applies to. */
  from: Day | number;
  /** Items that are not in the deck, and join it. */
  add?: readonly T[];
  /** Items that leave the deck. They leave before the items of `add` join. */
  remove?: readonly T[];
}
