import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { type Database, open, type RootDatabase } from 'lmdb';
import type { Backend, CacheBounds, Expectation, JobEngine, JobPace, Write } from './backend.js';
import { TimerEngine } from './timer-engine.js';

/** How many stale entries one write clears: more than it adds, and too few to be felt. */
const CLEARED_PER_WRITE = 4;

/** Address space only. A map that has to grow is made anew, and the old one's pages stay resident beside it. */
const MAP_BYTES = 2 ** 30;

/** Entries with an end, and an index by that end. Changed only inside a write transaction. */
class Expiring {
  private readonly entries: Database<[end: number, text: string], string>;
  private readonly byEnd: Database<true, [end: number, key: string]>;

  constructor(root: RootDatabase, name: string) {
    this.entries = root.openDB({ name });
    this.byEnd = root.openDB({ name: `${name}-by-end` });
  }

  get count(): number {
    return (this.entries.getStats() as { entryCount: number }).entryCount;
  }

  get(key: string): string | undefined {
    const entry = this.entries.get(key);
    return entry && entry[0] > Date.now() ? entry[1] : undefined;
  }

  remove(key: string): void {
    const entry = this.entries.get(key);
    if (!entry) return;
    this.entries.removeSync(key);
    this.byEnd.removeSync([entry[0], key]);
  }

  set(key: string, text: string, lifetimeMs: number): void {
    this.remove(key);
    const end = Date.now() + lifetimeMs;
    this.entries.putSync(key, [end, text]);
    this.byEnd.putSync([end, key], true);
  }

  /** Drops up to `count` of the entries that end before this time, the earliest first. */
  dropEarliest(count: number, before = Infinity): void {
    if (count <= 0) return;
    for (const place of [...this.byEnd.getKeys({ end: [before], limit: count })]) {
      this.entries.removeSync(place[1]);
      this.byEnd.removeSync(place);
    }
  }
}

const fileIn = (folder: string): string => join(folder, 'polybot.mdb');

export const hasEmbeddedStore = (folder: string): boolean => existsSync(fileIn(folder));

/** LMDB in a folder. A commit survives the death of the process. */
export class EmbeddedBackend implements Backend {
  isResponsive = true;
  private readonly root: RootDatabase;
  private readonly lasting: Database<string, string>;
  private readonly expiring: Expiring;
  private readonly cached: Expiring;

  constructor(folder: string) {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    this.root = open({ path: fileIn(folder), noSubdir: true, mapSize: MAP_BYTES });
    this.lasting = this.root.openDB({ name: 'records', encoding: 'string' });
    this.expiring = new Expiring(this.root, 'expiring');
    this.cached = new Expiring(this.root, 'cache');
  }

  async read(keys: readonly string[]): Promise<(string | undefined)[]> {
    return keys.map((key) => this.textOf(key));
  }

  async keys(start: string, end: string, limit: number): Promise<string[]> {
    return [...this.lasting.getKeys({ start, end, limit })];
  }

  commit(expectations: readonly Expectation[], writes: readonly Write[]): Promise<boolean> {
    // A child transaction is undone as a whole if one of its writes throws.
    return this.root.childTransaction(() => {
      if (expectations.some(({ key, text }) => this.textOf(key) !== text)) return false;
      for (const { key, text, lifetimeMs } of writes) {
        if (text === undefined) {
          if (!this.lasting.removeSync(key)) this.expiring.remove(key);
        } else if (lifetimeMs === undefined) this.lasting.putSync(key, text);
        else this.expiring.set(key, text, lifetimeMs);
      }
      this.expiring.dropEarliest(CLEARED_PER_WRITE * writes.length, Date.now());
      return true;
    });
  }

  async snapshot(): Promise<Map<string, string>> {
    return new Map(this.lasting.getRange({ snapshot: true }).map(({ key, value }) => [key, value] as const));
  }

  async readCached(key: string): Promise<string | undefined> {
    return this.cached.get(key);
  }

  writeCached(texts: ReadonlyMap<string, string>, { entries, lifetimeMs }: CacheBounds): Promise<void> {
    return this.root.transaction(() => {
      for (const [key, text] of texts) this.cached.set(key, text, lifetimeMs);
      this.cached.dropEarliest(CLEARED_PER_WRITE * texts.size, Date.now());
      this.cached.dropEarliest(this.cached.count - entries);
    });
  }

  async countCached(): Promise<number> {
    return this.cached.count;
  }

  startJobs(work: (key: string) => Promise<void>, pace: JobPace): JobEngine {
    return new TimerEngine(work, pace);
  }

  close(): Promise<void> {
    this.isResponsive = false;
    return this.root.close();
  }

  private textOf(key: string): string | undefined {
    return this.lasting.get(key) ?? this.expiring.get(key);
  }
}
