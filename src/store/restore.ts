import { checksum, type Records } from './backup-file.js';
import { jobs } from './jobs.js';
import { keyPages } from './key-pages.js';
import { Collection, isUnder, type Key } from './records.js';
import type { Store } from './store.js';

/** Few enough for Redis to write in a moment. */
const BATCH = 500;

/** Present from the first write of a restore to its last, and names the backup. */
export const restoreMark = new Collection<string>('restoring').at();

async function holdsData({ backend }: Store, disposable: readonly Key<unknown>[]): Promise<boolean> {
  for await (const keys of keyPages(backend)) {
    if (keys.some((key) => !disposable.some((prefix) => isUnder(key, prefix)))) return true;
  }
  return false;
}

/**
 * Loads records into a store that has none but disposable ones, or finishes an interrupted load of the same records.
 * False, with nothing changed, for any other store.
 */
export async function restore(store: Store, records: Records, disposable: readonly Key<unknown>[]): Promise<boolean> {
  const name = checksum([...records].flat());
  if ((await store.get(restoreMark)) !== name && (await holdsData(store, disposable))) return false;
  await store.put(restoreMark, name);
  // Jobs go last, so that a bot that is already running finds what they work on.
  const writes = [...records]
    .map(([key, text]) => ({ key, text }))
    .sort((a, b) => Number(isUnder(a.key, jobs.at())) - Number(isUnder(b.key, jobs.at())));
  for (let from = 0; from < writes.length; from += BATCH)
    await store.backend.commit([], writes.slice(from, from + BATCH));
  await store.delete(restoreMark);
  return true;
}
