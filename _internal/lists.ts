export function swap(
  items: Record<number, unknown>,
  a: number,
  b: number,
): void {
  const item = items[a];
  items[a] = items[b];
  items[b] = item;
}

/** Unlike `Array.from`, this makes no garbage of a typed array's numbers. */
export function copyOf<T>(items: ArrayLike<T>): T[] {
  const copy = new Array<T>(items.length);
  for (let i = 0; i < copy.length; i++) copy[i] = items[i]!;
  return copy;
}
