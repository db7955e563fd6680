import { LRUCache } from 'lru-cache';
import type { Language } from '../solution/solution.js';
import { Collection } from '../store/records.js';
import type { Store } from '../store/store.js';
import type { Services } from './context.js';

/** A person's own settings. */
export interface Preferences {
  /** Chosen with `/lang`; without it, their Telegram's. */
  readonly language?: Language;
  /** The command whose argument the bot has asked for in their private chat, and their message that lacked it. */
  readonly awaited?: { readonly command: string; readonly until: number; readonly messageId?: number };
}

export const ANSWER_MODES = ['open', 'spoiler', 'off'] as const;

export interface GroupSettings {
  readonly answers?: (typeof ANSWER_MODES)[number];
}

const LAST_SEEN = 10_000;

/** Settings that every answer needs. While the store is down, the last ones seen stand in. */
class Settings<T extends object> {
  private readonly records: Collection<T>;
  private readonly lastSeen = new WeakMap<Store, LRUCache<number, T>>();

  constructor(name: string) {
    this.records = new Collection(name);
  }

  async of({ store }: Services, id: number): Promise<Partial<T>> {
    const read = await store.ifResponsive(() => store.getMany([this.records.at(id)]));
    if (read) this.seenIn(store).set(id, read[0]);
    return this.seenIn(store).get(id) ?? {};
  }

  /** A record with nothing set is not kept. */
  async change({ store }: Services, id: number, change: Partial<T>): Promise<void> {
    const changed = await store.update(this.records.at(id), (old) => {
      const merged = { ...old, ...change } as T;
      return Object.values(merged).some((value) => value !== undefined) ? merged : undefined;
    });
    this.seenIn(store).set(id, changed);
  }

  async erase({ store }: Services, id: number): Promise<void> {
    await store.delete(this.records.at(id));
    this.seenIn(store).delete(id);
  }

  move({ store }: Services, from: number, to: number): Promise<void> {
    return store.transact(async (transaction) => {
      const settings = await transaction.get(this.records.at(from));
      if (settings === undefined) return;
      transaction.put(this.records.at(to), settings);
      transaction.delete(this.records.at(from));
    });
  }

  private seenIn(store: Store): LRUCache<number, T> {
    if (!this.lastSeen.has(store)) this.lastSeen.set(store, new LRUCache({ max: LAST_SEEN }));
    return this.lastSeen.get(store) as LRUCache<number, T>;
  }
}

export const preferences = new Settings<Preferences>('preferences');
export const groupSettings = new Settings<GroupSettings>('group');
