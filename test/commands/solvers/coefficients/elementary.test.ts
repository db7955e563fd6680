import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { answerTo, refusalOf } from '../../../support/solve.js';
import { understood } from '../../../support/wording.js';
import { check } from '../../../support/workings.js';

describe('/elementary', () => {
  test.each([
    ['x1^3 + x2^3 + x3^3', 's1^3 - 3*s1*s2 + 3*s3'],
    ['(x1-x2)^2(x1-x3)^2(x2-x3)^2', '-4*s1^3*s3 + s1^2*s2^2 + 18*s1*s2*s3 - 4*s2^3 - 27*s3^2'],
    ['(a+b)(b+c)(c+a) + a + b + c + 5', 's1*s2 + s1 - s3 + 5'],
    ['f(х₁, х₂) = х₁² + х₂²', 's1^2 - 2*s2'],
    ['x2 + y2 + z2', 's1^2 - 2*s2'],
    ['a(x^2 + y^2) + 2axy', 'a*s1^2'],
    ['1/x + 1/y', 's1/s2'],
    ['x - x + y - y', '0'],
    ['x^5 + y^5 mod 5', 's1^5'],
  ])('%s', (problem, value) => {
    expect(answerTo(`/elementary ${problem}`)).toEqual({ value });
  });

  test('gives back the polynomial in σ₁, σ₂, σ₃ that was multiplied out', () => {
    const term = fc.tuple(fc.integer({ min: -9, max: 9 }), fc.nat(2), fc.nat(2), fc.nat(1));
    const law = (terms) => {
      const written = (a, b, c) => terms.map(([k, l, m, n]) => `(${k})*${a}^${l}*${b}^${m}*${c}^${n}`).join(' + ');
      const { value } = answerTo(`/elementary ${written('(x+y+z)', '(xy+xz+yz)', '(xyz)')}`);
      const renamed = value.replace(/s(\d)/g, (_, k) => 'abc'[k - 1]);
      expect(answerTo(`/simplify x*(${renamed} - (${written('a', 'b', 'c')}))`).value).toBe('0');
    };
    fc.assert(fc.property(fc.array(term, { minLength: 1, maxLength: 3 }), law), { numRuns: 25 });
  });

  test.each([
    ['x^2y + y^2z + z^2x', { first: 'x', second: 'y', term: 'x^2*y', image: 'x*y^2' }],
    ['x1^2 + x3^2', { first: 'x1', second: 'x2' }],
    ['f(x, y, z) = x^2 + y^2', { first: 'x', second: 'z' }],
  ])('names the exchange that changes %s', (problem, values) => {
    expect(refusalOf(`/elementary ${problem}`)).toMatchObject({ reason: 'elementary-not-symmetric', values });
  });

  test.each([
    ['x^2 + 1', 'elementary-variables'],
    ['x + x1 + x2', 'elementary-letter'],
    ['x/y', 'elementary-fraction'],
    ['x1 + x1000000', 'elementary-count'],
  ])('refuses %s', (problem, reason) => {
    expect(refusalOf(`/elementary ${problem}`).reason).toBe(reason);
  });

  test.each([
    ['Выразить через элементарные симметрические многочлены x1^3+x2^3', 'x1^3+x2^3'],
    ['Выразите x^2+y^2 через σ1 и σ2', 'x^2+y^2'],
    ['Write a^2+b^2+c^2 as a polynomial in the elementary symmetric functions', 'a^2+b^2+c^2'],
  ])('reads %s', (statement, problem) => {
    expect(understood(statement)).toEqual([`/elementary ${problem}`]);
  });

  test.each([
    ['σ₁² - 2σ₂', 'right'],
    ['f = e1^2 - 2e2', 'right'],
    ['s1 = x1 + x2, s2 = x1x2⏎x1^2 + x2^2 = (x1 + x2)^2 - 2x1x2 = s1^2 - 2s2', 'right'],
    ['s1^2 - s2', 'wrong'],
    ['s1^2 - 2x1x2', 'unfinished'],
    ['x1^2 + x2^2', 'unfinished'],
  ])('marks %s', (working, verdict) => {
    expect(check(`/elementary x1^2 + x2^2⏎${working}`).verdict).toBe(verdict);
  });
});

describe('/vieta with parameters', () => {
  test.each([
    ['x^3 + px + q; x1^7 + x2^7 + x3^7', { value: '-7*p^2*q' }],
    ['x^3 + a1x^2 + a2x + a3; x1^2 + x2^2 + x3^2', { value: 'a1^2 - 2*a2' }],
    ['ax^2 + bx + c', { elementary: ['-b/a', 'c/a'], conditions: ['a != 0'] }],
    ['ax^2 + bx + c; 1/(ax1 + b) + 1/(ax2 + b)', { value: 'b/(a*c)', conditions: ['a != 0', 'c != 0'] }],
    ['x^2 + px + q; (x1^3 - x2^3)/(x1 - x2)', { value: 'p^2 - q', conditions: ['p^2 - 4*q != 0'] }],
  ])('%s', (problem, answer) => {
    expect(answerTo(`/vieta ${problem}`)).toMatchObject(answer);
  });

  test.each([
    ['x^2 + px; 1/x1 + 1/x2', 'vieta-denominator'],
    ['x^2 + y^2', 'vieta-several'],
    ['x^2 + px + q; x1^900 + x2^900', 'volume'],
  ])('refuses %s', (problem, reason) => {
    expect(refusalOf(`/vieta ${problem}`).reason).toBe(reason);
  });

  test.each([
    ['x1 + x2 = -p⏎x1x2 = q⏎x1^2 + x2^2 = (x1 + x2)^2 - 2x1x2 = p^2 - 2q', 'right'],
    ['p^2 + 2q', 'wrong'],
  ])('marks %s', (working, verdict) => {
    expect(check(`/vieta x^2 + px + q; x1^2 + x2^2⏎${working}`).verdict).toBe(verdict);
  });
});
