import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { solveMessage } from '../../../../commands/solvers/catalogue.js';
import { answerTo, refusalOf } from '../../../support/solve.js';

describe('/rationalize', () => {
  test.each([
    ['3/(2cbrt4)', '3*2^(1/3)/4'],
    ['sqrt(2/3)', 'sqrt(6)/3'],
    ['(1 + sqrt2)^-2', '3 - 2*sqrt(2)'],
    ['1/(1 + sqrt2 + sqrt3)', '(2 + sqrt(2) - sqrt(6))/4'],
    ['1/(cbrt4 + cbrt6 + cbrt9)', '3^(1/3) - 2^(1/3)'],
    ['1/sqrt(3 + 2sqrt2)', 'sqrt(2) - 1'],
    ['1/(1 + sqrt2) + 1/(sqrt2 + sqrt3) + 1/(sqrt3 + 2)', '1'],
    ['1/(sqrt(2 + sqrt2) sqrt(2 - sqrt2) + sqrt2)', 'sqrt(2)/4'],
    ['1/a, где a^3 = 2', '1/2*a^2'],
    ['a^5; a^2 - a - 1', '5*a + 3'],
    ['1/(2a + 1); 3a^3 - a/2 + 1 = 0', '-12/7*a^2 + 6/7*a - 1/7'],
  ])('%s = %s', (fraction, value) => expect(answerTo(`/rationalize ${fraction}`)).toEqual({ value }));

  test('gives the same answer by every method', () => {
    const whole = fc.integer({ min: 1, max: 4 });
    const forms = fc.constantFrom(
      (a, b) => `1/(${a} + ${b}cbrt3 - cbrt9)`,
      (a, b) => `sqrt3/(${a}sqrt2 + ${b}*2^(1/4) - 1)`,
      (a, b) => `(t - ${a})/(t^2 + ${b}t - 1); t^4 + 2t - 2`,
    );
    const property = fc.property(forms, whole, whole, (form, a, b) => {
      const { methods, data } = solveMessage(`/rationalize ${form(a, b)}`, 'en');
      expect(methods.length).toBeGreaterThan(1);
      for (const method of methods) {
        const other = solveMessage(`/rationalize ${form(a, b)} method ${method}`, 'ru');
        expect([other.methods[0], other.data]).toEqual([method, data]);
      }
    });
    fc.assert(property, { numRuns: 25 });
  });

  test.each([
    ['1/(sqrt4 - 2)', 'division-by-zero'],
    ['1/a', 'equation-missing'],
    ['1/a; 0', 'root-equation'],
    ['(a^2 - 2)/(a^2 - 2); a^2 = 2', 'denominator-vanishes'],
    ['1/(a - 1); a^2 = 1', 'denominator-shares-root'],
    ['1/(1 + 2^(1/4999))', 'degree'],
  ])('refuses %s', (fraction, reason) => expect(refusalOf(`/rationalize ${fraction}`).reason).toBe(reason));
});
