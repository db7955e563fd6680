import { describe, expect, test } from 'vitest';
import { answerTo, pageOf, refusalOf } from '../../../support/solve.js';
import { shortAnswerTo } from './short-answer.js';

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

  test('writes the classes out', () => {
    expect(pageOf('/residues 4')).toContain('[3] = {…, -5, -1, 3, 7, 11, …}');
    expect(pageOf('/residues 100')).toContain('-101, -1, 99, 199, 299');
  });

  test.each([
    'выпишите классы вычетов по модулю 3',
    'List the residue classes modulo 3',
    'Выписать все элементы кольца Z_3',
  ])('answers “%s” with the classes', (words) => expect(shortAnswerTo(words)).toContain('3k, 3k + 1, 3k + 2'));

  test('names the zero divisors', () => expect(pageOf('/residues 6')).toContain('Zero divisors: 2, 3, 4'));

  test.each([
    ['0', 'domain'],
    ['2.5', 'domain'],
    ['1000', 'limit'],
  ])('refuses %s', (m, code) => expect(refusalOf(`/residues ${m}`).code).toBe(code));
});
