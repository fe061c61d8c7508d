import { hide, type Hiding, STATE } from "../../_internal/hidden.ts";

/**
 * The part of Web Storage that a history uses. `localStorage` fits.
 *
 * @category Sessions and history
 */
export interface StorageLike {
  /** How many keys there are. */
  readonly length: number;
  /** The key at an index, or `null`. */
  key(index: number): string | null;
  /** The text under a key, or `null`. */
  getItem(key: string): string | null;
  /** Stores text, or throws. */
  setItem(key: string, value: string): void;
  /** Forgets a key. */
  removeItem(key: string): void;
}

/**
 * Storage that lasts as long as the object does, for servers and tests.
 *
 * @example A history that leaves no trace
 * ```ts
 * import { GameHistory, MemoryStorage } from "@scope/cumi/puzzle";
 * import { assert } from "@std/assert";
 *
 * const history = new GameHistory("words", { storage: new MemoryStorage() });
 * assert(!history.persistent);
 * ```
 *
 * @category Sessions and history
 */
export class MemoryStorage implements StorageLike {
  /** Starts empty. */
  constructor() {
    hide<Store>(this, { items: new Map() });
  }

  /** How many keys there are. */
  get length(): number {
    return storeOf(this).items.size;
  }

  /** The key at an index, or `null`. */
  key(index: number): string | null {
    const store = storeOf(this);
    store.keys ??= [...store.items.keys()];
    return store.keys[index] ?? null;
  }

  /** The text under a key, or `null`. */
  getItem(key: string): string | null {
    return storeOf(this).items.get(key) ?? null;
  }

  /** Stores text under a key. */
  setItem(key: string, value: string): void {
    storeOf(this).items.set(key, value);
    storeOf(this).keys = undefined;
  }

  /** Forgets a key. */
  removeItem(key: string): void {
    storeOf(this).items.delete(key);
    storeOf(this).keys = undefined;
  }
}

interface Store {
  items: Map<string, string>;
  /** Kept between calls, so that reading every key takes linear time. */
  keys?: string[];
}

function storeOf(storage: MemoryStorage): Store {
  return (storage as MemoryStorage & Hiding<Store>)[STATE]();
}
