import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { solveMessage } from '../../../../commands/solvers/catalogue.js';
import { plain } from '../../../../src/notation/plain.js';
import { FIELDS, nonZeroPolynomials } from '../../../support/generators.js';
import { answerTo } from '../../../support/solve.js';

describe.each(['gcd', 'lcm', 'bezout'])('every method that /%s offers gives one answer', (name) => {
  function expectAgreement(message) {
    const { data, methods = [] } = solveMessage(message, 'en');
    for (const method of methods.slice(1)) {
      const other = solveMessage(`${message} method ${method}`, 'ru');
      expect([other.methods[0], other.data]).toEqual([method, data]);
    }
    expect(data).not.toEqual({});
  }

  test('for integers', () => {
    const n = fc.integer({ min: -9999, max: 9999 });
    fc.assert(
      fc.property(n, n, fc.integer({ min: 1, max: 99 }), (a, b, common) =>
        expectAgreement(`/${name} ${a * common}; ${(b || 1) * common}`),
      ),
    );
  });

  test.each(FIELDS)('over $name', (domain) => {
    const part = nonZeroPolynomials(domain, 1);
    fc.assert(
      fc.property(part, part, part, (f, g, h) =>
        expectAgreement(`/${name} x(${plain(f.mul(h))}); ${plain(g.mul(h))}${domain.suffix}`),
      ),
      { numRuns: 10 },
    );
  });
});

test('numbers that are not whole count as constant polynomials', () => {
  expect(answerTo('/gcd 1/2; 1/3')).toEqual({ gcd: '1', u: '0', v: '3' });
  expect(answerTo('/lcm sqrt(2); 2')).toEqual({ lcm: '1' });
});

test.each([
  '/gcd 0; 6 method factors',
  '/lcm x^70-1; x-1 method factors',
  '/bezout x^40+2; x^30+3 method coefficients',
])('%s says that another method is used', (message) => {
  expect(JSON.stringify(solveMessage(message, 'en').steps[0])).toContain('does not suit');
});
