import { describe, expect, test } from 'vitest';
import { translator } from '../../../dist/src/locales/translator.js';
import { startProcess, until } from '../../support/processes.js';
import { hasRedis, startRedis } from '../../support/stores.js';
import { startTelegram, textOf } from '../../support/telegram.js';

const TRY_AGAIN = translator('en')('chat-try-again');

describe.runIf(hasRedis)('Redis', () => {
  test('down at the start does not keep the bot from answering', async () => {
    const [telegram, redis] = [await startTelegram(), await startRedis()];
    await redis.kill();
    const bot = await startProcess({ ...telegram.env, REDIS_URL: redis.url });
    const ann = telegram.person('Ann');
    expect(await telegram.ask(ann, '/div x^3-1; x-1')).toHaveProperty('photo');
    await redis.start();
    await until(async () => (await bot.health()) === 'ok');
    expect(textOf(await telegram.ask(ann, '/lang ru'))).toMatch(/[а-я]/);
  });

  test.each([
    ['down', 'kill', 'start'],
    ['hung', 'hang', 'resume'],
  ])('%s: solvers answer, changes are refused and not recorded, and all recovers', async (_, fail, mend) => {
    const [telegram, redis] = [await startTelegram(), await startRedis()];
    const bot = await startProcess({ ...telegram.env, REDIS_URL: redis.url });
    const ann = telegram.person('Ann');
    await redis[fail]();
    expect(await telegram.ask(ann, '/div x^3-1; x-1')).toHaveProperty('photo');
    expect(textOf(await telegram.ask(ann, '/lang ru'))).toBe(TRY_AGAIN);
    expect(await bot.health()).toBe('degraded');

    await redis[mend]();
    await until(async () => (await bot.health()) === 'ok');
    expect(textOf(await telegram.ask(ann, '/help'))).not.toMatch(/[а-я]{5}/);
    expect(await bot.end('SIGTERM')).toBe(0);
    expect(telegram.fromBot(ann.room)).toHaveLength(3);
  });
});
