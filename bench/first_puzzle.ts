// Prints the milliseconds that this process's first puzzle takes.
import { generateColorPuzzle } from "../mod.ts";

const start = performance.now();
generateColorPuzzle(new Date());
console.log(performance.now() - start);
