// Gives pixels the indices of their closest colors, with one search for each distinct color.
import { BATCH_SIZE } from "./_batch_search.ts";
import {
  answerByRank,
  forEachBatch,
  imageColorsOf,
  isClear,
  packedAt,
} from "./_image_colors.ts";
import type { PreparedPalette } from "./_prepared_palette.ts";
import {
  MAX_REMEMBERED,
  type RememberedSearch,
  UNKNOWN,
} from "./_remembered_search.ts";
import {
  answerByCell,
  type RoundedImage,
  roundedImageOf,
} from "./_rounded_image.ts";

export type Indices = Uint8Array | Uint16Array;

type Pixels = Uint8Array | Uint8ClampedArray;

/** The places of pixels that wait for a search. */
const waiting = /* @__PURE__ */ new Int32Array(BATCH_SIZE);

export function searchAll(
  pixels: Pixels,
  palette: PreparedPalette,
  indices: Indices,
): void {
  if (indices.length <= MAX_REMEMBERED) {
    searchSmall(pixels, palette.remembered, indices);
    return;
  }
  // A larger image may have more colors than can be remembered, so they are listed first.
  const image = new DataView(pixels.buffer, pixels.byteOffset, pixels.length);
  const rounded = roundedImageOf(image);
  if (rounded) searchRounded(rounded, palette.remembered, indices);
  else searchDistinct(image, palette, indices);
}

export function searchClear(
  pixels: Pixels,
  { remembered }: PreparedPalette,
  indices: Indices,
): void {
  let count = 0;
  for (let place = 0; place < indices.length; place++) {
    if (isClear(pixels, place)) waiting[count++] = place;
    if (count === BATCH_SIZE) {
      searchWaiting(pixels, count, remembered, indices);
      count = 0;
    }
  }
  searchWaiting(pixels, count, remembered, indices);
}

function searchSmall(
  pixels: Pixels,
  remembered: RememberedSearch,
  indices: Indices,
): void {
  let count = 0;
  for (let place = 0; place < indices.length; place++) {
    const index = remembered.recall(packedAt(pixels, place));
    if (index !== UNKNOWN) {
      indices[place] = index;
      continue;
    }
    waiting[count++] = place;
    if (count === BATCH_SIZE) {
      searchWaiting(pixels, count, remembered, indices);
      count = 0;
    }
  }
  searchWaiting(pixels, count, remembered, indices);
}

/** Answers the first `count` pixels that wait. */
function searchWaiting(
  pixels: Pixels,
  count: number,
  remembered: RememberedSearch,
  indices: Indices,
): void {
  if (count === 0) return;
  const colors = new Int32Array(count);
  for (let i = 0; i < count; i++) colors[i] = packedAt(pixels, waiting[i]!);
  const answers = remembered.findAll(colors);
  for (let i = 0; i < count; i++) indices[waiting[i]!] = answers[i]!;
}

function searchRounded(
  image: RoundedImage,
  remembered: RememberedSearch,
  indices: Indices,
): void {
  const answers = new Uint16Array(image.colors.length);
  for (let start = 0; start < answers.length; start += BATCH_SIZE) {
    const colors = image.colors.subarray(start, start + BATCH_SIZE);
    answers.set(remembered.findAll(colors), start);
  }
  answerByCell(image, answers, indices);
}

function searchDistinct(
  image: DataView,
  { search, remembered }: PreparedPalette,
  indices: Indices,
): void {
  const distinct = imageColorsOf(image);
  const fits = distinct.size <= MAX_REMEMBERED;
  // The same kind of array, and there are no more colors than pixels.
  const answers = indices.slice(0, distinct.size);
  forEachBatch(distinct, BATCH_SIZE, (colors, firstRank) => {
    answers.set(fits ? remembered.findAll(colors) : search(colors), firstRank);
  });
  answerByRank(image, distinct, answers, indices);
}
