import { expect, test } from 'vitest';
import { LIMITS } from '../../../../src/limits.js';
import { startChat } from '../../../support/chat.js';
import { encoded, workbook } from '../../../support/files.js';
import { textOf } from '../../../support/telegram.js';

test('/interp takes its points from a file, however the two come together', async () => {
  const chat = await startChat();
  const ann = chat.person('Ann');
  const upload = async (...file) => (await chat.effectOf(() => ann.sendFile(...file))).at(-1);
  const table = encoded('Опыт 1\r\nХ;У\r\n0;1\r\n0,5;2\r\n', 'windows-1251');
  const line = 'f(x) = 2x + 1';

  expect((await upload('a.csv', table, '/interp')).caption).toBe(line);

  const hint = await upload(
    'a.xlsx',
    workbook({
      A: [
        [0, 1],
        [1, 8],
      ],
    }),
  );
  expect(hint.text).toContain('/interp');
  const replyTo = hint.reply_to_message.message_id;
  expect((await chat.say(ann, '/interp mod 5', { replyTo })).caption).toContain(line);
  expect((await chat.say(ann, '/interp (0, 0) (1, 1)', { replyTo })).caption).toBe('f(x) = x');

  await chat.say(ann, '/interp');
  expect((await upload('a.csv', table)).caption).toBe(line);

  const room = ann.createGroup(-1, 'Algebra');
  const question = await chat.say(ann, '/interp', { room });
  expect((await upload('a.csv', table, '', { room, replyTo: question.message_id })).caption).toBe(line);

  expect(textOf(await upload('a.csv', Buffer.from('1;2\n2;<b>'), '/interp'))).toContain('Row 2: “<b>” is not a number');
  expect(textOf(await upload('a.pdf', Buffer.from('%PDF-1.7'), '/interp'))).toContain('I cannot read PDF');

  const downloads = () => chat.calls.filter(({ method }) => method === 'getFile').length;
  const before = downloads();
  const large = Buffer.alloc(LIMITS.fileMegabytes * 2 ** 20 + 1, '1');
  expect(textOf(await upload('a.csv', large, '/interp'))).toContain('larger than 1 MB');
  expect([before, downloads()]).toEqual([6, 6]);
});
