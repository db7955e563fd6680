import { setTimeout as sleep } from 'node:timers/promises';
import { type Backend, StoreUnavailable } from './backend.js';
import { keyPages } from './key-pages.js';
import { Collection, decode, type Key } from './records.js';
import { Transaction } from './transaction.js';

const MAX_TRIES = 60;
const WATCH_EVERY_MS = 50;

/** Telegram repeats an update for a day at most. */
export const REPEAT_WINDOW_MS = 25 * 3600_000;

const outcomes = new Collection<{ result?: unknown }>('outcome', REPEAT_WINDOW_MS);

export interface Entry<T> {
  readonly key: Key<T>;
  readonly value: T;
}

/** Typed records with atomic updates, on either back end. Every method can throw `StoreUnavailable`. */
export class Store {
  /** The callers of `ifResponsive` who are waiting. */
  private readonly impatient = new Set<(result: undefined) => void>();
  private watch?: NodeJS.Timeout;

  constructor(readonly backend: Backend) {}

  async get<T>(key: Key<T>): Promise<T | undefined> {
    return (await this.getMany([key]))[0];
  }

  async getMany<T>(keys: readonly Key<T>[]): Promise<(T | undefined)[]> {
    if (keys.length === 0) return [];
    return (await this.backend.read(keys.map(({ path }) => path))).map((text) => decode<T>(text));
  }

  /** The records whose keys go on from this one, in the order of their keys. */
  async list<T>({ path }: Key<T>): Promise<Entry<T>[]> {
    const entries: Entry<T>[] = [];
    // "0" is the character after "/".
    for await (const paths of keyPages(this.backend, `${path}/`, `${path}0`)) {
      const keys = paths.map((found): Key<T> => ({ path: found }));
      const values = await this.getMany(keys);
      entries.push(...keys.flatMap((key, k) => (values[k] === undefined ? [] : [{ key, value: values[k] }])));
    }
    return entries;
  }

  /** Runs `body` again whenever another writer comes first, so it must do nothing but use the transaction. */
  async transact<R>(body: (transaction: Transaction) => R | Promise<R>): Promise<R> {
    for (let tries = 1; tries <= MAX_TRIES; tries++) {
      const transaction = new Transaction(this.backend);
      const result = await body(transaction);
      if (await transaction.commit()) return result;
      await sleep(Math.random() * Math.min(3 * tries, 50));
    }
    throw new StoreUnavailable('Too many writers of one record');
  }

  /** `transact`, but a repeat with the same id changes nothing and gets the first result, which must survive JSON. */
  once<R>(id: string | number, body: (transaction: Transaction) => R | Promise<R>): Promise<R> {
    return this.transact(async (transaction) => {
      const earlier = await transaction.get(outcomes.at(id));
      if (earlier) return earlier.result as R;
      const result = await body(transaction);
      transaction.put(outcomes.at(id), { result });
      return result;
    });
  }

  put<T>(key: Key<T>, value: NoInfer<T>): Promise<void> {
    return this.transact((transaction) => transaction.put(key, value));
  }

  delete(key: Key<unknown>): Promise<void> {
    return this.transact((transaction) => transaction.delete(key));
  }

  /** Replaces a record by what `change` makes of it; `undefined` deletes it. */
  update<T>(key: Key<T>, change: (value: T | undefined) => NoInfer<T> | undefined): Promise<T | undefined> {
    return this.transact(async (transaction) => {
      const value = change(await transaction.get(key));
      if (value === undefined) transaction.delete(key);
      else transaction.put(key, value);
      return value;
    });
  }

  /** For work that an answer can do without: gives `undefined`, and soon, if the store is down or slow. */
  ifResponsive<R>(work: () => Promise<R>): Promise<R | undefined> {
    if (!this.backend.isResponsive) return Promise.resolve(undefined);
    this.watch ??= setInterval(() => this.releaseIfSlow(), WATCH_EVERY_MS);
    return new Promise((resolve, reject) => {
      this.impatient.add(resolve);
      const settle = (result: R | undefined): void => {
        this.impatient.delete(resolve);
        resolve(result);
      };
      work().then(settle, (error) => {
        if (!(error instanceof StoreUnavailable)) reject(error);
        settle(undefined);
      });
    });
  }

  close(): Promise<void> {
    return this.backend.close();
  }

  private releaseIfSlow(): void {
    if (this.backend.isResponsive && this.impatient.size > 0) return;
    for (const release of this.impatient) release(undefined);
    this.impatient.clear();
    clearInterval(this.watch);
    this.watch = undefined;
  }
}
