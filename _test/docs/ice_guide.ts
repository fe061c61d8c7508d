// The files of docs/generated_puzzle.md, as a reader gets them, and a second solver.
import { assert } from "@std/assert";

const GUIDE = Deno.readTextFileSync("docs/generated_puzzle.md");
const SAVED_FILE = /Save\s+this\s+as\s+`([\w.]+)`.*?^```\w+\n(.*?)^```/gms;

/** By name, each file that the reader is told to make. */
export const FILES = {
  "package.json": /`package\.json`\s+that\s+holds\s+`(.*?)`/.exec(GUIDE)[1],
  ...Object.fromEntries(
    [...GUIDE.matchAll(SAVED_FILE)].map(([, name, code]) => [name, code]),
  ),
};

const [, oldLine, newLine] = /^```diff\n-(.*)\n\+(.*)\n```/m.exec(GUIDE);

/** `ice.js` with one passage replaced. */
export function iceWith(passage, replacement) {
  assert(FILES["ice.js"].includes(passage), `ice.js lacks ${passage}`);
  return FILES["ice.js"].replace(passage, replacement);
}

/** The guide's change after launch, and its first day. */
export const CHANGED_ICE = iceWith(oldLine, newLine);
export const [CHANGE_DAY] = /\d{4}-\d\d-\d\d/.exec(newLine);

/** Imports a version of `ice.js`, on this checkout's library. */
export function importIce(code = FILES["ice.js"]) {
  const linked = code.replace("./cumi.js", import.meta.resolve("../../mod.ts"));
  return import(`data:text/javascript,${encodeURIComponent(linked)}`);
}

/** The squares of the board, row by row, with a wall of rocks around them. */
function walled({ rocks }) {
  const rows = Array.from({ length: 9 }, () => Array(9).fill("#"));
  for (let cell = 0; cell < 49; cell++) {
    if (!rocks.includes(cell)) {
      rows[Math.floor(cell / 7) + 1][cell % 7 + 1] = ".";
    }
  }
  return rows.flat();
}

/** A shortest list of moves that wins, if there is one. It shares no code with the guide. */
export function solve(board) {
  const squares = walled(board);
  const [start, fish] = [board.start, board.fish]
    .map((cell) => cell + 2 * Math.floor(cell / 7) + 10);
  const strides = Object.entries({ Up: -9, Down: 9, Left: -1, Right: 1 });
  const seen = new Set([start]);
  const queue = [{ at: start, route: [] }];
  while (queue.length > 0) {
    const { at, route } = queue.shift();
    if (at === fish) return route;
    for (const [direction, stride] of strides) {
      let to = at;
      while (squares[to + stride] === ".") to += stride;
      if (!seen.has(to)) queue.push({ at: to, route: [...route, direction] });
      seen.add(to);
    }
  }
}
