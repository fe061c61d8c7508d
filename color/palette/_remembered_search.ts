// A search that keeps its answers, in a hash table that grows as colors come.
import type { BatchSearch } from "./_batch_search.ts";

/** The most colors that are kept. Their table takes 1.6 MB. */
export const MAX_REMEMBERED = 1 << 17;

export const UNKNOWN = -1;

const FIRST_SLOTS = 1 << 10;

export class RememberedSearch {
  private readonly search: BatchSearch;
  /** Each slot holds 0xrrggbb plus 1, or 0 if it is free. At most half are taken. */
  private keys = new Int32Array(FIRST_SLOTS);
  private answers = new Uint16Array(FIRST_SLOTS);
  private count = 0;

  constructor(search: BatchSearch) {
    this.search = search;
  }

  /** The answer for 0xrrggbb, or `UNKNOWN`. */
  recall(packed: number): number {
    const slot = this.slotOf(packed + 1);
    return this.keys[slot] === 0 ? UNKNOWN : this.answers[slot]!;
  }

  /** The answers for a batch of colors. Only the new ones are searched for, once each. */
  findAll(colors: Int32Array): Uint16Array {
    const answers = new Uint16Array(colors.length);
    const newPlaces: number[] = [];
    for (let i = 0; i < colors.length; i++) {
      const answer = this.recall(colors[i]!);
      if (answer === UNKNOWN) newPlaces.push(i);
      else answers[i] = answer;
    }
    this.learn(newPlaces.map((i) => colors[i]!));
    for (const i of newPlaces) answers[i] = this.recall(colors[i]!);
    return answers;
  }

  private learn(colors: number[]): void {
    this.makeRoom(colors.length);
    const { keys, answers } = this;
    const distinct = new Int32Array(colors.length);
    const slots: number[] = [];
    for (const packed of colors) {
      const slot = this.slotOf(packed + 1);
      if (keys[slot] !== 0) continue;
      keys[slot] = packed + 1;
      distinct[slots.length] = packed;
      slots.push(slot);
    }
    this.count += slots.length;
    const found = this.search(distinct.subarray(0, slots.length));
    slots.forEach((slot, i) => answers[slot] = found[i]!);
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

  /** Grows the table to take this many more colors, or at the limit forgets every color. */
  private makeRoom(more: number): void {
    if (this.count + more > MAX_REMEMBERED) {
      this.keys.fill(0);
      this.count = 0;
    }
    while (2 * (this.count + more) > this.keys.length) this.double();
  }

  private double(): void {
    const { keys, answers } = this;
    this.keys = new Int32Array(2 * keys.length);
    this.answers = new Uint16Array(2 * keys.length);
    for (let old = 0; old < keys.length; old++) {
      if (keys[old] === 0) continue;
      const slot = this.slotOf(keys[old]!);
      this.keys[slot] = keys[old]!;
      this.answers[slot] = answers[old]!;
    }
  }
}
