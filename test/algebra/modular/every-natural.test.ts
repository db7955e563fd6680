import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as E from '../../../src/algebra/expressions/expression.js';
import { rationalValue } from '../../../src/algebra/expressions/rational-value.js';
import { dividesAlways } from '../../../src/algebra/modular/every-natural.js';
import { exprOf } from '../../../src/checker/task.js';

const small = fc.integer({ min: -6, max: 6 });
const terms = fc.oneof(
  fc.tuple(small, fc.nat(3)).map(([c, k]) => `(${c})*n^${k}`),
  fc
    .tuple(small, fc.integer({ min: 2, max: 7 }), fc.integer({ min: 1, max: 3 }), fc.nat(2))
    .map(([c, base, a, b]) => `(${c})*${base}^(${a}*n + ${b})`),
);

test('the first failure is the one that trying finds, and there is none only if trying finds none', () => {
  const seen = new Set();
  fc.assert(
    fc.property(fc.bigInt(1n, 12n), fc.array(terms, { minLength: 1, maxLength: 3 }), (m, parts) => {
      const expr = exprOf(`n - n + ${parts.join(' + ')}`);
      const valueAt = (n) => rationalValue(E.substitute(expr, new Map([['n', E.integer(n)]])));
      const failure = Array.from({ length: 150 }, (_, k) => k + 1).find((n) => valueAt(n).n % m !== 0n);
      const decision = dividesAlways(m, expr, 10_000);
      seen.add(decision.kind);
      expect(decision.kind).toBe(failure === undefined ? 'always' : 'fails');
      if (failure) expect(decision.values.get('n')).toEqual(E.integer(failure));
    }),
  );
  expect(seen.size).toBe(2);
});

test.each([
  [8n, '2^n*n*(n+1)*(n-1)', 'always'],
  [1024n, '2^(n+8)', 'fails'],
  [5n, '2^(2^(n+1)) - 1', 'always'],
  [10_007n, 'n^10007 - n', 'undecided'],
  [2n, 'n*(n+1)/2', 'undecided'],
])('%i | %s: %s', (m, typed, kind) => {
  expect(dividesAlways(m, exprOf(typed), 10_000).kind).toBe(kind);
});
