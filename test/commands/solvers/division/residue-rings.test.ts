import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { answerTo, pageOf, refusalOf } from '../../../support/solve.js';
import { marks } from '../../../support/workings.js';

const coefficients = fc.array(fc.integer({ min: 0, max: 20 }), { minLength: 1, maxLength: 9 });
const written = (list) => list.map((c, k) => `${c}*x^${k}`).join(' + ');

describe('a composite modulus', () => {
  test.each([
    ['/simplify (2x+1)(2x^2+3) mod 4', { value: '2*x^2 + 2*x + 3' }],
    ['/simplify (2x+2)(3x+3) mod 6', { value: '0' }],
    ['/simplify (2a+b)^2 mod 4', { value: 'b^2' }],
    ['/simplify x/3 mod 4', { value: '3*x' }],
    ['/diff x^4+2x^2+x mod 4', { value: '1' }],
    ['/div x^3+2x+2; 3x+1 mod 4', { quotient: '3*x^2 + 3*x + 1', remainder: '1' }],
    ['/horner x^2+x mod 6', { values: ['0', '2', '0', '0', '2', '0'] }],
    ['/horner x^2; 2 mod 4', { quotient: 'x + 2', value: '0', multiplicity: 2 }],
  ])('%s', (message, answer) => expect(answerTo(message)).toEqual(answer));

  test('says why the degree drops', () => {
    expect(pageOf('/simplify (2x+1)(2x^2+3) mod 4')).toMatch(/4x\^3.*zero divisors/s);
  });

  test('multiplies as the integers do', () => {
    fc.assert(
      fc.property(coefficients, coefficients, fc.constantFrom(4, 6, 9, 12), (f, g, m) => {
        const product = `(${written(f)})(${written(g)})`;
        expect(answerTo(`/simplify ${product} mod ${m}`)).toEqual(
          answerTo(`/simplify ${answerTo(`/simplify ${product}`).value} mod ${m}`),
        );
      }),
      { numRuns: 30 },
    );
  });

  test.each([
    ['/simplify x/2 mod 4', 'zero-divisor'],
    ['/simplify 0.5x mod 4', 'zero-divisor'],
    ['/simplify x/4 mod 4', 'division-by-zero-mod'],
    ['/simplify (x^2-1)/(x-1) mod 4', 'modulus-not-prime'],
    ['/simplify x mod 1', 'modulus-not-prime'],
    ['/div x^2; 2x+1 mod 4', 'zero-divisor'],
    ['/div x^2; ax+1 mod 4', 'modulus-not-prime'],
    ['/horner x^2; 3x+1 mod 6', 'zero-divisor'],
    ['/taylor x^2; 1 mod 6', 'modulus-not-prime'],
  ])('refuses %s', (message, reason) => expect(refusalOf(message)).toMatchObject({ code: 'domain', reason }));

  marks([
    ['/simplify (2x+1)(2x^2+3) mod 4⏎(2x+1)(2x^2+3) = 4x^3+2x^2+6x+3 = 2x^2+2x+3', 'right +'],
    ['/simplify (2x+1)(2x^2+3) mod 4⏎2x^2+2x+1', 'wrong x'],
    ['/horner x^3+2x+2; x-1 mod 4⏎q = x^2+x+3⏎f(1) = 1', 'right ++'],
  ]);
});

describe('polynomials as functions on Z_p', () => {
  test.each([
    ['x^7+2x^5+1 as a function mod 5', { value: 'x^3 + 2*x + 1' }],
    ['x^4 как функция mod 5', { value: 'x^4' }],
    ['t^3-t as a function mod 3', { value: '0' }],
    ['(x+1)^1000001 as a function mod 2', { value: 'x + 1' }],
    ['x+1; x^2+1 as functions mod 2', { equal: true }],
    ['x^4 = 1 as functions mod 5', { equal: false }],
    ['x^5-x = 0 as functions mod 5', { equal: true }],
  ])('%s', (problem, answer) => expect(answerTo(`/simplify ${problem}`)).toMatchObject(answer));

  test('are equal just when their tables of values are', () => {
    fc.assert(
      fc.property(coefficients, coefficients, fc.constantFrom(2, 3), (f, g, p) => {
        const [one, other] = [f, g].map((list) => String(answerTo(`/horner ${written(list)} mod ${p}`).values));
        expect(answerTo(`/simplify ${written(f)}; ${written(g)} as functions mod ${p}`).equal).toBe(one === other);
      }),
      { numRuns: 40 },
    );
  });

  test.each([
    ['x^3 as a function', 'simplify-function-modulus'],
    ['x^3 as a function mod 6', 'simplify-function-modulus'],
    ['x^3/x as a function mod 3', 'not-polynomial'],
  ])('refuses %s', (problem, reason) => expect(refusalOf(`/simplify ${problem}`).reason).toBe(reason));

  marks([
    ['/simplify x^7+2x^5+1 as a function mod 5⏎x^5 = x⏎x^7 = x^3⏎x^3+2x+1', 'right +++'],
    ['/simplify x^7+2x^5+1 as a function mod 5⏎x^7+2x^5+1', 'unfinished +'],
    ['/simplify x^7+2x^5+1 as a function mod 5⏎x^3+x+1', 'wrong x'],
    ['/simplify x+1; x^2+1 as functions mod 2⏎как многочлены различны, но как функции совпадают', 'right +'],
    ['/simplify x+1; x^2+1 as functions mod 2⏎не равны', 'wrong x'],
  ]);
});
