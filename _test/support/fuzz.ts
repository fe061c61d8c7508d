// The property of every reader: any input gives a sound result or a documented error.
import { assert } from "@std/assert";
import fc from "fast-check";
import { holds } from "./holds.ts";

/** For inputs of up to 300,000 characters, which take a linear reader a few milliseconds. */
const MAX_MS = 2000;
const MAX_BYTES = 200_000_000;

/** A clock would make the seeded run unsteady, so only a soak and its replays have one. */
const HAS_LIMITS = Boolean(Deno.env.get("PROPERTY_SEED"));

/** An engine's own messages, like "Cannot read properties of null", have no such colon. */
const OUR_MESSAGE = /^Cannot [\w ]+: .{1,600}$/s;

function memoryInUse() {
  const { heapUsed, external } = Deno.memoryUsage();
  return heapUsed + external;
}

function attempt(read, input) {
  const [start, memory] = [performance.now(), memoryInUse()];
  const outcome = {};
  try {
    outcome.result = read(input);
  } catch (error) {
    outcome.error = error;
  }
  return {
    ...outcome,
    ms: performance.now() - start,
    bytes: memoryInUse() - memory,
  };
}

/** `errors` are the classes that the reader's JSDoc names. `check` sees each result. */
export function fuzz(inputs, { read, errors, check }) {
  const counts = { read: 0, refused: 0 };
  let wasSlow = false;
  holds(
    fc.property(inputs, (input) => {
      // Shrinking a slow input could take hours.
      if (wasSlow) return;
      const { result, error, ms, bytes } = attempt(read, input);
      if (HAS_LIMITS) {
        // A second try tells a slow reader from a busy machine.
        wasSlow = ms > MAX_MS && attempt(read, input).ms > MAX_MS;
        assert(!wasSlow, `It took ${ms} ms`);
        assert(bytes < MAX_BYTES, `It took ${bytes} bytes`);
      }
      counts[error ? "refused" : "read"]++;
      if (!error) return void check(result, input);
      if (
        !errors.includes(error.constructor) || !OUR_MESSAGE.test(error.message)
      ) throw error;
    }),
    300,
  );
  if (counts.read + counts.refused < 300) return;
  assert(
    counts.read > 0 && counts.refused > 0,
    `The inputs are one-sided: ${JSON.stringify(counts)}`,
  );
}
