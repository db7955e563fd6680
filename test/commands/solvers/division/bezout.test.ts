import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { solveMessage } from '../../../../commands/solvers/catalogue.js';
import { answerTo, pageOf, refusalOf } from '../../../support/solve.js';
import { understood } from '../../../support/wording.js';

describe('/bezout', () => {
  test.each([
    ['x^4-3; x^3+2x^2+x+1', '1/7*x^2 - 2/7', '-1/7*x^3 + 2/7*x^2 - 1/7*x + 1/7'],
    ['x^2+2; x^3+x-1; x-2', 'x^2 - 1', '-x'],
    ['x^2-1; x^2-3x+2; x^3-x', '2', 'x + 1'],
    ['x^3+2x+1; 3x^2+4; x mod 5', '4*x + 3', '2*x^2 + 4*x + 3'],
    ['2x; 0; x^2', '1/2*x', '0'],
    ['84; 36; 24', '2', '-4'],
  ])('%s', (problem, u, v) => {
    expect(answerTo(`/bezout ${problem}`)).toEqual({ u, v });
  });

  test.each(['6; 10; 3', 'x^2-1; x-1; x'])('refuses %s, whose right side the gcd does not divide', (problem) => {
    expect(refusalOf(`/bezout ${problem}`)).toMatchObject({ code: 'domain', reason: 'bezout-not-multiple' });
  });
});

describe('/bezout by particular values', () => {
  test('writes an equation for each value', () => {
    expect(pageOf('/bezout x^2+2; x^3+x-1; x-2 методом частных значений')).toContain(
      '24a2 + 12a1 + 6a0 + 18b1 + 9b0 = 0',
    );
  });

  test('gives the u and v of Euclid’s table', () => {
    const small = fc.integer({ min: -3, max: 3 });
    const monic = fc.tuple(fc.constantFrom(2, 3), small, small).map(([n, a, b]) => `(x^${n} + (${a})x + (${b}))`);
    fc.assert(
      fc.property(monic, monic, fc.constantFrom('', '(x + 1)'), fc.constantFrom('', 'mod 11'), (f, g, common, mod) => {
        const problem = `/bezout ${f}${common}; ${g}${common} ${mod}`;
        const { data, methods } = solveMessage(`${problem} method values`, 'en');
        expect([data, methods?.[0]]).toEqual([answerTo(problem), 'values']);
      }),
    );
  });

  test('needs enough residues, and polynomials', () => {
    expect(solveMessage('/bezout x^2+1; x^3+2 mod 3 method values', 'en').methods).toEqual(['euclid', 'coefficients']);
    expect(refusalOf('/bezout 84; 36 method values').reason).toBe('method-for-polynomials');
  });

  test('is asked for in words', () => {
    expect(understood('Найти линейное представление НОД x^2+2 и x^3+x-1 методом частных значений')).toEqual([
      '/bezout x^2+2; x^3+x-1 method values',
    ]);
  });
});
