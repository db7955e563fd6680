import { describe, expect, onTestFinished, test } from 'vitest';
import { JobKind, JobRunner, jobs } from '../../dist/src/store/jobs.js';
import { until } from '../support/processes.js';
import { freshStore, hasRedis, STORES, storeAt } from '../support/stores.js';

const note = new JobKind('note');

function startRunner(store, handle, { atOnce = 1, clock = { time: 1000 } } = {}) {
  const failures = [];
  const runner = new JobRunner(store, {
    handlers: [note.handledBy(async (data) => handle(data))],
    pace: { perSecond: 10_000, atOnce },
    now: () => clock.time,
    onFailure: (_error, kind, isFinal) => failures.push({ kind, isFinal }),
  });
  onTestFinished(() => runner.stop());
  return Object.assign(runner, { failures });
}

/** Each job's data is its time. */
const schedule = (store, times) =>
  store.transact((transaction) => {
    for (const time of times) note.schedule(transaction, time, time, time);
  });

describe.each(STORES)('jobs on the %s store', (kind) => {
  test('run in the order of their times, none early, none twice, and not if cancelled', async () => {
    const store = await storeAt(await freshStore(kind));
    await schedule(store, [1000, 5, 1001, 300, 40, 2000]);
    await schedule(store, [5]);
    await store.transact((transaction) => note.cancel(transaction, 300, 300));
    const [done, clock] = [[], { time: 1000 }];
    const runner = startRunner(store, (time) => done.push(time), { clock });
    await runner.drain();
    expect(done).toEqual([5, 40, 1000]);
    clock.time = 5000;
    await runner.drain();
    expect(done).toEqual([5, 40, 1000, 1001, 2000]);
  });

  test('are tried again later, and given up in the end', async () => {
    const store = await storeAt(await freshStore(kind));
    await schedule(store, [1, 2]);
    const [tries, clock] = [{ 1: 0, 2: 0 }, { time: 1000 }];
    const failUnlessThirdOfFirst = (job) => {
      if (++tries[job] !== 3 || job === 2) throw new Error('Not now');
    };
    const runner = startRunner(store, failUnlessThirdOfFirst, { clock });
    await runner.drain();
    expect(tries).toEqual({ 1: 1, 2: 1 });
    while ((await store.list(jobs.at())).length > 0) {
      clock.time += 3600_000;
      await runner.drain();
    }
    expect(tries).toEqual({ 1: 3, 2: 40 });
    expect(runner.failures.filter(({ isFinal }) => isFinal)).toEqual([{ kind: 'note', isFinal: true }]);
  });

  test('in hand are finished by a stop, and the rest are left for the next runner', async () => {
    const store = await storeAt(await freshStore(kind));
    await schedule(store, [1, 2]);
    let release;
    const first = startRunner(store, () => new Promise((resolve) => (release = resolve)));
    await until(() => release);
    const stopped = first.stop();
    release();
    await stopped;
    const done = [];
    await startRunner(store, (time) => done.push(time)).drain();
    expect(done).toEqual([2]);
  });
});

test.runIf(hasRedis)('two runners on one Redis share the jobs and run each once', async () => {
  const place = await freshStore('redis');
  const stores = [await storeAt(place), await storeAt(place)];
  const times = Array.from({ length: 300 }, (_, k) => k);
  await schedule(stores[0], times);
  const done = [[], []];
  await Promise.all(stores.map((store, k) => startRunner(store, (time) => done[k].push(time), { atOnce: 5 }).drain()));
  expect(done.flat().sort((a, b) => a - b)).toEqual(times);
  expect(done.map((share) => share.length > 0)).toEqual([true, true]);
});
