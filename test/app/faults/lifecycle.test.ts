import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ApiRefusal } from '../../../dist/src/app/playground/telegram/refusal.js';
import { oneLine, runPolybot, startProcess, until } from '../../support/processes.js';
import { freePort, temporaryFolder } from '../../support/programs.js';
import { startTelegram } from '../../support/telegram.js';

test('what keeps the bot from starting is told in one line, which repeats no secret', async () => {
  const telegram = await startTelegram();
  const file = join(temporaryFolder(), 'file');
  writeFileSync(file, '');
  const faults = [
    [{ BOT_TOKEN: 'my secret' }, 'BOT_TOKEN is not a bot token'],
    [{ BOT_TOKEN: '123456:secret' }, 'Telegram rejects BOT_TOKEN'],
    [{ PORT: new URL(telegram.env.TELEGRAM_API_ROOT).port }, 'Cannot listen'],
    [{ DATA_DIR: file }, 'DATA_DIR'],
  ];
  for (const [change, words] of faults) {
    const run = await runPolybot([], { env: { ...telegram.env, WORKERS: '1', ...change } });
    expect(run).toEqual(oneLine(words));
    expect(run.stderr).not.toContain('secret');
  }
});

test('a token that is revoked stops the bot with one line', async () => {
  const telegram = await startTelegram();
  const bot = await startProcess(telegram.env);
  telegram.fault = () => {
    throw new ApiRefusal(401, 'Unauthorized');
  };
  telegram.person('Ann').send('/start');
  expect([await bot.ended, bot.stderr]).toEqual([1, oneLine('no longer accepts BOT_TOKEN').stderr]);
});

test('SIGTERM finishes the work in hand, and confirms it', async () => {
  const telegram = await startTelegram();
  const bot = await startProcess(telegram.env);
  const ann = telegram.person('Ann');
  telegram.fault = ({ method }) => method === 'sendPhoto' && until(() => bot.stdout.includes('Stopping'));
  for (const power of [2, 3, 4]) ann.send(`/div x^${power}-1; x-1`);
  await until(async () => (await bot.metric('polybot_updates_in_hand')) === 3);
  expect(await bot.end('SIGTERM')).toBe(0);
  expect(telegram.fromBot(ann.room).filter(({ photo }) => photo)).toHaveLength(3);
  expect(telegram.world.updates.unconfirmed).toBe(0);
});

test('a webhook needs its secret, health and metrics are served, and the playground is not', async () => {
  const telegram = await startTelegram();
  const PORT = String(await freePort());
  const webhook = { PORT, WEBHOOK_URL: `http://127.0.0.1:${PORT}/hook`, WEBHOOK_SECRET: 'right' };
  const bot = await startProcess({ ...telegram.env, ...webhook });
  const { updates } = telegram.world;
  const ann = telegram.person('Ann');
  ann.send('/start');
  await until(() => telegram.fromBot(ann.room).length === 1);

  const forged = {
    update_id: 1,
    message: { message_id: 1, date: 0, chat: ann.room.chat, from: ann.user, text: '/help' },
  };
  const statusOf = (update, secret) => updates.post(update, { url: webhook.WEBHOOK_URL, secret });
  expect([await statusOf(forged, 'wrong'), await statusOf(forged), await statusOf([], 'right')]).toEqual([
    401, 401, 400,
  ]);
  ann.send('/div x^3-1; x-1');
  await until(async () => (await bot.metric('polybot_update_seconds_count{kind="message"}')) === 2);
  expect(telegram.fromBot(ann.room).map(({ photo }) => photo !== undefined)).toEqual([false, true]);
  expect(await bot.metric('polybot_events_total{event="photo_uploaded"}')).toBe(1);
  expect(await bot.health()).toBe('ok');
  expect((await fetch(bot.url)).status).toBe(404);
});

test('logs are JSON, and hold neither the token nor what people wrote, even after errors', async () => {
  const telegram = await startTelegram();
  const bot = await startProcess({ ...telegram.env, LOG_LEVEL: 'debug' });
  expect((await fetch(bot.url)).status).toBe(404);
  const ann = telegram.person('Annabel');
  ann.send('/div x^2-987654321987; x-1');
  ann.send('/div mysecretword ((');
  await until(() => telegram.fromBot(ann.room).length === 2);
  telegram.fault = ({ method }) => {
    if (method === 'sendPhoto') throw new ApiRefusal(400, 'Bad Request: something new');
  };
  ann.send('/div x^3-987654321987; x-1');
  await until(() => telegram.fromBot(ann.room).length === 3);
  await telegram.close();
  await until(() => bot.stdout.includes('Cannot get updates'));
  await bot.end('SIGTERM');

  const entries = bot.stdout
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect(entries.map(({ error }) => error?.kind)).toEqual(expect.arrayContaining(['Telegram', 'Network']));
  for (const secret of [telegram.env.BOT_TOKEN.split(':')[1], '987654321987', 'mysecretword', 'Annabel']) {
    expect(bot.stdout + bot.stderr).not.toContain(secret);
  }
});
