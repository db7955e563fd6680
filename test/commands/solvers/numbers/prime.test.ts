import { describe, expect, test } from 'vitest';
import { answerTo, pageOf, refusalOf } from '../../../support/solve.js';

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
