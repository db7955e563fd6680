import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { heldUpdates } from '../../../dist/src/app/receiving/ledger.js';
import { backupLines, readBackup } from '../../../dist/src/store/backup-file.js';
import { JobKind } from '../../../dist/src/store/jobs.js';
import { formatMark } from '../../../dist/src/store/open.js';
import { Collection, encode } from '../../../dist/src/store/records.js';
import { restore } from '../../../dist/src/store/restore.js';
import { oneLine, runPolybot } from '../../support/processes.js';
import { temporaryFolder } from '../../support/programs.js';
import { freshStore, STORES, storeAt } from '../../support/stores.js';
import { startTelegram } from '../../support/telegram.js';

const things = new Collection('thing');
const RECORDS = new Map(Array.from({ length: 1200 }, (_, k) => [things.at(k).path, encode(`Аня\n\u2028${k}`)]));
const LINES = backupLines(RECORDS, new Date(0));

function fileOf(lines, newline = '\n') {
  const file = join(temporaryFolder(), 'backup.jsonl');
  writeFileSync(file, lines.join(newline));
  return file;
}

test('records and jobs of an open store go through each back end and come out the same', async () => {
  let env = await freshStore('embedded');
  const store = await storeAt(env);
  await restore(store, RECORDS, [formatMark]);
  await store.transact((transaction) => new JobKind('push').schedule(transaction, 1, 2e12, { chat: 7 }));
  const lasting = await store.backend.snapshot();
  await store.put(heldUpdates.at(1, 'update'), { text: 'A private message' });

  for (const kind of STORES.toReversed()) {
    const folder = temporaryFolder();
    const file = join(folder, 'backup.jsonl');
    writeFileSync(file, 'An older backup', { mode: 0o644 });
    expect(await runPolybot(['backup', file], { env })).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('1201'),
    });
    expect([readdirSync(folder), statSync(file).mode & 0o777]).toEqual([['backup.jsonl'], 0o600]);
    expect(readFileSync(file, 'utf8')).not.toContain('A private message');
    env = await freshStore(kind);
    expect(await runPolybot(['restore', file], { env })).toMatchObject({ code: 0, stderr: '' });
    expect(await (await storeAt(env)).backend.snapshot()).toEqual(lasting);
  }
});

test.each([
  ['not a polybot backup', []],
  ['not a polybot backup', ['name;score']],
  ['cut short', LINES.slice(0, 1)],
  ['cut short', LINES.slice(0, -1)],
  ['cut short', [...LINES.slice(0, 9), LINES[9].slice(0, 20)]],
  ['damaged', LINES.toSpliced(5, 1)],
  ['damaged', LINES.with(5, LINES[5].replace('Аня', 'Оля'))],
  ['format 2, from a newer polybot', LINES.with(0, LINES[0].replace('"format":1', '"format":2'))],
  ['format 2, from a newer polybot', backupLines(new Map([['thing', '{"format":2,"value":0}']]), new Date(0))],
])('a bad file is known as such: %s', (words, lines) => {
  expect(() => readBackup(lines)).toThrow(words);
});

test('a bad or missing file is refused in one line, before the store is touched', async () => {
  const env = { DATA_DIR: join(temporaryFolder(), 'data') };
  expect(await runPolybot(['restore', fileOf(LINES.slice(0, -1))], { env })).toEqual(oneLine('cut short'));
  expect(await runPolybot(['restore', 'absent.jsonl'], { env })).toEqual(oneLine('Cannot read absent.jsonl'));
  expect(await runPolybot(['restore', '.'], { env })).toEqual(oneLine('Cannot read'));
  expect(await runPolybot(['backup', 'new.jsonl'], { env })).toEqual(oneLine('There is no store'));
  expect(existsSync(env.DATA_DIR)).toBe(false);
});

test.each(STORES)('a %s store that has data is left as it is', async (kind) => {
  const env = await freshStore(kind);
  const store = await storeAt(env);
  await store.put(things.at('mine'), 1);
  expect(await runPolybot(['restore', fileOf(LINES)], { env })).toEqual(oneLine('already'));
  expect(await store.list(things.at())).toHaveLength(1);
  expect(await runPolybot(['backup', 'no/such/folder'], { env })).toEqual(oneLine('Cannot write'));
});

test('an interrupted restore keeps the bot from starting until it is finished, from the same backup', async () => {
  const env = await freshStore('embedded');
  const store = await storeAt(env);
  const commit = store.backend.commit.bind(store.backend);
  let commits = 0;
  store.backend.commit = (...args) => (++commits > 2 ? Promise.reject(new Error('Power cut')) : commit(...args));
  await expect(restore(store, readBackup(LINES), [formatMark])).rejects.toThrow('Power cut');

  const telegram = await startTelegram();
  expect(await runPolybot([], { env: { ...env, ...telegram.env } })).toEqual(oneLine('interrupted'));
  const other = fileOf(backupLines(new Map(), new Date(0)));
  expect(await runPolybot(['restore', other], { env })).toEqual(oneLine('already'));
  expect(await runPolybot(['restore', fileOf(LINES, '\r\n')], { env })).toMatchObject({ code: 0 });
  expect((await store.backend.snapshot()).size).toBe(RECORDS.size + 1);
});
