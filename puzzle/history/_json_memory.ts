// The memory that V8, with 64-bit pointers, takes for what a JSON text holds. It is
// estimated without parsing. _tools/evidence/import_memory.ts tries the costliest files
// that pass.

const BYTES = {
  container: 64,
  /** Each after the first in its array or object. */
  value: 24,
  /** A digit needs only its slot. The limit on a file's size bounds its strings. */
  slot: 8,
  /** In an object whose list of names is new. */
  newField: 100,
  /** `1e20` is written back as 21 digits, and the text is copied once. */
  exponent: 80,
  /** A lone surrogate is written back as an escape of six characters. */
  surrogate: 24,
};

/** Objects share the description of their names, unless they have this many. */
const MAX_SHARED_NAMES = 128;

/** V8 shares some 1,500 descriptions that start alike, and copies any others. */
const MAX_SHAPES = 1000;

/** A longer list of names counts as new, so that comparing lists takes little memory. */
const MAX_KNOWN_NAMES = 100_000;

/** A key that V8 takes for an index, with no 0 before it. An escape may spell a digit. */
const INDEX = /^(?!(?:\\u003)?0.)(?:(?:\\u003)?\d){1,10}$/;

export interface JsonMeter {
  /** The lists of names that objects have had so far. */
  readonly shapes: Set<string>;
  /** Called for each array and object. */
  countContainer(): void;
  use(bytes: number): void;
}

/** Reports each part as it is found, so that the meter can stop the work early. */
export function measureJson(text: string, meter: JsonMeter): void {
  // Only offsets are kept, because millions of objects may be open at once.
  const keyStarts: number[] = [];
  const keyCountsAtOpening: number[] = [];
  let stringStart: number | undefined;
  for (let i = 0; i < text.length; i++) {
    const character = text[i];
    if (character === '"') {
      stringStart = i + 1;
      i = endOfString(text, stringStart);
    } else if (character === "[" || character === "{") {
      meter.countContainer();
      meter.use(BYTES.container);
      if (character === "{") keyCountsAtOpening.push(keyStarts.length);
    } else if (character === ":") {
      // A colon with no key is not JSON, so parsing will get no further either.
      if (stringStart === undefined) return;
      keyStarts.push(stringStart);
      stringStart = undefined;
    } else if (character === "}") {
      const starts = keyStarts.splice(keyCountsAtOpening.pop() ?? 0);
      meter.use(bytesOfKeys(text, starts, meter.shapes));
    } else if (character === ",") {
      const isAfterDigitOrString = text[i - 2] === "," || text[i - 1] === '"';
      meter.use(isAfterDigitOrString ? BYTES.slot : BYTES.value);
    } else if (character === "e" || character === "E") {
      if (/\d/.test(text.charAt(i - 1))) meter.use(BYTES.exponent);
    }
  }
  const loneSurrogate = /\p{Cs}/gu;
  while (loneSurrogate.test(text)) meter.use(BYTES.surrogate);
}

function endOfString(text: string, start: number): number {
  let i = start;
  while (i < text.length && text[i] !== '"') i += text[i] === "\\" ? 2 : 1;
  return i;
}

/** For the keys of one object, which start at these offsets. */
function bytesOfKeys(
  text: string,
  starts: number[],
  shapes: Set<string>,
): number {
  let names = "";
  let nameCount = 0;
  let maxIndex = 0;
  for (const start of starts) {
    const key = text.slice(start, endOfString(text, start));
    if (INDEX.test(key)) {
      maxIndex = Math.max(maxIndex, Number(key.replaceAll("\\u003", "")));
    } else {
      nameCount++;
      if (nameCount <= MAX_KNOWN_NAMES) names += `"${key}"`;
    }
  }
  return bytesOfNames(names, nameCount, shapes) +
    bytesOfIndexes(starts.length - nameCount, maxIndex);
}

function bytesOfNames(
  names: string,
  count: number,
  shapes: Set<string>,
): number {
  if (shapes.has(names)) {
    return count < MAX_SHARED_NAMES ? 0 : bytesOfTable(count);
  }
  if (shapes.size < MAX_SHAPES && count < MAX_KNOWN_NAMES) shapes.add(names);
  return count * BYTES.newField;
}

/** `{"34":0}` is kept as a list of 35 places, up to three times the size of a table. */
function bytesOfIndexes(count: number, maxIndex: number): number {
  if (count === 0) return 0;
  const list = BYTES.slot * (maxIndex + 1);
  const table = bytesOfTable(count);
  return list <= 3 * table ? list : table;
}

/** A hash table has three words in each place, and a third of its places free. */
function bytesOfTable(count: number): number {
  let places = 4;
  while (places < count + (count >> 1)) places *= 2;
  return 24 * places;
}
