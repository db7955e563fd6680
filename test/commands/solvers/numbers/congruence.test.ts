import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { answerTo, refusalOf } from '../../../support/solve.js';

describe('/congruence', () => {
  test.each([
    ['6x ≡ 4 (mod 10)', ['4', '9']],
    ['6x = 4; 10', ['4', '9']],
    ['3y + 1 = y - 5 по модулю 8', ['1', '5']],
    ['2x = 1 mod 4', []],
    ['3x = 0 mod 3', ['0', '1', '2']],
    ['x^2 + 1 = 0 mod 65', ['8', '18', '47', '57']],
    ['2x = 1 mod 10^30 + 1', [`${10n ** 30n / 2n + 1n}`]],
  ])('%s', (problem, solutions) => expect(answerTo(`/congruence ${problem}`).solutions).toEqual(solutions));

  test('finds what trying every residue finds', () => {
    const small = fc.integer({ min: -60, max: 60 });
    fc.assert(
      fc.property(small, small, fc.integer({ min: 1, max: 90 }), (a, b, m) => {
        const found = [...Array(m).keys()].filter((x) => (a * x - b) % m === 0);
        expect(answerTo(`/congruence ${a}x = ${b} mod ${m}`).solutions).toEqual(found.map(String));
      }),
    );
  });

  test.each([
    ['6x = 4', 'modulus-missing'],
    ['5 = 12 mod 7', 'no-unknown'],
    ['x/2 = 1 mod 5', 'coefficients-not-whole'],
    ['10^20 x = 0 mod 10^30', 'solutions'],
    ['x^2 = 2 mod 1000003', 'congruence-trials'],
  ])('refuses %s', (problem, reason) => expect(refusalOf(`/congruence ${problem}`).reason).toBe(reason));
});
