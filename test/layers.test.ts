import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { expect, test } from 'vitest';

const read = (path) => readFileSync(path, 'utf8');
const LAYERS = [...read('docs/architecture.md').matchAll(/^\| `((?:src\/|render|commands)\w*)` \|/gm)].map(
  ([, folder]) => `${folder}/`,
);
const FILES = ['src', 'render', 'commands']
  .flatMap((root) => readdirSync(root, { recursive: true }).map((name) => `${root}/${name.replaceAll('\\', '/')}`))
  .filter((path) => path.endsWith('.ts'));

const layerOf = (path) => LAYERS.findIndex((folder) => path.startsWith(folder));
const importsOf = (path) =>
  [...read(path).matchAll(/(?:from |import\()'(\.[^']+)'/g)].map(([, name]) => posix.join(posix.dirname(path), name));

test('every file belongs to a layer of docs/architecture.md, but the two that all share', () => {
  expect(FILES.filter((path) => layerOf(path) < 0).sort()).toEqual(['src/limits.ts', 'src/refusal.ts']);
});

test('no layer imports from a later one', () => {
  const imports = FILES.flatMap((path) => importsOf(path).map((target) => [path, target]));
  expect(imports).not.toEqual([]);
  expect(imports.filter(([path, target]) => layerOf(target) > layerOf(path))).toEqual([]);
});
