import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Domain } from '../../../src/algebra/expressions/domain.js';
import { ExtensionField } from '../../../src/algebra/fields/extension.js';
import { raise } from '../../../src/algebra/fields/field.js';
import { ParameterField } from '../../../src/algebra/fields/parameters.js';
import { floorOf, Q, rational } from '../../../src/algebra/fields/rationals.js';
import { PrimeField } from '../../../src/algebra/fields/residues.js';
import * as S from '../../../src/algebra/fields/surd.js';
import { SurdField } from '../../../src/algebra/fields/surd-field.js';
import { Polynomial } from '../../../src/algebra/polynomials/polynomial.js';
import { parseExpression } from '../../../src/notation/parser.js';
import { plain } from '../../../src/notation/plain.js';
import { tokenize } from '../../../src/notation/tokens.js';
import { FIELDS, polynomials, RATIONALS, rationals } from '../../support/generators.js';

const small = fc.integer({ min: -3, max: 3 }).map((n) => rational(n));

function parametric() {
  const field = new ParameterField(Q, ['a', 'b']);
  const linear = fc
    .tuple(small, small, small)
    .map((weights) =>
      [field.one, field.letter('a'), field.letter('b')]
        .map((value, k) => field.mul(value, field.fromRational(weights[k])))
        .reduce((a, b) => field.add(a, b)),
    );
  const values = fc.tuple(linear, linear).map(([a, b]) => (field.isZero(b) ? a : field.div(a, b)));
  return { name: 'Q(a, b)', field, values };
}

const cubic = {
  name: 'Q(∛2)',
  field: new ExtensionField(Polynomial.fromIntegers(Q, [-2, 0, 0, 1])),
  values: polynomials(RATIONALS, 2),
};

describe.each([...FIELDS, parametric(), cubic])('$name', ({ field, values }) => {
  test('adds and multiplies as a commutative ring', () => {
    fc.assert(
      fc.property(values, values, values, (a, b, c) => {
        expect(field.equals(field.add(field.add(a, b), c), field.add(a, field.add(c, b)))).toBe(true);
        expect(field.equals(field.mul(field.mul(a, b), c), field.mul(a, field.mul(c, b)))).toBe(true);
        expect(field.equals(field.mul(a, field.sub(b, c)), field.sub(field.mul(a, b), field.mul(a, c)))).toBe(true);
        expect(field.isZero(field.add(a, field.neg(a)))).toBe(true);
      }),
    );
  });

  test('undoes a product by division, back to the same spelling', () => {
    fc.assert(
      fc.property(values, values, (a, b) => {
        fc.pre(!field.isZero(b));
        expect(plain(field.express(field.div(field.mul(a, b), b)))).toBe(plain(field.express(a)));
        expect(field.equals(field.mul(raise(field, b, 3), raise(field, b, -2)), b)).toBe(true);
      }),
    );
  });

  test('refuses to divide by zero', () => {
    expect(() => field.div(field.one, field.zero)).toThrow('division-by-zero');
  });
});

describe('rationals', () => {
  test('are never made from a float', () => {
    expect(() => rational(0.1)).toThrow(RangeError);
  });

  test('round down, below zero too', () => {
    expect([floorOf(rational(7, 2)), floorOf(rational(-7, 2)), floorOf(rational(-4))]).toEqual([3n, -4n, -4n]);
  });
});

describe('residues', () => {
  test('hold fractions whose denominator is a unit', () => {
    expect(new PrimeField(7n).fromRational(rational(-1, 2))).toBe(3n);
  });

  test.each([1n, 6n, 561n, 3215031751n])('make no field modulo %i', (modulus) => {
    expect(() => new PrimeField(modulus)).toThrow('modulus-not-prime');
  });
});

describe('radicals', () => {
  test.each([
    ['sqrt(72)', '6*sqrt(2)'],
    ['sqrt(2)sqrt(3) - sqrt(6)', '0'],
    ['sqrt(5 + 2sqrt(6))', 'sqrt(2) + sqrt(3)'],
    ['sqrt(3 - 2sqrt(2))', '-1 + sqrt(2)'],
    ['sqrt(-4)', '2*i'],
    ['sqrt(-3 - 4i)', '1 - 2*i'],
    ['2/(1 + sqrt(5))', '(-1 + sqrt(5))/2'],
    ['sqrt(sqrt(2))', '2^(1/4)'],
    ['cbrt(-8)', '-2'],
    ['cbrt(2)cbrt(4)', '2'],
    ['(2^(1/6))^3', 'sqrt(2)'],
  ])('%s is %s', (typed, expected) => {
    const expr = parseExpression(tokenize(typed));
    const domain = new Domain([expr], { oddRoots: true });
    expect(plain(domain.field.express(domain.constant(expr)))).toBe(expected);
  });

  test('a square root squares back and lies in the right half-plane', () => {
    fc.assert(
      fc.property(rationals, rationals, (re, im) => {
        const z = S.add(re, S.mul(im, S.I));
        const root = new SurdField().sqrt(z);
        return S.equals(S.mul(root, root), z) && S.sign(S.realPart(root)) >= 0;
      }),
    );
  });

  test('are compared exactly where floats see no difference', () => {
    const root = new SurdField().sqrt(rational(10n ** 40n + 1n));
    expect(S.compare(root, rational(10n ** 20n))).toBe(1);
  });
});
