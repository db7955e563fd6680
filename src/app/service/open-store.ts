import { StoreUnavailable } from '../../store/backend.js';
import { type OpenOptions, openStore, type StoreLocation } from '../../store/open.js';
import { FormatError } from '../../store/records.js';
import { restoreMark } from '../../store/restore.js';
import type { Store } from '../../store/store.js';
import { StartupError } from '../config.js';

/** Opens the store, or says in one line why not. */
export async function openConfiguredStore(location: StoreLocation, options?: OpenOptions): Promise<Store> {
  try {
    return await openStore(location, options);
  } catch (error) {
    const { message } = error as Error;
    if (error instanceof FormatError) throw new StartupError(message);
    if (error instanceof StoreUnavailable) throw new StartupError(`Cannot use the Redis at REDIS_URL: ${message}`);
    throw new StartupError(`Cannot open the store in DATA_DIR: ${message}`);
  }
}

/** Half a backup must not pass for a course. */
export async function refuseHalfRestored(store: Store): Promise<void> {
  if ((await store.ifResponsive(() => store.get(restoreMark))) === undefined) return;
  throw new StartupError('A restore into this store was interrupted. Run "polybot restore" again with the same file.');
}
