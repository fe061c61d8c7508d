import { matchesFilter } from "../../_tools/shared/filter.ts";

/**
 * By name, rivals at one job. Each returns something computed from all of its work. A name
 * ends in † if that peer gives something up, and docs/performance.md says what.
 */
export type Rivals = Record<string, () => number>;

/** One job, as cumi does it and as its peers do. */
export interface Group {
  name: string;
  /** How many times each rival does the job in one call. */
  batch: number;
  /** Whether a call may take a tenth of a second or more, so that a few are enough. */
  slow?: boolean;
  /** Whether it would add too much to `deno bench`, which then runs it only by name. */
  reportOnly?: boolean;
  cumi: () => number;
  peers?: Rivals;
  /** Where the rivals' results differ: how far each one's is from the truth, as ΔE. */
  errors?: () => Record<string, number>;
}

type Heading = Pick<Group, "name" | "batch" | "slow" | "reportOnly">;
type Work = Omit<Group, keyof Heading>;

/** Makes a value when it is first asked for. */
export function once<T>(make: () => T): () => T {
  let value: T | undefined;
  return () => value ??= make();
}

/** A group whose inputs take long to make, so that a run of another job does without them. */
export function deferred(heading: Heading, prepare: () => Work): Group {
  const work = once(prepare);
  return {
    ...heading,
    get cumi() {
      return work().cumi;
    },
    get peers() {
      return work().peers;
    },
    get errors() {
      return work().errors;
    },
  };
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

/** Those whose titles have these words, in any case. With no words, those of `deno bench`. */
export function chosenOf(groups: Group[], title = ""): Group[] {
  if (!title) return groups.filter(({ reportOnly }) => !reportOnly);
  return groups.filter(({ name }) =>
    name.toLowerCase().includes(title.toLowerCase()) ||
    matchesFilter(name, title)
  );
}

/** Makes `deno bench` run the groups. Other programs load them too, on any engine. */
export function register(groups: Group[]): void {
  if (!globalThis.Deno?.mainModule.endsWith("_bench.ts")) return;
  for (const group of chosenOf(groups, Deno.args[0])) {
    const calls = group.slow ? { n: 1, warmup: 0 } : {};
    for (const [name, fn] of rivalsOf(group)) {
      const baseline = name === "cumi";
      Deno.bench({ group: group.name, name, baseline, fn, ...calls });
    }
  }
}
