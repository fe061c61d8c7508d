// The strings, put to work in the language that the settings name.
import { formatScore, type MixScore } from "@scope/cumi";
import { SETTINGS } from "../settings.ts";
import { ENGLISH } from "../strings.ts";
import { ADDED_STRINGS } from "./added_strings.ts";
import type { Message, Sections, Texts } from "./types.ts";

export const LANGUAGE = SETTINGS.language ?? "en";

/** It has the English texts' type, from which `say` knows each message's blanks. */
export const TEXT = withAddedStrings(SETTINGS.strings ?? ENGLISH) as Texts;

function withAddedStrings(strings: Sections): Sections {
  const whole = { ...strings };
  for (const [section, added] of Object.entries(ADDED_STRINGS)) {
    const messages = whole[section] = { ...strings[section] };
    for (const [name, english] of Object.entries(added)) {
      messages[name] ??= english;
    }
  }
  return whole;
}

type BlanksIn<Text> = Text extends `${string}{${infer Name}}${infer Rest}`
  ? Name | BlanksIn<Rest>
  : never;

/** A value for each blank of a message. */
export type Values<M extends Message, Value = never> = Record<
  M extends string ? BlanksIn<M> : BlanksIn<M[keyof M]> | "count",
  string | number | Value
>;

const plurals = new Intl.PluralRules(LANGUAGE);
const englishPlurals = new Intl.PluralRules("en");
const standIns = new Set<Message>(
  Object.values(ADDED_STRINGS).flatMap(Object.values),
);

/** A message with its blanks filled in. `count` chooses among plural forms. */
export function say<M extends Message>(message: M, values: Values<M>): string {
  return partsOf(message, values).join("");
}

/** The pieces of a filled message, for values that are not text, such as elements. */
export function partsOf<M extends Message, Value = never>(
  message: M,
  values: Values<M, Value>,
  count?: number,
): (string | Value)[] {
  const byName: Record<string, string | number | Value> = values;
  const text = formOf(message, count ?? Number(byName.count));
  // Splitting leaves the name of a blank at each odd index.
  return text.split(/\{(\w+)\}/).map((piece, index) => {
    const value = index % 2 ? byName[piece]! : piece;
    return typeof value === "number" ? formatNumber(value) : value;
  });
}

function formOf(message: Message, count: number): string {
  if (typeof message === "string") return message;
  const rules = standIns.has(message) ? englishPlurals : plurals;
  return message[rules.select(count)] ?? message.other;
}

/** What players call a color of a palette. Saved games keep the palette's name. */
export function colorName(name: string): string {
  const names: Record<string, string> = TEXT.colors;
  return Object.hasOwn(names, name) ? names[name]! : name;
}

export function formatNumber(
  value: number,
  style?: Intl.NumberFormatOptions,
): string {
  // So that the thousandth puzzle is #1000.
  return value.toLocaleString(LANGUAGE, { useGrouping: "min2", ...style });
}

/** A score, rounded down so that only a win reads 100%. */
export function formatMatch(score: MixScore): string {
  return formatNumber(parseFloat(formatScore(score)) / 100, {
    style: "percent",
    maximumFractionDigits: 1,
  });
}

/** A day like "2026-02-20". Puzzles go by the Gregorian calendar in any language. */
export function formatDay(
  date: string,
  style: Intl.DateTimeFormatOptions,
): string {
  return new Date(date).toLocaleDateString(LANGUAGE, {
    ...style,
    calendar: "gregory",
    timeZone: "UTC",
  });
}

export function capitalized(text: string): string {
  return text.charAt(0).toLocaleUpperCase(LANGUAGE) + text.slice(1);
}
