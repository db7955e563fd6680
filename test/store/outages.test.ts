import { describe, expect, test } from 'vitest';
import { StoreUnavailable } from '../../dist/src/store/backend.js';
import { Cache } from '../../dist/src/store/cache.js';
import { Collection } from '../../dist/src/store/records.js';
import { until } from '../support/processes.js';
import { hasRedis, startRedis, storeAt } from '../support/stores.js';

const score = new Collection('score').at();

describe.runIf(hasRedis)('with Redis', () => {
  test.each([
    ['down', 'kill', 'start'],
    ['hung', 'hang', 'resume'],
  ])('%s, the cache misses, a write fails and never lands, and the store recovers', async (_, fail, mend) => {
    const redis = await startRedis();
    const store = await storeAt({ REDIS_URL: redis.url });
    const cache = new Cache(store);
    await store.put(score, 1);
    await cache.set('picture', 'id');

    await redis[fail]();
    const write = expect(store.put(score, 2)).rejects.toThrow(StoreUnavailable);
    expect(await cache.get('picture')).toBeUndefined();
    await write;

    await redis[mend]();
    await until(() => store.backend.isResponsive);
    expect(await store.get(score)).toBe(1);
    expect(await cache.get('picture')).toBe('id');
  });
});
