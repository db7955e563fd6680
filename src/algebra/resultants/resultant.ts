import { raise } from '../fields/field.js';
import { ParameterField, type Parametric } from '../fields/parameters.js';
import { Q, rational } from '../fields/rationals.js';
import { INTEGERS, multinomialRing, type Ring, ringOf, ringPower } from '../fields/ring.js';
import type { Multinomial } from '../multinomials/multinomial.js';
import { overRationals, primitiveForm } from '../polynomials/coefficients.js';
import type { Polynomial } from '../polynomials/polynomial.js';

/**
 * The determinant of Sylvester's matrix, a₀^m·Π g(αᵢ) over the roots of f; zero if either polynomial is zero.
 * The order matters: R(g, f) = (−1)^(nm)·R(f, g). For x² − 1 and x − 2 it is 3.
 */
export function resultant<T>(f: Polynomial<T>, g: Polynomial<T>): T {
  const { field } = f;
  if (f.isZero || g.isZero) return field.zero;
  const [a, b] = [overRationals(f), overRationals(g)];
  if (a && b) {
    const [first, second] = [primitiveForm(a), primitiveForm(b)];
    const scale = raise(Q, first.content, b.degree).mul(raise(Q, second.content, a.degree));
    return field.fromRational(scale.mul(rational(ringResultant(INTEGERS, first.primitive, second.primitive))));
  }
  if (field instanceof ParameterField) {
    // Without fractions in the parameters no gcd is needed, and gcds are what is slow there.
    const rows = [f, g].map(({ coefficients }) => coefficients as readonly Parametric<unknown>[]);
    if (rows.flat().every((c) => c.denominator.isConstant)) {
      const [first, second] = rows.map((row) => row.map((c) => c.numerator));
      return field.fromPolynomial(ringResultant(multinomialRing(first[0]), first, second)) as T;
    }
  }
  return ringResultant(ringOf(field), f.coefficients, g.coefficients);
}

/** a₀^(2n−2)·Π (αᵢ − αⱼ)² over the pairs of roots, for degree n ≥ 1. For x² + px + q it is p² − 4q. */
export const discriminant = <T>(f: Polynomial<T>): T => discriminantFrom(f, resultant(f, f.derivative()));

/** The discriminant, given R(f, f′). */
export function discriminantFrom<T>(f: Polynomial<T>, withDerivative: T): T {
  const { field, degree } = f;
  const derivative = f.derivative();
  // In characteristic p the derivative may fall short of the degree n − 1 that the formula gives it.
  const value = field.mul(withDerivative, raise(field, f.leading, degree - 2 - derivative.degree));
  return degree % 4 < 2 ? value : field.neg(value);
}

/** The resultant with respect to one letter, which it no longer holds. */
export const resultantIn = <T>(f: Multinomial<T>, g: Multinomial<T>, letter: string): Multinomial<T> =>
  ringResultant(multinomialRing(f), f.coefficientsIn(letter), g.coefficientsIn(letter));

/** By subresultants, from coefficients with the lowest power first and no zero on top. Cohen, Algorithm 3.3.7. */
function ringResultant<T>(ring: Ring<T>, f: readonly T[], g: readonly T[]): T {
  if (f.length === 0 || g.length === 0) return ring.zero;
  const bothOdd = (p: readonly T[], q: readonly T[]): boolean => p.length % 2 === 0 && q.length % 2 === 0;
  const nextScale = (scale: T, leading: T, drop: number): T =>
    drop === 0 ? scale : ring.divideExactly(ringPower(ring, leading, drop), ringPower(ring, scale, drop - 1));

  let negative = f.length < g.length && bothOdd(f, g);
  let [a, b] = f.length < g.length ? [g, f] : [f, g];
  let [leading, scale] = [ring.one, ring.one];
  while (b.length > 1) {
    const drop = a.length - b.length;
    if (bothOdd(a, b)) negative = !negative;
    const divisor = ring.mul(leading, ringPower(ring, scale, drop));
    [a, b] = [b, scaledRemainder(ring, a, b).map((c) => ring.divideExactly(c, divisor))];
    if (b.length === 0) return ring.zero;
    leading = a[a.length - 1];
    scale = nextScale(scale, leading, drop);
  }
  const value = nextScale(scale, b[0], a.length - 1);
  return negative ? ring.sub(ring.zero, value) : value;
}

/** The remainder of b₀^(n−m+1)·f on division by g, which takes no division of coefficients. */
function scaledRemainder<T>(ring: Ring<T>, f: readonly T[], g: readonly T[]): T[] {
  const degree = g.length - 1;
  const rest = [...f];
  // Coefficients below the part being worked on get their powers of b₀ all at once, on entering it.
  let owed = ring.one;
  for (let shift = f.length - g.length; shift >= 0; shift--) {
    rest[shift] = ring.mul(rest[shift], owed);
    const top = rest[shift + degree];
    for (let k = 0; k < degree; k++)
      rest[shift + k] = ring.sub(ring.mul(rest[shift + k], g[degree]), ring.mul(top, g[k]));
    owed = ring.mul(owed, g[degree]);
  }
  return rest.slice(0, rest.slice(0, degree).findLastIndex((c) => !ring.isZero(c)) + 1);
}
