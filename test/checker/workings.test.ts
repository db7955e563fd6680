import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { check } from '../support/workings.js';

/** Model-written and model-labelled workings in students' styles, one a line. */
const workingsIn = (name) =>
  readFileSync(new URL(`../fixtures/workings/${name}.txt`, import.meta.url), 'utf8')
    .trim()
    .split('\n');

test.each([
  ['right', 'are right', (verdict) => verdict === 'right'],
  ['never-wrong', 'are true, and beyond the checker, but not called wrong', (verdict) => verdict !== 'wrong'],
  ['never-right', 'have a slip or dodge the task, and are not called right', (verdict) => verdict !== 'right'],
])('the workings of %s.txt %s', (name, _, isFair) => {
  const workings = workingsIn(name);
  expect(workings.length).toBeGreaterThan(10);
  expect(workings.filter((working) => !isFair(check(working).verdict))).toEqual([]);
});
