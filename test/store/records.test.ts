import { setImmediate } from 'node:timers/promises';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Cache } from '../../dist/src/store/cache.js';
import { formatMark } from '../../dist/src/store/open.js';
import { Collection, FORMAT, FormatError, sortable } from '../../dist/src/store/records.js';
import { until } from '../support/processes.js';
import { freshStore, STORES, storeAt } from '../support/stores.js';

const things = new Collection('thing');
const times = (count, action) => Promise.all(Array.from({ length: count }, (_, k) => action(k)));
const valuesUnder = async (store, key) => (await store.list(key)).map(({ value }) => value);

describe.each(STORES)('the %s store', (kind) => {
  const open = async () => storeAt(await freshStore(kind));

  test('keeps records when it is closed and opened', async () => {
    const place = await freshStore(kind);
    const first = await storeAt(place);
    await first.put(things.at('kept'), { name: 'Аня', scores: [1, 0.5] });
    await first.put(things.at('gone'), 1);
    await first.delete(things.at('gone'));
    await first.close();
    expect(await valuesUnder(await storeAt(place), things.at())).toEqual([{ name: 'Аня', scores: [1, 0.5] }]);
  });

  test('loses no update among many writers of one record', async () => {
    const store = await open();
    await times(100, () => store.update(things.at('count'), (count = 0) => count + 1));
    expect(await store.get(things.at('count'))).toBe(100);
  });

  test('makes none of the writes of a transaction that throws', async () => {
    const store = await open();
    const failing = store.transact((transaction) => {
      transaction.put(things.at('half'), 1);
      throw new Error('Stop');
    });
    await expect(failing).rejects.toThrow('Stop');
    expect(await store.list(things.at())).toEqual([]);
  });

  test('runs a transaction again if what it only read has changed', async () => {
    const store = await open();
    const seen = [];
    await store.transact(async (transaction) => {
      seen.push(await transaction.get(things.at('rule')));
      if (seen.length === 1) await store.put(things.at('rule'), 'new');
      transaction.put(things.at('copy'), seen.at(-1) ?? 'none');
    });
    expect(seen).toEqual([undefined, 'new']);
    expect(await store.get(things.at('copy'))).toBe('new');
  });

  test('acts once on an id, and gives every repeat the first result', async () => {
    const store = await open();
    const results = await times(20, (k) =>
      store.once('update', async (transaction) => {
        transaction.put(things.at(k), true);
        return k;
      }),
    );
    expect(new Set(results).size).toBe(1);
    expect(await store.list(things.at())).toEqual([{ key: things.at(results[0]), value: true }]);
  });

  test('lets records with a lifetime expire, and never lists them', async () => {
    const store = await open();
    const [brief, long] = [new Collection('note', 30).at(1), new Collection('note', 3600_000).at(2)];
    await store.put(brief, 'brief');
    await store.put(long, 'long');
    await until(async () => (await store.get(brief)) === undefined);
    expect(await store.get(long)).toBe('long');
    expect([...(await store.backend.snapshot()).keys()]).toEqual([formatMark.path]);
  });

  test('lists past a page, in order, and nothing of a neighbouring prefix', async () => {
    const store = await open();
    const numbers = Array.from({ length: 2000 }, (_, k) => k);
    await store.transact((transaction) => {
      for (const k of numbers) transaction.put(things.at('a', sortable(k)), k);
      for (const neighbour of ['a0', 'a.', 'a/b', 'ab']) transaction.put(things.at(neighbour, 1), 'other');
    });
    expect(await valuesUnder(store, things.at('a'))).toEqual(numbers);
  });

  test('keeps keys of any text apart', async () => {
    const store = await open();
    const awkward = ['', '/', '%2F', '\0', '\ud800', 'a b', '*', 'я'.repeat(3000), `${'я'.repeat(3000)}!`];
    const parts = [...new Set([...awkward, ...fc.sample(fc.string({ unit: 'binary' }), 200)])];
    await Promise.all(parts.map((part) => store.put(things.at(part, 'end'), part)));
    for (const part of parts) expect(await valuesUnder(store, things.at(part))).toEqual([part]);
  });

  test('takes a snapshot of one moment while writers go on', async () => {
    const store = await open();
    const accounts = Array.from({ length: 3000 }, (_, k) => things.at(sortable(k)));
    await store.transact((transaction) => {
      for (const key of accounts) transaction.put(key, 1);
    });
    let isDone = false;
    // Each moves a unit from the first page to a new record on the last.
    const writers = times(4, async (writer) => {
      for (let k = writer; !isDone && k < 1000; k += 4) {
        await store.transact((transaction) => {
          transaction.delete(accounts[k]);
          transaction.put(things.at('moved', k), 1);
        });
      }
    });
    for (let round = 0; round < 5; round++) {
      const keys = [...(await store.backend.snapshot()).keys()];
      expect(keys.filter((key) => key.startsWith('thing/'))).toHaveLength(accounts.length);
      await setImmediate();
    }
    isDone = true;
    await writers;
  });

  test('keeps the cache within its bound, at the cost of the oldest entries', async () => {
    const store = await open();
    const cache = new Cache(store, { entries: 10, lifetimeMs: 3600_000 });
    for (let k = 0; k < 50; k++) await cache.set(sortable(k), k);
    await cache.set('huge', 'x'.repeat(10_000));
    expect(await store.backend.countCached()).toBe(10);
    const found = await Promise.all([sortable(39), sortable(40), sortable(49), 'huge'].map((key) => cache.get(key)));
    expect(found).toEqual([undefined, 40, 49, undefined]);
  });

  test('keeps an entry that is in use, however old', async () => {
    const cache = new Cache(await open(), { entries: 16, lifetimeMs: 3600_000 });
    await cache.set('popular', 'id');
    for (let k = 0; k < 50; k++) {
      await cache.set(sortable(k), k);
      expect(await cache.get('popular')).toBe('id');
    }
    expect(await cache.get(sortable(0))).toBeUndefined();
  });

  test('refuses data of a newer format', async () => {
    const place = await freshStore(kind);
    const store = await storeAt(place);
    await store.backend.commit([], [{ key: formatMark.path, text: JSON.stringify({ format: FORMAT + 1, value: 0 }) }]);
    await store.close();
    await expect(storeAt(place)).rejects.toThrow(FormatError);
  });
});
