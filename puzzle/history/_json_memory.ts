// The memory that V8, with 64-bit pointers, takes for what a JSON text holds. It is
// estimated without parsing. _tools/evidence/import_memory.ts tries the costliest files
// that pass.

const BYTES = {
  container: 64,
  /** Each after the first in its array or object. */
  value: 24,
  /** A small number needs only its slot. Longer ones are too few to tell apart. */
  digit: 8,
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

/** A key that V8 takes for an index. An escape may spell a digit. */
const INDEX = /^(?:(?:\\u003)?\d){1,10}$/;

/** The keys of an object that is not closed yet. */
interface Keys {
  /** Each with its quotes. */
  names: string;
  nameCount: number;
  indexCount: number;
  maxIndex: number;
}

export interface JsonMeter {
  /** The lists of names that objects have had so far. */
  readonly shapes: Set<string>;
  /** Called for each array and object. */
  countContainer(): void;
  use(bytes: number): void;
}

/** Reports each part as it is found, so that the meter can stop the work early. */
export function measureJson(text: string, meter: JsonMeter): void {
  const open: Keys[] = [];
  let stringStart = 0;
  let stringEnd = 0;
  for (let i = 0; i < text.length; i++) {
    const character = text[i];
    if (character === '"') {
      stringStart = i + 1;
      i = stringEnd = endOfString(text, stringStart);
    } else if (character === "[" || character === "{") {
      meter.countContainer();
      meter.use(BYTES.container);
      if (character === "{") {
        open.push({ names: "", nameCount: 0, indexCount: 0, maxIndex: 0 });
      }
    } else if (character === ":" && open.length > 0) {
      addKey(open.at(-1)!, text.slice(stringStart, stringEnd));
      // So that a colon with no key before it costs no time.
      stringStart = stringEnd;
    } else if (character === "}" && open.length > 0) {
      const keys = open.pop()!;
      meter.use(bytesOfNames(keys, meter.shapes) + bytesOfIndexes(keys));
    } else if (character === ",") {
      meter.use(text[i - 2] === "," ? BYTES.digit : BYTES.value);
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

function addKey(keys: Keys, key: string): void {
  if (INDEX.test(key) && !/^(\\u003)?0./.test(key)) {
    keys.indexCount++;
    const index = Number(key.replaceAll("\\u003", ""));
    keys.maxIndex = Math.max(keys.maxIndex, index);
  } else {
    keys.nameCount++;
    if (keys.nameCount <= MAX_KNOWN_NAMES) keys.names += `"${key}"`;
  }
}

function bytesOfNames({ names, nameCount }: Keys, shapes: Set<string>): number {
  if (shapes.has(names)) {
    return nameCount < MAX_SHARED_NAMES ? 0 : bytesOfTable(nameCount);
  }
  if (shapes.size < MAX_SHAPES && nameCount < MAX_KNOWN_NAMES) {
    shapes.add(names);
  }
  return nameCount * BYTES.newField;
}

/** `{"34":0}` is kept as a list of 35 places, up to three times the size of a table. */
function bytesOfIndexes({ indexCount, maxIndex }: Keys): number {
  if (indexCount === 0) return 0;
  const list = 8 * (maxIndex + 1);
  const table = bytesOfTable(indexCount);
  return BYTES.container + (list <= 3 * table ? list : table);
}

/** A hash table has three words in each place, and a third of its places free. */
function bytesOfTable(count: number): number {
  let places = 4;
  while (places < count + (count >> 1)) places *= 2;
  return 24 * places;
}
