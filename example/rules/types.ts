import type {
  AnyMixModel,
  ColorPuzzle,
  ColorPuzzleOptions,
  PracticePuzzle,
} from "@scope/cumi";
import type { ENGLISH } from "../strings.ts";
import type { ADDED_STRINGS } from "./added_strings.ts";

export type Rules = ColorPuzzleOptions<AnyMixModel>;
/** Any puzzle: a day's, or one for practice. */
export type Puzzle = PracticePuzzle<AnyMixModel>;
export type DailyPuzzle = ColorPuzzle<AnyMixModel>;

export interface Settings {
  /** The name in the header, in shared results and under the installed icon. */
  name: string;
  /** Follows the name in the page's title. */
  tagline: string;
  /** A sentence for search results and link previews. */
  description: string;
  /** Where the game is published. Most link previews show no picture without it. */
  url?: string;
  /** The language of plurals, dates and numbers, like "fr". By default, "en". */
  language?: string;
  /** A translation of strings.ts. By default, that file's own words. */
  strings?: Strings;
  /** The IANA zone whose midnight starts a day. By default, each player's own. */
  timeZone?: string;
  /** The day of puzzle #1, like "2026-01-01". */
  epoch: string;
  /** A mix within this ΔE of the target wins. 0 asks for the exact color. */
  tolerance: number;
  /** The most drops that a mix can hold. */
  potSize: number;
  /** One tab each. The first is the one that the bare address opens. */
  games: GameSettings[];
}

/** A game's rules are the options of `generateColorPuzzle`. */
export interface GameSettings extends Omit<Rules, "game"> {
  /** Its name in addresses and in storage, and the seed of its schedule. */
  id: string;
  /** Its name on its tab. */
  label: string;
}

/** A text, or its form for each plural category of the language. */
export type Message =
  | string
  | Partial<Record<Intl.LDMLPluralRule, string>> & { other: string };

type English = typeof ENGLISH;

type AddedTo<Name> = Name extends keyof typeof ADDED_STRINGS
  ? typeof ADDED_STRINGS[Name]
  : Record<never, never>;

/** Every text that the code may use, even if strings.ts lacks some. */
export type Texts = {
  [Name in keyof English]:
    & English[Name]
    & Omit<AddedTo<Name>, keyof English[Name]>;
};

type Translated<Messages> = {
  [Key in keyof Messages]: Messages[Key] extends string ? string : Message;
};

type Section<Name extends keyof English> =
  & Translated<Omit<English[Name], keyof AddedTo<Name>>>
  & Partial<Translated<AddedTo<Name>>>;

/** A translation: a message for each name in strings.ts. It may lack the added ones. */
export type Strings =
  & { [Name in Exclude<keyof English, "online">]: Section<Name> }
  & { colors: Record<string, string>; online?: Section<"online"> };

/** Strings by the names of their section and their message. */
export type Sections = Record<
  string,
  Record<string, Message | undefined> | undefined
>;
