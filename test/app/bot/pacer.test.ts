import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Pacer } from '../../../src/app/bot/pacer.js';

vi.mock('node:timers/promises', () => ({ setTimeout: (ms) => new Promise((wake) => setTimeout(wake, ms)) }));
beforeEach(() => vi.useFakeTimers({ now: 0 }));
afterEach(() => vi.useRealTimers());

/** Sends through the pacer, and notes when each chat's message leaves by the fake clock. */
function sender(pacer, left, respond = () => ({ ok: true })) {
  const call = async (_, { chat_id }) => {
    left.set(chat_id, Date.now());
    return respond(chat_id);
  };
  return (purpose, chat_id) => pacer.transformer(purpose)(call, 'sendMessage', { chat_id });
}

test('pushes that are ready at once wait for room in the second, and a live answer does not', async () => {
  const left = new Map();
  const send = sender(new Pacer(4), left);
  for (const chat of [1, 2, 3, 4, 5]) void send('push', chat);
  await vi.advanceTimersByTimeAsync(100);
  void send('push', 6);
  void send('live', 7);
  await vi.advanceTimersByTimeAsync(2000);
  expect([...left.keys()]).toEqual([1, 2, 3, 4, 5, 7, 6]);
  expect(left.get(7)).toBe(100);
  expect(left.get(6)).toBeGreaterThanOrEqual(1000);
});

test('a 429 holds its chat and the pushes, but no other live answer', async () => {
  const left = new Map();
  const refuseFirst = (chat) =>
    chat === 1 && Date.now() === 0 ? { ok: false, parameters: { retry_after: 3 } } : { ok: true };
  const send = sender(new Pacer(28), left, refuseFirst);
  await send('live', 1);
  for (const [purpose, chat] of [
    ['live', 1],
    ['push', 2],
    ['live', 3],
  ])
    void send(purpose, chat);
  await vi.advanceTimersByTimeAsync(3000);
  expect(Object.fromEntries(left)).toEqual({ 1: 3000, 2: 3000, 3: 0 });
});
