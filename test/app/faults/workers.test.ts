import { expect, test } from 'vitest';
import { translator } from '../../../dist/src/locales/translator.js';
import { startChat } from '../../support/chat.js';
import { CRASHES, EATS_MEMORY, HANGS } from '../../support/faulty-worker.mjs';

import { textOf } from '../../support/telegram.js';

const workerFile = new URL('../../support/faulty-worker.mjs', import.meta.url);

test('a thread that runs out of memory or crashes is replaced, and its user is told', async () => {
  const chat = await startChat({ pool: { workerFile, spareThreads: 0, seconds: 600 }, env: { LOG_LEVEL: 'silent' } });
  const ann = chat.person('Ann');
  expect(textOf(await chat.say(ann, EATS_MEMORY))).toMatch(/memory/);
  expect(textOf(await chat.say(ann, CRASHES))).toContain(translator('en')('error-internal'));
  expect(await chat.say(ann, '/div x^3-1; x-1')).toHaveProperty('photo');
});

test('a thread that hangs is replaced, and its user is told', async () => {
  const chat = await startChat({ pool: { workerFile, spareThreads: 0 } });
  const ann = chat.person('Ann');
  expect(textOf(await chat.say(ann, HANGS))).toMatch(/5 seconds/);
  expect(await chat.say(ann, '/div x^3-1; x-1')).toHaveProperty('photo');
});
