import { expect, test } from 'vitest';
import { FILES, importsOf, reachedFrom, read } from './support/sources.js';

const LAYERS = [...read('docs/architecture.md').matchAll(/^\| `((?:src\/|render|commands\/)\w*)` \|/gm)].map(
  ([, folder]) => `${folder}/`,
);
const IMPORTS = FILES.flatMap((path) => importsOf(path).map(({ target }) => [path, target]));

const layerOf = (path) => LAYERS.findIndex((folder) => path.startsWith(folder));
const isGrammy = (target) => /^@?grammy/.test(target);

test('every file belongs to a layer of docs/architecture.md, but the two that all share', () => {
  expect(FILES.filter((path) => layerOf(path) < 0).sort()).toEqual(['src/limits.ts', 'src/refusal.ts']);
});

test('no layer imports from a later one', () => {
  expect(IMPORTS).not.toEqual([]);
  expect(IMPORTS.filter(([path, target]) => layerOf(target) > layerOf(path))).toEqual([]);
});

test('the solvers know nothing of Telegram, not even its types', () => {
  const reached = reachedFrom(FILES.filter((path) => path.startsWith('commands/solvers/')));
  expect(reached).toContain('fraction.js');
  expect(reached.filter((target) => target.startsWith('src/telegram/') || isGrammy(target))).toEqual([]);
});

test('a worker thread loads no grammY', () => {
  const loaded = FILES.filter((path) => /\/(routines|worker)\.ts$/.test(path));
  const reached = reachedFrom(loaded, { atRunTime: true });
  expect(reached).toContain('katex');
  expect(reached.filter(isGrammy)).toEqual([]);
});

test('no file is in a circle of run-time imports', () => {
  expect(FILES.filter((path) => reachedFrom([path], { atRunTime: true }).includes(path))).toEqual([]);
});

test('among the solvers, only the lists look into the folder of a command', () => {
  const folderOf = (path) => /^commands\/solvers\/(?!steps\/)\w+\/\w+\//.exec(path)?.[0];
  const outsiders = IMPORTS.filter(([path, target]) => folderOf(target) && folderOf(target) !== folderOf(path))
    .map(([path]) => path)
    .filter((path) => path.startsWith('commands/solvers/'));
  expect([...new Set(outsiders)].sort()).toEqual(['commands/solvers/catalogue.ts', 'commands/solvers/task-solvers.ts']);
});
