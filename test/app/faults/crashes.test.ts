import { expect, test } from 'vitest';
import { ApiRefusal } from '../../../dist/src/app/playground/telegram/refusal.js';
import { startProcess, until } from '../../support/processes.js';
import { startReplicas } from '../../support/replicas.js';
import { freshStore, hasRedis, STORES } from '../../support/stores.js';
import { startTelegram, textOf } from '../../support/telegram.js';

/** Different problems, from 50 people in turn. */
function sendBurst(telegram, count) {
  const people = Array.from({ length: 50 }, (_, k) => telegram.person(`Student ${k}`));
  const asked = Array.from({ length: count }, (_, k) => ({ person: people[k % 50], remainder: 1000 + k }));
  for (const { person, remainder } of asked) person.send(`/div x^2+${remainder}; x`);
  const answersTo = ({ person, remainder }) =>
    telegram.fromBot(person.room).filter((answer) => answer.photo && textOf(answer).includes(`r(x) = ${remainder}`));
  return {
    answered: () => asked.filter((problem) => answersTo(problem).length > 0).length,
    repeats: () => asked.filter((problem) => answersTo(problem).length > 1).length,
  };
}

test.each(STORES)('after kill -9 in a burst, every message is answered (%s)', async (kind) => {
  const telegram = await startTelegram();
  const env = { ...telegram.env, ...(await freshStore(kind)) };
  const bot = await startProcess(env);
  const burst = sendBurst(telegram, 200);
  await until(() => burst.answered() >= 60);
  await bot.end('SIGKILL');
  const before = burst.answered();
  expect(before).toBeLessThan(200);

  const next = await startProcess(env);
  await until(() => burst.answered() === 200);
  expect(await next.end('SIGTERM')).toBe(0);
  expect(burst.repeats()).toBeLessThan(before);
});

test.runIf(hasRedis)('two replicas answer a doubled update once, and one finishes for the other', async () => {
  const telegram = await startTelegram();
  const [victim] = await startReplicas(telegram, await freshStore('redis'));
  const calm = sendBurst(telegram, 20);
  await until(() => calm.answered() === 20 && telegram.world.updates.unconfirmed === 0);
  await until(async () => (await victim.metric('polybot_updates_in_hand')) === 0);

  // No answer gets through until the victim is dead, so all that it holds is left to the other.
  telegram.fault = () => victim.ended.then(() => Promise.reject(new ApiRefusal(502, 'Bad Gateway')));
  const burst = sendBurst(telegram, 200);
  await until(async () => (await victim.metric('polybot_updates_in_hand')) > 0);
  await victim.end('SIGKILL');
  telegram.fault = undefined;
  await until(() => burst.answered() === 200);
  expect(calm.repeats()).toBe(0);
});
