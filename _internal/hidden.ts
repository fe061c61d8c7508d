// Where the generators, `WeightedSampler` and `MemoryStorage` keep their state, and
// `GameHistory` its settings. Sessions and decks have ordinary private fields.
//
// Bundlers lower `#private` fields to slow WeakMaps, and a Proxy cannot reach them. A
// plain field would be frozen by a deep freeze and tracked by Vue. So the state sits in
// a closure, which neither enters, under a key that JSON, spreading and deep
// comparisons pass over.
import { refuse } from "./check/errors.ts";

/** Draws spell it out: V8 does not fold an imported key, which costs a word 25%. */
export const STATE = "cumiState";

/**
 * An instance after `hide`. Each class reads it in a function of its own: engines
 * learn types per function, and a shared one would cost `random()` 60% on Node.
 */
export interface Hiding<State> {
  [STATE](): State;
}

export function hide<State>(instance: object, state: State): void {
  // A Proxy that wraps methods may wrap only a property that can change.
  Object.defineProperty(instance, STATE, {
    value: () => state,
    writable: true,
  });
}

/** For a generator's method that was passed on without its object. */
export function refuseUnbound(receiver: unknown): never {
  refuse(
    "draw",
    "`this`",
    receiver,
    "a generator: wrap the call, as in () => random.nextInt(1, 7). In place of Math.random, use its toPrng()",
    TypeError,
  );
}
