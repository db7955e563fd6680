import { Collection, FORMAT } from './records.js';
import { Store } from './store.js';

export interface StoreLocation {
  readonly redisUrl?: string;
  readonly dataDir: string;
}

/** Read at start-up, so that data of a newer release stops the bot before anything is changed. */
export const formatMark = new Collection<number>('format').at();

export interface OpenOptions {
  /** Hears of Redis's outages and recoveries. If given, a Redis that is merely down does not stop the opening. */
  readonly onChange?: (fault?: string) => void;
}

async function openRedis(url: string, { onChange }: OpenOptions): Promise<Store> {
  const backend = new (await import('./redis.js')).RedisBackend(url, onChange);
  try {
    await backend.connect();
  } catch (error) {
    if (onChange === undefined || /NOAUTH|WRONGPASS|ENOTFOUND/.test((error as Error).message)) {
      await backend.close();
      throw error;
    }
  }
  return new Store(backend);
}

export async function openStore({ redisUrl, dataDir }: StoreLocation, options: OpenOptions = {}): Promise<Store> {
  const store = redisUrl
    ? await openRedis(redisUrl, options)
    : new Store(new (await import('./embedded.js')).EmbeddedBackend(dataDir));
  try {
    await store.ifResponsive(() => store.update(formatMark, () => FORMAT));
  } catch (error) {
    await store.close();
    throw error;
  }
  return store;
}
