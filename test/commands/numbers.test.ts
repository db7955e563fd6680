import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { solveMessage } from '../../commands/solvers/catalogue.js';
import { factorWholeNumber } from '../../commands/solvers/factoring/factor/integers.js';
import { translator } from '../../src/locales/translator.js';
import { blocksToText, solutionToText } from '../../src/solution/text-view.js';
import { answerTo, refusalOf } from '../support/solve.js';

const pageOf = (message) => solutionToText(solveMessage(message, 'en'));

describe('/prime', () => {
  test.each([
    ['-7', false, 'greater than 1'],
    ['1', false, 'greater than 1'],
    ['2', true, 'only positive divisors'],
    ['211', true, 'sqrt(211) < 15'],
    ['1517', false, '37*41'],
    ['10007 * 10009', false, 'Pollard'],
    ['2^61 - 1', true, 'Miller–Rabin'],
    ['2^127 - 1', true, 'Lucas–Lehmer'],
    ['10^30 + 57', true, 'Pocklington'],
    ['2^128 + 1', false, 'Fermat'],
    ['3317044064679887385961981', false, 'composite'],
  ])('%s', (n, prime, reason) => {
    expect(answerTo(`/prime ${n}`)).toEqual({ prime });
    expect(pageOf(`/prime ${n}`)).toContain(reason);
  });

  test.each([
    ['7/2', 'domain'],
    ['x', 'domain'],
    ['10^4000 + 1', 'limit'],
  ])('refuses %s', (n, code) => expect(refusalOf(`/prime ${n}`).code).toBe(code));
});

describe('/factor of an integer', () => {
  test.each([
    [-360n, '-360 = -2^3*3^2*5'],
    [1n, '1 = 1'],
    [2n ** 64n + 1n, '18446744073709551617 = 274177*67280421310721'],
  ])('%s', (n, answer) => expect(blocksToText(factorWholeNumber(n, translator('ru')).answer)).toBe(answer));

  test('refuses zero', () => expect(() => factorWholeNumber(0n, translator('en'))).toThrow('domain'));
});

describe('/mod', () => {
  test.each([
    ['-257; 23', '19', '23*(-12) + 19'],
    ['3; 7', '3', 'its own remainder'],
    ['6^1001 + 1 mod 7', '0', 'parity'],
    ['2^100 на 7', '2', 'period 3'],
    ['2^1001; 12', '8', 'From k = 2 on'],
    ['2^2026; 37', '25', 'Fermat'],
    ['3^1234; 100', '69', 'Euler'],
    ['2^1000; 1000', '376', 'not coprime'],
    ['9^9^9^9; 1000', '289', 'Euler'],
    ['17^-1; 3120', '2753', 'Euclid'],
    ['3^(-10^10000); 1001', '100', 'Euclid'],
    ['2/3; 7', '3', 'inverse'],
    ['6/2; 4', '3', 'Compute'],
    ['3/8^-1; 7', '3', 'inverse'],
    ['100!; 101', '100', 'one by one'],
    ['(10^100)!; 7', '0', 'one of the factors'],
    ['5^77; 1', '0', 'found at once'],
  ])('%s', (problem, value, method) => {
    expect(answerTo(`/mod ${problem}`)).toEqual({ value });
    expect(pageOf(`/mod ${problem}`)).toContain(method);
  });

  test.each([
    ['2^-1; 4', 'no-inverse'],
    ['3/2; 4', 'no-inverse'],
    ['0^0; 5', 'zero-to-zero'],
    ['1/0; 5', 'division-by-zero'],
    ['5; 0', 'modulus-not-positive'],
    ['4^(1/2); 5', 'exponent-not-integer'],
    ['x^2; 5', 'not-integer-expression'],
    ['2^(10^10000 - 10^9999); 7', 'exponent-unclear'],
    ['(10^9)!; 10^9 + 7', 'effort'],
    ['2; 10^2000', 'modulus-digits'],
  ])('refuses %s', (problem, reason) => expect(refusalOf(`/mod ${problem}`).reason).toBe(reason));
});

describe('/congruence', () => {
  test.each([
    ['6x ≡ 4 (mod 10)', ['4', '9']],
    ['6x = 4; 10', ['4', '9']],
    ['3y + 1 = y - 5 по модулю 8', ['1', '5']],
    ['2x = 1 mod 4', []],
    ['3x = 0 mod 3', ['0', '1', '2']],
    ['x^2 + 1 = 0 mod 65', ['8', '18', '47', '57']],
    ['2x = 1 mod 10^30 + 1', [`${10n ** 30n / 2n + 1n}`]],
  ])('%s', (problem, solutions) => expect(answerTo(`/congruence ${problem}`)).toEqual({ solutions }));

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

describe('/residues', () => {
  test.each(['4', 'Z_4', 'ℤ₄', 'Z/4Z', 'mod 4'])('%s', (ring) => {
    const rows = (...digits) => digits.map((row) => [...row]);
    expect(answerTo(`/residues ${ring}`)).toEqual({
      sum: rows('0123', '1230', '2301', '3012'),
      product: rows('0000', '0123', '0202', '0321'),
      inverses: [null, '1', null, '3'],
      field: false,
    });
  });

  test('is a field for the primes alone', () => {
    const moduli = Array.from({ length: 30 }, (_, k) => k + 1);
    expect(moduli.filter((m) => answerTo(`/residues ${m}`).field)).toEqual([2, 3, 5, 7, 11, 13, 17, 19, 23, 29]);
  });

  test('names the zero divisors', () => expect(pageOf('/residues 6')).toContain('Zero divisors: 2, 3, 4'));

  test.each([
    ['0', 'domain'],
    ['2.5', 'domain'],
    ['1000', 'limit'],
  ])('refuses %s', (m, code) => expect(refusalOf(`/residues ${m}`).code).toBe(code));
});
