/** Rivals at one job. Each returns something computed from all of its work. */
export interface Group {
  name: string;
  /** How many times each rival does the job in one call. */
  batch: number;
  /** How many times faster than the fastest peer cumi is meant to be. */
  target?: number;
  cumi: () => number;
  peers: Record<string, () => number>;
  /** Listed beside the peers, but not held to the target. */
  others?: Record<string, () => number>;
}

/** Results end up here, so that no engine can drop the work. */
export const sink = { total: 0 };

export function rivalsOf(group: Group): [string, () => void][] {
  return Object.entries({ cumi: group.cumi, ...group.peers, ...group.others })
    .map(([name, run]) => [name, () => void (sink.total += run())]);
}

export function register(groups: Group[]): void {
  for (const group of groups) {
    for (const [name, fn] of rivalsOf(group)) {
      Deno.bench({ group: group.name, name, baseline: name === "cumi", fn });
    }
  }
}
