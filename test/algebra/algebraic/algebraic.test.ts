import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { expressAngle, piTimes } from '../../../src/algebra/algebraic/angle.js';
import { argumentOf } from '../../../src/algebra/algebraic/argument.js';
import { nthRoots } from '../../../src/algebra/algebraic/nth-roots.js';
import { RadicalField } from '../../../src/algebra/algebraic/radical-field.js';
import { cosPi, ratioOf } from '../../../src/algebra/algebraic/trigonometry.js';
import { areEqualConstants, isZeroConstant, signOfConstant } from '../../../src/algebra/algebraic/zero-test.js';
import * as E from '../../../src/algebra/expressions/expression.js';
import { surdValue } from '../../../src/algebra/expressions/surd-value.js';
import { rational } from '../../../src/algebra/fields/rationals.js';
import { SurdField } from '../../../src/algebra/fields/surd-field.js';
import { decimalsOf } from '../../../src/algebra/numeric/decimals.js';
import { parseExpression } from '../../../src/notation/parser.js';
import { plain } from '../../../src/notation/plain.js';
import { tokenize } from '../../../src/notation/tokens.js';

const read = (text) => parseExpression(tokenize(text));
const surd = (text) => surdValue(read(text), new SurdField());

const ZEROS = [
  'cbrt(20 + 14sqrt2) + cbrt(20 - 14sqrt2) - 4',
  'cbrt(2 + sqrt5) + cbrt(2 - sqrt5) - 1',
  'cbrt(2 + 11i) + cbrt(2 - 11i) - 4',
  'cbrt(cbrt2 - 1) - cbrt(1/9) + cbrt(2/9) - cbrt(4/9)',
  'cos(pi/7) - cos(2pi/7) + cos(3pi/7) - 1/2',
  '8cos(pi/9)^3 - 6cos(pi/9) - 1',
  'tan(3pi/11) + 4sin(2pi/11) - sqrt11',
  '4cos(acos(1/3)/3)^3 - 3cos(acos(1/3)/3) - 1/3',
  'cos(acos(-1)/3) - 1/2',
  'sqrt5 cos(atan(11/2)/3) - 2',
  'exp(2pi i/3) + 1/2 - sqrt3 i/2',
  'sqrt((cos(pi/7) + i sin(pi/7))^7) - i',
  '(-8)^(2/3) - 4',
  '(-4)^(1/4) - 1 - i',
  'abs(3 + 4i) - conj(5 + i) - i',
  '(sqrt2 - 1)^200 (sqrt2 + 1)^200 - 1',
  'cbrt((sqrt2 - 1)^300) - (sqrt2 - 1)^100',
];

describe('the zero test', () => {
  test.each(ZEROS)('%s is zero, and not when it is moved by a hair', (text) => {
    expect(isZeroConstant(read(text))).toBe(true);
    expect(signOfConstant(read(`${text} - 10^-300`))).toBe(-1);
    expect(signOfConstant(read(`${text} + 1 + i/10^300`))).toBeUndefined();
  });

  test('tells angles apart, also by whole turns', () => {
    expect(isZeroConstant(read('4atan(1/5) - atan(1/239) - pi/4'))).toBe(true);
    expect(isZeroConstant(read('asin(3/5) - atan(3/4)'))).toBe(true);
    expect(isZeroConstant(read('atan(1) + 7pi/4'))).toBe(false);
  });

  test.each(['1/(cbrt(2 + sqrt5) - (1 + sqrt5)/2)', 'cos(1)', 'pi + 1', 'x', 'cos(acos(2))'])('refuses %s', (text) => {
    expect(() => isZeroConstant(read(text))).toThrow(/^domain/);
  });
});

test('cosines and sines of multiples of π have their true values', () => {
  for (let k = -130; k <= 130; k++) {
    const [cos, sin] = [cosPi, (pi) => ratioOf('sin', piTimes(pi))].map((ratio) =>
      Number(decimalsOf(ratio(rational(k, 120))).re),
    );
    expect(Math.hypot(cos - Math.cos((k * Math.PI) / 120), sin - Math.sin((k * Math.PI) / 120))).toBeLessThan(1e-13);
  }
  expect(plain(cosPi(rational(8, 9)))).toBe('-cos(pi/9)');
});

test.each([
  ['-5', 'pi'],
  ['-2i', '-pi/2'],
  ['-1 - i', '-3*pi/4'],
  ['1 + (2 - sqrt3)i', 'pi/12'],
  ['-1 + i sqrt(5 - 2sqrt5)', '4*pi/5'],
  ['-3 + 4i', 'pi - atan(4/3)'],
  ['10^40 + (10^40 + 1)i', `atan(${10n ** 40n + 1n}/${10n ** 40n})`],
])('the argument of %s is %s', (z, angle) => {
  expect(plain(expressAngle(argumentOf(surd(z))))).toBe(angle);
});

describe('n-th roots', () => {
  test.each([
    ['-4', 4, '1 + i; -1 + i; -1 - i; 1 - i'],
    ['3 - 4i', 2, '2 - i; -2 + i'],
    ['-7 + 24i', 4, '2 + i; -1 + 2*i; -2 - i; 1 - 2*i'],
    ['-2', 3, '2^(1/3)/2 + sqrt(3)*2^(1/3)/2*i; -2^(1/3); 2^(1/3)/2 - sqrt(3)*2^(1/3)/2*i'],
  ])('of %s for n = %i', (z, n, roots) => {
    expect(nthRoots(surd(z), n).roots.map(({ value }) => plain(value))).toEqual(roots.split('; '));
  });

  test('are n different numbers whose n-th power is z', () => {
    const small = fc.integer({ min: -4, max: 4 });
    const property = fc.property(small, small, fc.constantFrom(1, 3), fc.integer({ min: 1, max: 5 }), (a, b, m, n) => {
      fc.pre(a !== 0 || b !== 0);
      const z = `${a} + (${b}) sqrt(${m}) i`;
      const { roots } = nthRoots(surd(z), n);
      expect(new Set(roots.map(({ value }) => JSON.stringify(decimalsOf(value)))).size).toBe(n);
      expect(areEqualConstants(E.power(roots[n - 1].value, n), read(z))).toBe(true);
    });
    fc.assert(property);
  });
});

test('arithmetic in radicals agrees with the zero test', () => {
  const radical = fc.constantFrom('1', 'i', 'sqrt6', 'cbrt(-4)', '2^(3/4)', 'sqrt(1 + sqrt2)', 'sqrt(3 - 2sqrt2)');
  const term = fc.tuple(fc.integer({ min: 1, max: 5 }), radical).map(([c, r]) => `${c}*${r}`);
  const property = fc.property(term, term, term, (a, b, c) => {
    const expr = read(`(${a} - 1/2)/(${b} + ${c} + 1/3)`);
    const field = new RadicalField();
    expect(areEqualConstants(field.express(field.value(expr)), expr)).toBe(true);
  });
  fc.assert(property);
});
