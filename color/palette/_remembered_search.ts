// A search that keeps its answers, in a hash table that grows as colors come.

/** The most colors that are kept. Their table takes 1.6 MB. */
export const MAX_REMEMBERED = 1 << 17;

const FIRST_SLOTS = 1 << 10;

export class RememberedSearch {
  private readonly search: (packed: number) => number;
  /** Each slot holds 0xrrggbb plus 1, or 0 if it is free. At most half are taken. */
  private keys = new Int32Array(FIRST_SLOTS);
  private answers = new Uint16Array(FIRST_SLOTS);
  private count = 0;

  constructor(search: (packed: number) => number) {
    this.search = search;
  }

  find(packed: number): number {
    const slot = this.slotOf(packed + 1);
    return this.keys[slot] === 0 ? this.add(packed) : this.answers[slot]!;
  }

  /** The slot that holds a key, or the free one in which it belongs. */
  private slotOf(key: number): number {
    const { keys } = this;
    const mask = keys.length - 1;
    // Times 2^32 over the golden ratio, similar colors differ in their top bits.
    let slot = Math.imul(key, 0x9e3779b1) >>> Math.clz32(mask);
    while (keys[slot] !== key && keys[slot] !== 0) slot = (slot + 1) & mask;
    return slot;
  }

  private add(packed: number): number {
    if (2 * this.count === this.keys.length) this.makeRoom();
    const answer = this.search(packed);
    this.put(packed + 1, answer);
    this.count++;
    return answer;
  }

  private put(key: number, answer: number): void {
    const slot = this.slotOf(key);
    this.keys[slot] = key;
    this.answers[slot] = answer;
  }

  /** Doubles the table, or at the limit forgets every color. */
  private makeRoom(): void {
    const { keys, answers } = this;
    if (this.count === MAX_REMEMBERED) {
      keys.fill(0);
      this.count = 0;
      return;
    }
    this.keys = new Int32Array(2 * keys.length);
    this.answers = new Uint16Array(2 * keys.length);
    for (let slot = 0; slot < keys.length; slot++) {
      if (keys[slot] !== 0) this.put(keys[slot]!, answers[slot]!);
    }
  }
}
