import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { bezoutSystem, rescaleBezout, unknownCounts } from '../../../src/algebra/division/bezout.js';
import { euclidChain } from '../../../src/algebra/division/euclid.js';
import { bezout, euclideanGcd, modularGcd, polynomialGcd, polynomialLcm } from '../../../src/algebra/division/gcd.js';
import { Q, rational } from '../../../src/algebra/fields/rationals.js';
import {
  backSubstitution,
  binaryReductions,
  combinedReductions,
  euclidDivisions,
  euclidTable,
} from '../../../src/algebra/integers/integer-euclid.js';
import { extendedGcd, gcd } from '../../../src/algebra/integers/integers.js';
import { Multinomial } from '../../../src/algebra/multinomials/multinomial.js';
import { multinomialGcd } from '../../../src/algebra/multinomials/multinomial-gcd.js';
import { Polynomial } from '../../../src/algebra/polynomials/polynomial.js';
import { plain } from '../../../src/notation/plain.js';
import { FIELDS, integers, nonZeroPolynomials, polynomials, RATIONALS } from '../../support/generators.js';

const overQ = (...coefficients) => Polynomial.fromIntegers(Q, coefficients.reverse());

describe.each(FIELDS)('over $name', (domain) => {
  const [any, nonZero] = [polynomials(domain, 2), nonZeroPolynomials(domain, 2)];
  const fewer = { numRuns: 15 };

  test('uf + vg is a monic common divisor, with u of least degree', () => {
    fc.assert(
      fc.property(any, nonZero, nonZero, (a, b, common) => {
        const [f, g] = [a.mul(common), b.mul(common)];
        const { gcd: d, u, v } = bezout(f, g);
        expect(u.mul(f).add(v.mul(g)).equals(d)).toBe(true);
        expect([f.mod(d).isZero, g.mod(d).isZero, d.equals(d.monic())]).toEqual([true, true, true]);
        expect(u.degree).toBeLessThan(g.degree - d.degree);
      }),
      fewer,
    );
  });

  test('gcd · lcm = fg up to a constant', () => {
    fc.assert(
      fc.property(nonZero, nonZero, (f, g) => polynomialGcd(f, g).mul(polynomialLcm(f, g)).equals(f.mul(g).monic())),
      fewer,
    );
  });

  test('every line of a chain is true, scaled or not, and it ends at the gcd', () => {
    fc.assert(
      fc.property(nonZero, nonZero, fc.boolean(), (f, g, isScaled) => {
        const chain = euclidChain(f, g, isScaled);
        fc.pre(chain !== undefined);
        for (const { dividend, divisor, multiplier, quotient, factor, remainder } of chain.divisions) {
          expect(
            divisor.value.mul(quotient).add(remainder.value.scale(factor)).equals(dividend.value.scale(multiplier)),
          ).toBe(true);
          expect(remainder.u.mul(f).add(remainder.v.mul(g)).equals(remainder.value)).toBe(true);
        }
        expect(chain.last.value.monic().equals(polynomialGcd(f, g))).toBe(true);
      }),
    );
  });

  test('undetermined coefficients and Euclid give the same u and v', () => {
    fc.assert(
      fc.property(nonZero, nonZero, polynomials(domain, 4), (f, g, cofactor) => {
        const identity = bezout(f, g);
        const h = identity.gcd.mul(cofactor);
        const [system, rescaled] = [
          bezoutSystem(f, g, h, unknownCounts(f, g, h, identity.gcd.degree)),
          rescaleBezout(f, g, identity, h),
        ];
        return system.u.equals(rescaled.u) && system.v.equals(rescaled.v);
      }),
      fewer,
    );
  });
});

test('a scaled chain keeps whole coefficients, as by hand', () => {
  const { divisions } = euclidChain(overQ(1, 3, -1, -4, -3), overQ(3, 10, 2, -3));
  expect(
    divisions.map(({ multiplier, quotient, factor, remainder }) =>
      [multiplier, quotient, factor, remainder.value].map(plain),
    ),
  ).toEqual([
    ['9', '3*x - 1', '-5', 'x^2 + 5*x + 6'],
    ['1', '3*x - 5', '9', 'x + 3'],
    ['1', 'x + 2', '1', '0'],
  ]);
});

describe('the modular gcd', () => {
  test('agrees with Euclid', () => {
    const part = nonZeroPolynomials(RATIONALS, 4);
    fc.assert(
      fc.property(part, part, part, (f, g, h) =>
        modularGcd(f.mul(h), g.mul(h)).equals(euclideanGcd(f.mul(h), g.mul(h))),
      ),
    );
  });

  test('is not misled by a prime modulo which the polynomials share more', () => {
    const [prime, common] = [2n ** 31n - 1n, overQ(1, 5)];
    expect(plain(modularGcd(overQ(1, 0).mul(common), overQ(1, prime).mul(common)))).toBe('x + 5');
  });

  test('passes over a prime that divides both leading coefficients', () => {
    const common = overQ(2n ** 31n - 1n, 1);
    expect(modularGcd(overQ(1, 1).mul(common), overQ(1, 2).mul(common)).equals(common.monic())).toBe(true);
  });
});

test('in several letters, gcd(fh, gh) = gcd(f, g) · h', () => {
  const term = fc.record({
    exponents: fc.tuple(fc.nat(2), fc.nat(1), fc.nat(1)),
    coefficient: fc.integer({ min: -4, max: 4 }).map((n) => rational(n)),
  });
  const part = fc
    .array(term, { minLength: 1, maxLength: 3 })
    .map((terms) => Multinomial.zero(Q, ['a', 'b', 'c']).with(terms))
    .filter((f) => !f.isZero);
  fc.assert(
    fc.property(part, part, part, (f, g, h) => {
      const d = multinomialGcd(f.mul(h), g.mul(h));
      expect(d.equals(multinomialGcd(f, g).mul(h).monic())).toBe(true);
      expect([f, g].map((p) => p.mul(h).tryDivide(d) !== undefined)).toEqual([true, true]);
    }),
  );
});

describe('integers', () => {
  const natural = fc.bigInt(1n, 10n ** 20n);

  test('au + bv is a common divisor, whatever the signs', () => {
    fc.assert(
      fc.property(integers, integers, (a, b) => {
        const { gcd: d, u, v } = extendedGcd(a, b);
        return a * u + b * v === d && (d === 0n ? a === 0n && b === 0n : d > 0n && a % d === 0n && b % d === 0n);
      }),
    );
  });

  test('each row of the table and of the back substitution is true', () => {
    fc.assert(
      fc.property(natural, natural, (a, b) => {
        const divisions = [...euclidDivisions(a, b)];
        const [first] = divisions;
        for (const { remainder, u, v } of euclidTable(divisions))
          expect(first.dividend * u + first.divisor * v).toBe(remainder);
        for (const { dividend, divisor, u, v } of backSubstitution(divisions))
          expect(dividend * u + divisor * v).toBe(gcd(a, b));
      }),
    );
  });

  test.each([binaryReductions, combinedReductions])('%o leaves even rests and ends at the gcd', (reductions) => {
    const odd = natural.map((n) => n | 1n);
    fc.assert(
      fc.property(odd, odd, odd, (a, b, common) => {
        const trace = [...reductions(a * common, b * common)];
        return trace.every(({ rest }) => rest % 2n === 0n) && trace.at(-1).smaller === gcd(a, b) * common;
      }),
    );
  });
});
