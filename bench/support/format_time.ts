export function formatTime(nanoseconds: number): string {
  const units = ["ns", "µs", "ms", "s"];
  const step = Math.min(
    3,
    Math.max(0, Math.floor(Math.log10(nanoseconds) / 3)),
  );
  return `${Number((nanoseconds / 1000 ** step).toPrecision(3))} ${
    units[step]
  }`;
}
