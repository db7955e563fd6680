import fc from 'fast-check';
import { expect, test } from 'vitest';
import { taskSolvers } from '../../commands/solvers/task-solvers.js';
import { LIMITS } from '../../src/limits.js';
import { STATEMENTS, understood } from '../support/wording.js';

const RUNS = { numRuns: 10 * fc.readConfigureGlobal().numRuns };
const statement = fc.constantFrom(...STATEMENTS.map(({ text }) => text));
const earlier = fc.option(fc.constantFrom(...taskSolvers.solvers.flatMap(({ examples }) => examples)), {
  nil: undefined,
});
const FRAGMENTS = [
  ...new Set(STATEMENTS.flatMap(({ text }) => text.split(' '))),
  ...'( ) $ \n ; а) 1. \\ { ^ = ! ± f(f(x)) f=g g=f'.split(' '),
];

const isRead = (text, before) => void expect(understood(text, before).length).toBeGreaterThan(0);

test('words and formulas in any order are read or refused', () => {
  const jumble = fc.array(fc.constantFrom(...FRAGMENTS), { maxLength: 25 }).map((parts) => parts.join(' '));
  fc.assert(fc.property(jumble, earlier, isRead), RUNS);
});

test('so is a statement with a part cut out or put in', () => {
  const insertion = fc.oneof(fc.constantFrom('', ...FRAGMENTS), fc.string({ unit: 'grapheme', maxLength: 3 }));
  const damaged = fc
    .tuple(statement, fc.nat(120), fc.nat(12), insertion)
    .map(([text, at, length, put]) => text.slice(0, at) + put + text.slice(at + length));
  fc.assert(fc.property(damaged, earlier, isRead), RUNS);
});

test('so is a fragment repeated up to the limit on length', () => {
  const long = fc
    .array(fc.constantFrom(...FRAGMENTS), { minLength: 1, maxLength: 4 })
    .map((parts) => ''.padEnd(LIMITS.length, `${parts.join(' ')} `));
  fc.assert(fc.property(long, earlier, isRead));
});

test('an unknown word among the words of a question is never answered in silence', () => {
  const plain = STATEMENTS.filter(({ text, same }) => same.length > 0 && /^(?:Найти|Find) /.test(text));
  for (const { text } of plain)
    expect(understood(text.replace(' ', ' квазиплотный '))[0], text).not.toMatch(/^\/\w+ [^а-я]*$/);
});
