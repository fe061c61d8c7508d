// Deleting an account. Its data is too much for one atomic write, so the account
// goes first and leaves a note, by which a server that was stopped can finish.
import type { Result } from "./places.ts";
import { livePlayer } from "./players.ts";
import { TABLE, versioned } from "./records.ts";
import { removeResult } from "./results.ts";
import { retried, type Store } from "./store.ts";

const BATCH_SIZE = 100;

export async function deletePlayer(store: Store, id: string): Promise<void> {
  await retried(async () => {
    const player = await livePlayer(store, id);
    const ok = await store.write((write) =>
      write
        .check(player)
        .delete(player.key)
        .delete([TABLE.logins, ...player.value.login])
        .set([TABLE.erasures, id], versioned({}))
    );
    return ok || undefined;
  });
  await eraseData(store, id);
}

export async function finishErasures(store: Store): Promise<void> {
  for (const { key } of await store.list({ prefix: [TABLE.erasures] })) {
    await eraseData(store, key[1] as string);
  }
}

async function eraseData(store: Store, id: string): Promise<void> {
  for await (const batch of remaining<Result>(store, [TABLE.results, id])) {
    for (const entry of batch) await removeResult(store, entry);
  }
  for (const table of [TABLE.sessions, TABLE.days, TABLE.revisions]) {
    for await (const batch of remaining(store, [table, id])) {
      await store.write((write) =>
        batch.reduce((write, { key }) => write.delete(key), write)
      );
    }
  }
  await store.write((write) => write.delete([TABLE.erasures, id]));
}

/** The first entries under a prefix, again and again, until all are deleted. */
async function* remaining<T>(store: Store, prefix: Deno.KvKey) {
  while (true) {
    const batch = await store.list<T>({ prefix }, BATCH_SIZE);
    if (batch.length === 0) return;
    yield batch;
  }
}
