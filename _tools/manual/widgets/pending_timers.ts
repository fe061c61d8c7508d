// Tells when an example has no timer left to run, as Node would by exiting.

type Handle = number;
type Start = (callback: () => void, ...rest: unknown[]) => Handle;
type Timers = Record<string, Start & ((handle: Handle) => void)>;

/** A timeout and an interval share their handles, and either function clears both. */
const KINDS = [
  { start: "setTimeout", clear: "clearTimeout", pool: "timer" },
  {
    start: "setInterval",
    clear: "clearInterval",
    pool: "timer",
    repeats: true,
  },
  {
    start: "requestAnimationFrame",
    clear: "cancelAnimationFrame",
    pool: "frame",
  },
];

/**
 * Replaces the global timers with ones that are counted. The function that it gives
 * starts the reports: of whether any is pending, now and whenever one ends.
 */
export function watchTimers(): (report: (isPending: boolean) => void) => void {
  const globals = globalThis as unknown as Timers;
  const setUncountedTimeout = setTimeout.bind(globalThis);
  const pending = new Set<string>();
  let listener: ((isPending: boolean) => void) | undefined;

  // Promises settle first, since they may set another timer or never return.
  const reportSoon = (): void =>
    void setUncountedTimeout(() => listener?.(pending.size > 0));
  const end = (key: string): void => {
    if (pending.delete(key) && pending.size === 0) reportSoon();
  };

  for (const { start, clear, pool, repeats } of KINDS) {
    const [startNative, clearNative] = [globals[start], globals[clear]];
    if (!startNative || !clearNative) continue;
    Object.assign(globalThis, {
      [start](callback: (...values: unknown[]) => void, ...rest: unknown[]) {
        const handle = startNative((...values) => {
          if (!repeats) end(`${pool} ${handle}`);
          callback(...values);
        }, ...rest);
        pending.add(`${pool} ${handle}`);
        return handle;
      },
      [clear](handle: Handle) {
        clearNative(handle);
        end(`${pool} ${handle}`);
      },
    });
  }

  return (report) => {
    listener = report;
    reportSoon();
  };
}
