// The one rule for options. A key that a function does not read is ignored, because
// programs share one object between calls. It is refused only when a real key is
// absent, and it is that key spelled another way or one of its listed synonyms.
import { checkRecord } from "./checks.ts";
import { refuse } from "./errors.ts";

/**
 * Each comes with a test: whether a value could hardly be meant for anything else.
 * Where renaming the key would give a wrong result, the test gives advice for `true`.
 */
export type Synonyms = Readonly<
  Record<string, (value: unknown) => boolean | string>
>;

/**
 * The keys whose misspellings a function refuses. A released table gains no key and no
 * synonym, even for a new option, since a program may pass a like key for its own use.
 */
export type OptionKeys<T> = { readonly [Key in keyof T]-?: Synonyms };

/** For these only the case counts: `p_rng` and the like belong to the caller. */
const UNBROKEN_WORDS = ["prng", "algorithm"];

/** Checks an options object. A bare value in its place is refused too. */
export function optionsOf<T extends object>(
  action: string,
  options: T | undefined,
  keys: OptionKeys<T>,
): Partial<T> {
  if (options === undefined) return {};
  // Where a function draws, a number is more likely a seed.
  if (isIndex(options) && !("prng" in keys || "game" in keys)) return {};
  checkRecord(action, "options", options);
  for (const key in options) {
    if (!(key in keys)) checkOtherKey(action, options, key, keys);
  }
  return options;
}

/** Whether a value may be the index that `map` or its kin give a callback. */
export function isIndex(value: unknown): boolean {
  return Number.isInteger(value) && (value as number) >= 0;
}

function checkOtherKey<T extends object>(
  action: string,
  options: T,
  key: keyof T & string,
  keys: OptionKeys<T>,
): void {
  for (const real in keys) {
    const synonyms = keys[real];
    const mistake = key in synonyms
      ? synonyms[key]!(options[key])
      : isSpellingOf(key, real) && options[key] !== undefined;
    if (mistake && !(real in options) && Object.hasOwn(options, key)) {
      const advice = typeof mistake === "string" ? `: ${mistake}` : "";
      refuse(action, "an option's name", key, `"${real}"${advice}`, TypeError);
    }
  }
}

function isSpellingOf(key: string, real: string): boolean {
  // Quick ways out for nearly every key. They also let a private `_game` pass.
  if (key.length < real.length) return false;
  if ((key.charCodeAt(0) | 0x20) !== real.charCodeAt(0)) return false;
  const letters = UNBROKEN_WORDS.includes(real)
    ? key
    : key.replace(/[_-]+(?=[a-z])/gi, "");
  return letters.toLowerCase() === real.toLowerCase();
}
