import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { solveMessage } from '../../commands/solvers/catalogue.js';
import { answerTo, refusalOf } from '../support/solve.js';

describe('/minpoly', () => {
  test.each([
    ['-2/3', 'x + 2/3'],
    ['(1 + sqrt5)/2', 'x^2 - x - 1'],
    ['sqrt2 + sqrt3', 'x^4 - 10*x^2 + 1'],
    ['sqrt6 + sqrt10 + sqrt15', 'x^4 - 62*x^2 - 240*x - 239'],
    ['cbrt2 + cbrt3', 'x^9 - 15*x^6 - 87*x^3 - 125'],
    ['2^(1/5) + 4^(1/5)', 'x^5 - 10*x^2 - 10*x - 6'],
    ['1/(1 + cbrt2)', 'x^3 - x^2 + x - 1/3'],
    ['cbrt2 (-1 + i sqrt3)/2', 'x^3 - 2'],
    ['sqrt(1 - sqrt2)', 'x^4 - 2*x^2 - 1'],
    ['sqrt(2 + sqrt2) + sqrt(2 - sqrt2)', 'x^4 - 8*x^2 + 8'],
    ['sqrt(5 + 2sqrt6) - sqrt3', 'x^2 - 2'],
    ['cbrt(2 + sqrt5) + cbrt(2 - sqrt5)', 'x - 1'],
    ['2cos(2pi/7)', 'x^3 + x^2 - 2*x - 1'],
  ])('of %s is %s', (number, polynomial) => expect(answerTo(`/minpoly ${number}`)).toEqual({ polynomial }));

  test('is irreducible and has the number as a root', () => {
    const radical = fc.constantFrom('1', 'i', 'sqrt2', 'sqrt6', 'cbrt2', 'cbrt4', '2^(1/4)', 'sqrt(2 + sqrt2)');
    const property = fc.property(radical, fc.integer({ min: -2, max: 2 }), radical, (a, k, b) => {
      const number = `${a} + (${k})*${b}`;
      const { polynomial } = answerTo(`/minpoly ${number}`);
      expect(answerTo(`/irreducible ${polynomial}`).irreducible).toBe(true);
      expect(answerTo(`/rationalize ${polynomial.replaceAll('x', `(${number})`)}`).value).toBe('0');
    });
    fc.assert(property, { numRuns: 30 });
  });

  test.each([
    ['pi', 'domain'],
    ['x + 1', 'domain'],
    ['1/(sqrt(5 + 2sqrt6) - sqrt2 - sqrt3)', 'domain'],
    ['sqrt2 + sqrt3 + sqrt5 + sqrt7 + sqrt11 + sqrt13 + sqrt17', 'limit'],
  ])('refuses %s', (number, code) => expect(refusalOf(`/minpoly ${number}`).code).toBe(code));
});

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
