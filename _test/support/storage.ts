/** Storage that can be made full or blocked, and throws as browsers do. */
export class FaultyStorage {
  #items = new Map();
  isFull = false;
  isBlocked = false;

  get #open() {
    if (this.isBlocked) {
      throw new DOMException("Access is denied", "SecurityError");
    }
    return this.#items;
  }

  get length() {
    return this.#open.size;
  }

  key(index) {
    return [...this.#open.keys()][index] ?? null;
  }

  getItem(key) {
    return this.#open.get(key) ?? null;
  }

  setItem(key, value) {
    if (this.isFull) throw new DOMException("No room", "QuotaExceededError");
    this.#open.set(key, value);
  }

  removeItem(key) {
    this.#open.delete(key);
  }
}

export function snapshot(storage) {
  const keys = Array.from({ length: storage.length }, (_, i) => storage.key(i));
  return Object.fromEntries(keys.map((key) => [key, storage.getItem(key)]));
}
