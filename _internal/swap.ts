export function swap(
  items: Record<number, unknown>,
  a: number,
  b: number,
): void {
  const item = items[a];
  items[a] = items[b];
  items[b] = item;
}
