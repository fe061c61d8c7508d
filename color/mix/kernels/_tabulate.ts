export function tabulate<T>(
  length: number,
  valueAt: (index: number) => T,
): T[] {
  return Array.from({ length }, (_, index) => valueAt(index));
}
