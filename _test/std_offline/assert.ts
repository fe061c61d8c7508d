// The few calls of @std/assert that the tests use, with std's signatures.
import strict from "node:assert/strict";

export function assert(value: unknown, message = ""): asserts value {
  strict.ok(value, message || undefined);
}

export function assertEquals<T>(actual: T, expected: T, message?: string) {
  strict.deepEqual(actual, expected, message);
}

export function assertNotEquals<T>(actual: T, expected: T, message?: string) {
  strict.notDeepEqual(actual, expected, message);
}

export function assertAlmostEquals(
  actual: number,
  expected: number,
  tolerance = Math.abs(expected * 1e-7),
  message = "",
) {
  if (Object.is(actual, expected)) return;
  if (Math.abs(actual - expected) <= tolerance) return;
  strict.fail(`${actual} is not within ${tolerance} of ${expected} ${message}`);
}

export function assertThrows(
  run: () => unknown,
  ErrorClass: new (...args: never[]) => Error,
  messageIncludes = "",
) {
  strict.throws(
    run,
    (error) =>
      error instanceof ErrorClass && error.message.includes(messageIncludes),
  );
}
