import { existsSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { read } from '../support/sources.js';
import { commandsPage, limitsPage, worked } from './reference.js';

const PAGES = [
  'README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

test('docs/commands.md matches the declarations (npm run docs remakes it)', async () => {
  await expect(commandsPage()).toMatchFileSnapshot('../../docs/commands.md');
});

test('docs/limits.md matches src/limits.ts (npm run docs remakes it)', async () => {
  await expect(limitsPage(read('docs/limits.md'))).toMatchFileSnapshot('../../docs/limits.md');
});

test('every example in docs/commands.md gives the answer shown', () => {
  const examples = [...read('docs/commands.md').matchAll(/```text\n(.*?)\n```/gs)].flatMap(([, block]) =>
    block.split('\n\n'),
  );
  expect(examples.length).toBeGreaterThan(80);
  for (const shown of examples) expect(worked(shown.slice(0, shown.indexOf('\n→')))).toBe(shown);
});

test('every link in the docs leads to a file', () => {
  const links = PAGES.flatMap((page) =>
    [...read(page).matchAll(/\]\(([\w./-]+\.\w+)(?:#[\w-]+)?\)/g)].map(([, target]) => join(dirname(page), target)),
  );
  expect(links).not.toEqual([]);
  expect(links.filter((path) => !existsSync(path))).toEqual([]);
});
