import { setTimeout as sleep } from 'node:timers/promises';
import type { CacheBounds } from './backend.js';
import type { Store } from './store.js';

export const CACHE_BOUNDS: CacheBounds = { entries: 30_000, lifetimeMs: 30 * 24 * 3600_000 };

/** Longer entries are not kept, so the bound on entries is one on bytes too. */
const MAX_ENTRY_LENGTH = 8192;

/** Writes this close together share one trip to the store. */
const GATHER_MS = 2;

/** Values that can be made again or done without. It never waits for a slow store, nor fails for one that is down. */
export class Cache {
  private readonly batches = new Set<Map<string, string>>();
  private gathering?: Map<string, string>;
  /** Keys written lately. Any other is written again when it is read, so that what is in use is never the oldest. */
  private readonly young = new Set<string>();
  private lastWritten = Promise.resolve();

  constructor(
    private readonly store: Store,
    private readonly bounds = CACHE_BOUNDS,
  ) {}

  async get<T>(key: string): Promise<T | undefined> {
    let text: string | undefined;
    for (const texts of this.batches) text = texts.get(key) ?? text;
    text ??= await this.store.ifResponsive(() => this.store.backend.readCached(key));
    if (text === undefined) return undefined;
    if (!this.young.has(key)) void this.gather(key, text);
    return JSON.parse(text);
  }

  /** This process reads the value back at once, so a caller need wait only if other replicas must too. */
  set(key: string, value: unknown): Promise<void> {
    const text = JSON.stringify(value);
    return text.length > MAX_ENTRY_LENGTH ? Promise.resolve() : this.gather(key, text);
  }

  /** Resolves when all that has been set is in the store. */
  flush(): Promise<void> {
    return this.lastWritten;
  }

  private gather(key: string, text: string): Promise<void> {
    if (this.young.size >= this.bounds.entries / 8) this.young.clear();
    this.young.add(key);
    if (this.gathering === undefined) {
      this.gathering = new Map();
      this.lastWritten = this.write(this.gathering);
    }
    this.gathering.set(key, text);
    return this.lastWritten;
  }

  private async write(texts: Map<string, string>): Promise<void> {
    this.batches.add(texts);
    await sleep(GATHER_MS);
    this.gathering = undefined;
    try {
      await this.store.ifResponsive(() => this.store.backend.writeCached(texts, this.bounds));
    } finally {
      this.batches.delete(texts);
    }
  }
}
