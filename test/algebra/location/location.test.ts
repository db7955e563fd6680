import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Q, rational } from '../../../src/algebra/fields/rationals.js';
import * as S from '../../../src/algebra/fields/surd.js';
import { SurdField } from '../../../src/algebra/fields/surd-field.js';
import { cauchyBound, realRootBounds } from '../../../src/algebra/location/bounds.js';
import { isolateRoots } from '../../../src/algebra/location/isolation.js';
import { descartesBound, floorOfSurd } from '../../../src/algebra/location/real-numbers.js';
import { SturmSequence } from '../../../src/algebra/location/sturm.js';
import { Polynomial } from '../../../src/algebra/polynomials/polynomial.js';

const field = new SurdField();
const ROOT_TWO = field.sqrt(rational(2));
const fractions = fc
  .tuple(fc.integer({ min: -8, max: 8 }), fc.integer({ min: 1, max: 3 }))
  .map(([n, d]) => rational(n, d));
const surds = fc.tuple(fractions, fc.constantFrom(-1, 0, 1)).map(([a, b]) => S.add(a, S.mul(rational(b), ROOT_TWO)));

const isWithin = (x, from, to) => (!from || S.compare(from, x) <= 0) && (!to || S.compare(x, to) <= 0);

describe.each([
  { name: 'Q', numbers: fractions },
  { name: 'Q(√2)', numbers: surds },
])('real roots over $name', ({ numbers }) => {
  /** Some roots are repeated, and a factor x² + 3 adds two that are not real. */
  const built = fc
    .tuple(fc.array(numbers, { minLength: 1, maxLength: 4 }), fc.nat(2), fc.constantFrom([1], [-2], [3, 0, 1]))
    .map(([given, repeats, start]) => ({
      f: [...given, ...given.slice(0, repeats)].reduce(
        (f, root) => f.mul(f.linear(root)),
        Polynomial.fromIntegers(field, start),
      ),
      roots: given.filter((root, k) => given.findIndex((other) => S.equals(other, root)) === k).sort(S.compare),
    }));

  test('lie within Lagrange’s bounds, which lie within Cauchy’s', () => {
    fc.assert(
      fc.property(built, ({ f, roots }) => {
        const [{ lower, upper }, { bound }] = [realRootBounds(f), cauchyBound(f)];
        return -bound <= lower && upper <= bound && roots.every((x) => isWithin(x, rational(lower), rational(upper)));
      }),
    );
  });

  test('each get an interval of their own, in any range', () => {
    const end = fc.option(surds, { nil: undefined, freq: 3 });
    fc.assert(
      fc.property(built, end, end, ({ f, roots }, a, b) => {
        const [from, to] = a && b ? [a, b].sort(S.compare) : [a, b];
        const { count, intervals } = isolateRoots(new SturmSequence(f), { from, to });
        const wanted = roots.filter((x) => isWithin(x, from, to));
        expect(count).toBe(wanted.length);
        expect(intervals.map((ends) => roots.filter((x) => isWithin(x, ...ends)))).toEqual(wanted.map((x) => [x]));
      }),
    );
  });

  test('are no more than Descartes’ rule allows', () => {
    fc.assert(fc.property(built, ({ f, roots }) => roots.filter((x) => S.sign(x) > 0).length <= descartesBound(f)));
  });
});

test('the sequence of x⁵ − 4x − 2 has whole coefficients', () => {
  const { chain } = new SturmSequence(Polynomial.fromIntegers(Q, [-2, -4, 0, 0, 0, 1]));
  expect(chain.slice(1).map((f) => f.coefficients.map(Number))).toEqual([[-4, 0, 0, 0, 5], [5, 8], [1]]);
});

test('a surd very near an integer is rounded exactly', () => {
  const tiny = Array.from({ length: 200 }, () => S.sub(ROOT_TWO, Q.one)).reduce(S.mul);
  expect([floorOfSurd(tiny), floorOfSurd(S.neg(tiny))]).toEqual([0n, -1n]);
});
