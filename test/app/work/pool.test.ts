import { expect, onTestFinished, test } from 'vitest';
import { WorkerPool } from '../../../dist/src/app/work/pool.js';

function startPool(file, options) {
  const pool = new WorkerPool({
    threads: 1,
    workerFile: new URL(`../../support/${file}`, import.meta.url),
    ...options,
  });
  onTestFinished(() => pool.close());
  return Object.assign(pool, { echo: (message) => pool.run({ input: { message, language: 'en' } }) });
}

const OUT_OF_TIME = { ok: false, failure: { code: 'limit' } };

test('the start of a first or a replacement thread is not counted as work', async () => {
  const pool = startPool('slow-worker.mjs', { seconds: 1, spareThreads: 0 });
  const outcomes = await Promise.all(['first', 'hang', 'next'].map(pool.echo));
  expect(outcomes).toMatchObject([{ value: 'first' }, OUT_OF_TIME, { value: 'next' }]);
});

test('nor is that of a spare thread, and a crowd of waiting orders starts only one', async () => {
  const pool = startPool('slow-worker.mjs', { seconds: 1 });
  const crowd = Array.from({ length: 20 }, (_, k) => String(k));
  const outcomes = await Promise.all(['hang', ...crowd].map(pool.echo));
  expect(outcomes).toMatchObject([OUT_OF_TIME, ...crowd.map((value) => ({ value }))]);
  expect(pool.size).toBeLessThanOrEqual(2);
});

test('orders pass a thread that hangs', async () => {
  const pool = startPool('slow-worker.mjs', { seconds: 600 });
  const first = await Promise.race(['hang', 'other'].map(pool.echo));
  expect(first).toMatchObject({ value: 'other' });
});

test('a worker that cannot load fails each order instead of leaving it to wait', async () => {
  const pool = startPool('no-such-worker.mjs');
  for (const message of ['first', 'second']) {
    expect(await pool.echo(message)).toMatchObject({ ok: false, failure: { code: 'internal' } });
  }
});
