// Valid inputs with a few things wrong, which get further into a reader than noise does.
import { Buffer } from "node:buffer";
import fc from "fast-check";

/** Long enough for a quadratic reader to take many seconds, and within every reader's limit but CSS's. */
const MAX_LENGTH = 300_000;

// deno-fmt-ignore
const ODD_TEXT = [
  " ", "\t", "\n", "\r", "\0", "\ufeff", "\u00a0", "\u2028", "\ud800", "é", "٣", "😀",
  ..."\"'\\/#%.,:;=+-*()[]{}eE0",
  "__proto__", "constructor", "null", "/*",
];
// deno-fmt-ignore
const ODD_NUMBERS = [
  "0", "-0", "-1", "0.5", "255", "256", "65536", "4294967296", "9007199254740993",
  "1e30", "1e308", "1e999", "-1e999", "1e-999", "NaN", "0x10", "00", "9".repeat(400),
];

/** Each edit takes a text, and gives another. Places wrap around, so that any is valid. */
function anyEdit(pieces) {
  const around = (text, place, length) => {
    const start = place % (text.length + 1);
    return [
      text.slice(0, start),
      text.slice(start, start + length),
      text.slice(start + length),
    ];
  };
  const place = fc.noBias(fc.nat(9999));
  const replace = fc.tuple(place, fc.nat(8), fc.oneof(fc.constant(""), pieces))
    .map(([at, length, piece]) => (text) =>
      around(text, at, length).with(1, piece).join("")
    );
  const repeat = fc.tuple(
    place,
    fc.integer({ min: 1, max: 40 }),
    fc.constantFrom(2, 3, 200, 4000, MAX_LENGTH),
  )
    .map(([at, length, count]) => (text) => {
      const [before, middle, after] = around(text, at, length);
      const room = Math.max(MAX_LENGTH - text.length, 0) / (middle.length || 1);
      return before + middle.repeat(Math.min(count, 1 + room)) + after;
    });
  const cut = place.map((at) => (text) => around(text, at, 0)[0]);
  const renumber = fc.tuple(place, fc.constantFrom(...ODD_NUMBERS))
    .map(([at, number]) => (text) => {
      const found = [...text.matchAll(/\d+(\.\d+)?/g)];
      const chosen = found[at % found.length];
      return chosen
        ? around(text, chosen.index, chosen[0].length).with(1, number).join("")
        : text;
    });
  return fc.oneof({ weight: 4, arbitrary: replace }, repeat, cut, {
    weight: 2,
    arbitrary: renumber,
  });
}

function edited(samples, edit) {
  return fc.tuple(
    fc.constantFrom(...samples),
    fc.array(edit, { minLength: 1, maxLength: 3 }),
  )
    .map(([sample, edits]) =>
      edits.reduce((value, apply) => apply(value), sample)
    );
}

/** What is put in is an odd character, or a word from any of the samples. */
export function mutatedText(samples) {
  const words = new Set(
    samples.flatMap((text) => text.match(/[\w-]+\(?/g) ?? []),
  );
  const pieces = fc.oneof(
    fc.constantFrom(...ODD_TEXT),
    fc.constantFrom(...words),
    fc.string({ unit: "binary", maxLength: 3 }),
  );
  return edited(samples, anyEdit(pieces));
}

export function mutatedBytes(samples) {
  // In Latin-1 each byte is one character, so the edits of text serve.
  const toText = (bytes) => Buffer.from(bytes).toString("latin1");
  const pieces = fc.oneof(
    fc.uint8Array({ maxLength: 4 }).map(toText),
    fc.constantFrom(
      "\0\0\0\0",
      "\xff\xff\xff\xff",
      "\x7f\xc0\0\0",
      "\x7f\x80\0\0",
    ),
  );
  const overwrite = fc.tuple(fc.noBias(fc.nat(9999)), pieces).map(
    ([at, piece]) => (text) => {
      const start = at % (text.length + 1);
      return text.slice(0, start) + piece + text.slice(start + piece.length);
    },
  );
  return edited(samples.map(toText), fc.oneof(overwrite, anyEdit(pieces)))
    .map((text) => new Uint8Array(Buffer.from(text, "latin1")));
}

/** Every place in a value that holds another, as the holder and the key. */
function slotsIn(holder) {
  if (typeof holder !== "object" || holder === null) return [];
  return Object.keys(holder).flatMap((
    key,
  ) => [[holder, key], ...slotsIn(holder[key])]);
}

/** Data that is still well formed, with some of its values replaced or removed. */
export function mutatedJson(samples) {
  const known = samples.flatMap(slotsIn).map(([holder, key]) => holder[key]);
  const values = fc.oneof(
    fc.constant(undefined),
    fc.constantFrom(...known),
    fc.constantFrom(...ODD_NUMBERS.map(Number)),
    fc.double(),
    mutatedText(
      known.filter((value) => typeof value === "string").concat("text"),
    ),
    fc.jsonValue({ maxDepth: 2 }),
  );
  const edit = fc.tuple(fc.noBias(fc.nat(9999)), values).map(
    ([at, value]) => (sample) => {
      const root = [structuredClone(sample)];
      const slots = slotsIn(root);
      const [holder, key] = slots[at % slots.length];
      if (value === undefined) delete holder[key];
      else holder[key] = structuredClone(value);
      return root[0];
    },
  );
  return edited(samples, edit);
}
