import { posix } from 'node:path';
import { expect, test } from 'vitest';
import { FILES, PATHS, read } from '../support/sources.js';

const ENGLISH = PATHS.filter((path) => /\/en(\/.*)?\.ftl$/.test(path));

const keysIn = (path) => read(path).match(/^[a-z][\w-]*(?= =)/gm);

test('each file has the same sentences in both languages', () => {
  const russian = ENGLISH.map((path) => path.replace(/\/en(?=[/.])/, '/ru'));
  expect([...ENGLISH, ...russian].sort()).toEqual(PATHS.filter((path) => path.endsWith('.ftl')).sort());
  expect(russian.map((path) => keysIn(path).sort())).toEqual(ENGLISH.map((path) => keysIn(path).sort()));
});

test('a sentence that is named in full lives in the folder that says it, in one above it or among the shared ones', () => {
  const homes = new Map(ENGLISH.flatMap((path) => keysIn(path).map((key) => [key, `${posix.dirname(path)}/`])));
  const ways = [
    ['', /\bt\('([\w-]+)'/g],
    ['error-', /new Refusal\(\s*'\w+',\s*'([\w-]+)'/g],
    ['check-', /\b(?:note|fault)\('([\w-]+)'/g],
  ];
  const said = FILES.filter((path) => !path.includes('/playground/page/')).flatMap((path) =>
    ways.flatMap(([prefix, pattern]) => [...read(path).matchAll(pattern)].map(([, key]) => [path, prefix + key])),
  );
  const isWithinReach = (path, home) => home === 'src/locales/en/' || path.startsWith(home?.replace(/steps\/.*/, ''));
  expect(said.length).toBeGreaterThan(1000);
  expect(said.filter(([path, key]) => !isWithinReach(path, homes.get(key)))).toEqual([]);
});
