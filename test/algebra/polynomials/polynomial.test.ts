import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { digitDivision, longDivision } from '../../../src/algebra/division/long-division.js';
import { Q, rational } from '../../../src/algebra/fields/rationals.js';
import { Ratio } from '../../../src/algebra/fractions/ratio.js';
import { Polynomial } from '../../../src/algebra/polynomials/polynomial.js';
import { plain } from '../../../src/notation/plain.js';
import { FIELDS, nonZeroPolynomials, polynomials, rationals } from '../../support/generators.js';

test('drops leading zeros, and gives zero the degree −1', () => {
  expect([[1, 2, 0, 0], [0], []].map((c) => Polynomial.fromIntegers(Q, c).degree)).toEqual([1, -1, -1]);
});

test('(x − 1)⁴ has the binomial coefficients', () => {
  expect(plain(Polynomial.fromIntegers(Q, [-1, 1]).pow(4))).toBe('x^4 - 4*x^3 + 6*x^2 - 4*x + 1');
});

describe.each(FIELDS)('over $name', (domain) => {
  const { field, values } = domain;
  const [any, nonZero] = [polynomials(domain, 4), nonZeroPolynomials(domain, 3)];

  test('evaluation respects sums, products and composition', () => {
    fc.assert(
      fc.property(any, any, values, (f, g, c) => {
        expect(field.equals(f.sub(g).evaluate(c), field.sub(f.evaluate(c), g.evaluate(c)))).toBe(true);
        expect(field.equals(f.mul(g).evaluate(c), field.mul(f.evaluate(c), g.evaluate(c)))).toBe(true);
        expect(field.equals(f.compose(g).evaluate(c), f.evaluate(g.evaluate(c)))).toBe(true);
      }),
      { numRuns: 25 },
    );
  });

  test('f = qg + r with deg r < deg g, however many stages are recorded', () => {
    fc.assert(
      fc.property(any, nonZero, fc.nat(5), (f, g, stages) => {
        const { quotient, remainder } = longDivision(f, g, stages);
        return quotient.mul(g).add(remainder).equals(f) && remainder.degree < g.degree;
      }),
    );
  });

  test('(fg)′ = f′g + fg′', () => {
    fc.assert(
      fc.property(any, any, (f, g) =>
        f
          .mul(g)
          .derivative()
          .equals(f.derivative().mul(g).add(f.mul(g.derivative()))),
      ),
    );
  });

  test('a fraction reduces to the same terms whatever factor it was given', () => {
    const low = nonZeroPolynomials(domain, 2);
    fc.assert(
      fc.property(
        low,
        low,
        low,
        (f, g, h) => plain(new Ratio(f.mul(h), g.mul(h)).reduced()) === plain(new Ratio(f, g).reduced()),
      ),
      { numRuns: 25 },
    );
  });
});

describe('long polynomials over Q, which are worked on as whole numbers', () => {
  const long = fc
    .array(rationals, { minLength: 9, maxLength: 12 })
    .map((c) => new Polynomial(Q, [...c, rational(-3, 2)]));

  test('multiply to what plain division undoes', () => {
    fc.assert(
      fc.property(long, long, (f, g) => {
        const { quotient, remainder } = f.mul(g).divide(g);
        return quotient.equals(f) && remainder.isZero;
      }),
    );
  });

  test('divide exactly only where nothing remains', () => {
    fc.assert(
      fc.property(long, long, (f, g) => {
        expect(f.mul(g).tryDivide(g).equals(f)).toBe(true);
        expect(
          f
            .mul(g)
            .add(f.with([Q.one]))
            .tryDivide(g),
        ).toBeUndefined();
        expect(g.tryDivide(f.mul(g))).toBeUndefined();
      }),
    );
  });
});

test('division digit by digit agrees with BigInt', () => {
  fc.assert(
    fc.property(fc.bigInt(0n, 10n ** 25n), fc.bigInt(1n, 10n ** 6n), (a, b) => {
      expect(digitDivision(a, b)).toMatchObject({ quotient: a / b, remainder: a % b });
    }),
  );
});
