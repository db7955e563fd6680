import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { answerTo, refusalOf } from '../../../support/solve.js';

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
