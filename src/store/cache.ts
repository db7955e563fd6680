import type { CacheBounds } from './backend.js';
import type { Store } from './store.js';

export const CACHE_BOUNDS: CacheBounds = { entries: 30_000, lifetimeMs: 30 * 24 * 3600_000 };

/** Longer entries are not kept, so the bound on entries is one on bytes too. */
const MAX_ENTRY_LENGTH = 8192;

/** Values that can be made again or done without. It never fails and never waits for a slow store. */
export class Cache {
  constructor(
    private readonly store: Store,
    private readonly bounds = CACHE_BOUNDS,
  ) {}

  async get<T>(key: string): Promise<T | undefined> {
    const text = await this.store.ifResponsive(() => this.store.backend.readCached(key));
    return text === undefined ? undefined : (JSON.parse(text) ?? undefined);
  }

  /** `null` forgets the entry. */
  async set(key: string, value: unknown): Promise<void> {
    const text = JSON.stringify(value);
    if (text.length > MAX_ENTRY_LENGTH) return;
    await this.store.ifResponsive(() => this.store.backend.writeCached(key, text, this.bounds));
  }
}
