// Makes bad arguments of good ones, by spoiling one part at a time.

const BAD_VALUES = [
  undefined,
  null,
  true,
  -1,
  0,
  1.5,
  NaN,
  Infinity,
  -1n,
  "",
  "nonsense",
  "2026-02-30",
  "#ff000080",
  [],
  {},
  new Date(NaN),
  () => 2,
];

function hasParts(value) {
  return Array.isArray(value) || value?.constructor === Object;
}

/** Copies of a list or an object, each with one bad part at some depth. */
export function withOneBadPart(whole) {
  return Object.entries(whole).flatMap(([key, part]) =>
    [...BAD_VALUES, ...hasParts(part) ? withOneBadPart(part) : []].map((bad) =>
      Object.assign(Array.isArray(whole) ? [] : {}, whole, { [key]: bad })
    )
  );
}
