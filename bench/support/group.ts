/** By name, rivals at one job. Each returns something computed from all of its work. */
export type Rivals = Record<string, () => number>;

/** One job, as cumi does it and as its peers do. */
export interface Group {
  name: string;
  /** How many times each rival does the job in one call. */
  batch: number;
  /** Whether a call may take a tenth of a second or more, so that a few are enough. */
  slow?: boolean;
  cumi: () => number;
  peers?: Rivals;
  /** Where the rivals' results differ: how far each one's is from the truth, as ΔE. */
  errors?: () => Record<string, number>;
}

/** Results end up here, so that no engine can drop the work. */
export const sink = { total: 0 };

/** A rival that does some work on each input. */
export function sumOver<T>(
  inputs: T[],
  work: (input: T) => number,
): () => number {
  return () => {
    let sum = 0;
    for (const input of inputs) sum += work(input);
    return sum;
  };
}

export function rivalsOf(group: Group): [string, () => void][] {
  return Object.entries({ cumi: group.cumi, ...group.peers })
    .map(([name, run]) => [name, () => void (sink.total += run())]);
}

/** Makes `deno bench` run the groups. The report also loads them on other engines. */
export function register(groups: Group[]): void {
  if (!("Deno" in globalThis)) return;
  for (const group of groups) {
    const calls = group.slow ? { n: 1, warmup: 0 } : {};
    for (const [name, fn] of rivalsOf(group)) {
      const baseline = name === "cumi";
      Deno.bench({ group: group.name, name, baseline, fn, ...calls });
    }
  }
}
