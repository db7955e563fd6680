import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Domain } from '../../../src/algebra/expressions/domain.js';
import * as E from '../../../src/algebra/expressions/expression.js';
import { rational } from '../../../src/algebra/fields/rationals.js';
import * as S from '../../../src/algebra/fields/surd.js';
import { SurdField } from '../../../src/algebra/fields/surd-field.js';
import { Ball } from '../../../src/algebra/numeric/ball.js';
import { certifiedRoots } from '../../../src/algebra/numeric/certified-roots.js';
import { decimalsOf, toDecimals } from '../../../src/algebra/numeric/decimals.js';
import { enclose, encloseSurd } from '../../../src/algebra/numeric/enclose.js';
import { isOverSurds } from '../../../src/algebra/polynomials/coefficients.js';
import { Polynomial } from '../../../src/algebra/polynomials/polynomial.js';
import { parseExpression } from '../../../src/notation/parser.js';
import { tokenize } from '../../../src/notation/tokens.js';

const read = (text: string): E.Expr => parseExpression(tokenize(text));

function rootsOf(text: string, digits?: number) {
  const f = new Domain([read(text)]).polynomial(read(text));
  if (!isOverSurds(f)) throw new Error('Expected numbers as coefficients');
  return certifiedRoots(f, digits).map((root) => toDecimals(root, digits));
}

const fractions = fc
  .tuple(fc.bigInt(-(10n ** 12n), 10n ** 12n), fc.bigInt(1n, 10n ** 6n))
  .map(([n, d]) => rational(n, d));

describe('balls', () => {
  test('hold the exact result of arithmetic', () =>
    fc.assert(
      fc.property(fractions, fractions, fractions, (a, b, c) => {
        fc.pre(c.n > 0n);
        const ball = Ball.of(a, 40).mul(Ball.of(b, 40)).div(Ball.of(c, 40)).sub(Ball.of(a, 40));
        const exact = a.mul(b).div(c).sub(a);
        return ball.lower.lte(exact) && ball.upper.gte(exact);
      }),
    ));

  test('hold a number whose root was raised back', () =>
    fc.assert(
      fc.property(fractions, fractions, fc.integer({ min: 2, max: 7 }), (re, im, index) => {
        const z = encloseSurd(S.join(re, im, S.IMAGINARY), 80);
        return z.root(index).pow(index).overlaps(z);
      }),
    ));

  test('hold x as the tangent of its arctangent', () =>
    fc.assert(
      fc.property(fractions, (x) =>
        enclose(E.call('tan', E.call('atan', E.rational(x))), 128).overlaps(encloseSurd(x, 128)),
      ),
    ));
});

describe('decimals', () => {
  test.each([
    [E.PI, '3.14159265358979', '0'],
    [E.call('exp', E.ONE), '2.71828182845905', '0'],
    [E.call('acos', read('-1/3')), '1.91063323624902', '0'],
    [E.call('cos', E.integer(100)), '0.862318872287684', '0'],
    [E.root(read('-8'), 3), '-2.00000000000000', '0'],
    [read('sqrt(-2)'), '0', '1.41421356237310'],
    [read('sqrt(10^40+1) - 10^20'), '5.00000000000000e-21', '0'],
    [read('1 - 1/10^20'), '1.00000000000000', '0'],
  ])('case %#', (expr, re, im) => expect(decimalsOf(expr)).toEqual({ re, im }));
});

describe('certified roots', () => {
  test('tell close real roots from a close complex pair', () => {
    expect(rootsOf('(x-1)^2 - 1/10^60', 32).map((root) => root.im)).toEqual(['0', '0']);
    expect(rootsOf('(x-1)^2 + 1/10^60').map((root) => root.im)).toEqual([
      '-1.00000000000000e-30',
      '1.00000000000000e-30',
    ]);
  });

  test("follow Wilkinson's perturbed polynomial", () => {
    const product = Array.from({ length: 20 }, (_, k) => `(x-${k + 1})`).join('');
    const roots = rootsOf(`${product} - x^19/2^23`, 7);
    expect(roots.filter((root) => root.im === '0')).toHaveLength(10);
    expect(roots.at(-1)).toEqual({ re: '19.50244', im: '1.940330' });
  });

  test('reach sizes past floats', () => {
    expect(rootsOf('x^2 - 10^400 x + 1', 3).map((root) => root.re)).toEqual(['1.00e-400', '1.00e400']);
  });

  test('are the roots that a polynomial was built from, with zero parts exact', () => {
    const part = fc.integer({ min: -3, max: 3 });
    const points = fc.uniqueArray(fc.tuple(part, part), { minLength: 1, maxLength: 8, selector: String });
    fc.assert(
      fc.property(points, (pairs) => {
        const roots = pairs.map(([re, im]) => S.join(rational(re, 3), rational(im, 7), S.IMAGINARY));
        const f = roots.reduce((g, root) => g.mul(g.linear(root)), Polynomial.fromIntegers(new SurdField(), [3]));
        const written = (all: object[]): string[] => all.map((root) => JSON.stringify(root)).sort();
        expect(written(certifiedRoots(f).map((root) => toDecimals(root)))).toEqual(
          written(roots.map((root) => decimalsOf(root))),
        );
      }),
    );
  });
});
