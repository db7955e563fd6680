import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as E from '../../../src/algebra/expressions/expression.js';
import { rationalValue } from '../../../src/algebra/expressions/rational-value.js';
import { numeratorOf } from '../../../src/algebra/fields/rationals.js';
import { mod, powerMod } from '../../../src/algebra/integers/integers.js';
import { Reduction } from '../../../src/algebra/modular/reduction.js';
import { integers } from '../../support/generators.js';

const power = (base, exponent) => ({ kind: 'power', base, exponent });
const moduli = fc.oneof(fc.bigInt(1n, 40n), fc.bigInt(1n, 5000n), fc.constantFrom(1024n, 10n ** 6n, 10n ** 20n));
const { expression } = fc.letrec((tie) => ({
  expression: fc.oneof(
    { maxDepth: 3 },
    integers.map(E.integer),
    fc.tuple(tie('expression'), tie('expression')).map((terms) => ({ kind: 'sum', terms })),
    fc.tuple(tie('expression'), tie('expression')).map((factors) => ({ kind: 'product', factors })),
    fc.tuple(integers, fc.integer({ min: 1, max: 300 })).map(([a, k]) => power(E.integer(a), E.integer(k))),
    fc.nat(30).map((n) => E.call('factorial', E.integer(n))),
  ),
}));

describe.each(['by hand', 'direct'])('reduction %s', (route) => {
  const residue = (expr, m) => new Reduction(route).residue(expr, m);

  test('gives the remainder of the value', () => {
    fc.assert(
      fc.property(expression, moduli, (expr, m) => residue(expr, m) === mod(numeratorOf(rationalValue(expr)), m)),
    );
  });

  test('reduces a tower whose exponent it never writes down', () => {
    const bases = fc.bigInt(-30n, 30n);
    fc.assert(
      fc.property(bases, fc.bigInt(2n, 7n), fc.bigInt(-9n, 9n), moduli, (a, b, shift, m) => {
        const exponent = E.sum(power(E.integer(b), E.integer(17_000)), E.integer(shift));
        return residue(power(E.integer(a), exponent), m) === powerMod(a, b ** 17_000n + shift, m);
      }),
    );
  });

  test('cancels a denominator that has no inverse', () => {
    const repunit = E.quotient(E.difference(power(E.integer(10), E.integer(6000)), E.ONE), E.integer(9));
    fc.assert(fc.property(moduli, (m) => residue(repunit, m) === ((10n ** 6000n - 1n) / 9n) % m));
  });
});

test.each([
  [20_000, 1n],
  [20_001, -1n],
])('the sign of (−2)^%i is known though its value is not', (exponent, sign) => {
  expect(new Reduction('direct').sizeOf(power(E.integer(-2), E.integer(exponent)))).toEqual({ sign, bits: exponent });
});
