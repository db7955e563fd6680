import type { Backend, Write } from './backend.js';
import { decode, encode, type Key } from './records.js';

/** Reads and writes that take effect together, and only if nothing read has changed meanwhile. */
export class Transaction {
  private readonly seen = new Map<string, string | undefined>();
  private readonly writes = new Map<string, Write>();

  constructor(private readonly backend: Backend) {}

  async get<T>(key: Key<T>): Promise<T | undefined> {
    return (await this.getMany([key]))[0];
  }

  async getMany<T>(keys: readonly Key<T>[]): Promise<(T | undefined)[]> {
    const unread = keys.map(({ path }) => path).filter((path) => !this.seen.has(path) && !this.writes.has(path));
    const texts = unread.length > 0 ? await this.backend.read(unread) : [];
    for (const [k, path] of unread.entries()) if (!this.seen.has(path)) this.seen.set(path, texts[k]);
    return keys.map(({ path }) => decode<T>(this.writes.has(path) ? this.writes.get(path)?.text : this.seen.get(path)));
  }

  put<T>({ path, lifetimeMs }: Key<T>, value: NoInfer<T>): void {
    this.writes.set(path, { key: path, text: encode(value), lifetimeMs });
  }

  delete({ path }: Key<unknown>): void {
    this.writes.set(path, { key: path });
  }

  /** For `Store.transact` alone. False if another writer came first. */
  async commit(): Promise<boolean> {
    if (this.writes.size === 0 && this.seen.size <= 1) return true;
    const expectations = [...this.seen].map(([key, text]) => ({ key, text }));
    return this.backend.commit(expectations, [...this.writes.values()]);
  }
}
