// The peers are not in the default install, and a bare `deno bench` has no permission
// to fetch them. So each list keeps its peers in a file that it can do without.

/** Only the benchmarks' manifest has tinybench, while the tests use some of the peers. */
const areInstalled = await import("tinybench").then(() => true, () => false);

if (!areInstalled) {
  console.warn(
    "Timing cumi alone. To add its peers, run `deno task bench` or `npm run bench`.",
  );
}

export async function ifInstalled<Peers>(
  load: () => Promise<Peers>,
): Promise<Peers | undefined> {
  return areInstalled ? await load() : undefined;
}
