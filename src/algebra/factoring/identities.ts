import { rational, rationalRoot } from '../fields/rationals.js';
import { overRationals } from '../polynomials/coefficients.js';
import { smallPrimesOf } from '../primes/primes.js';
import { binomialOrders, cyclotomic } from './cyclotomic.js';
import { deflate, exponentStep, inflate, lowestPower } from './exponents.js';
import { inFieldOf, once, tidy } from './factorization.js';
import { irreducibleParts, type Move, type Poly, partOf, type SquareRoot, type Squares } from './moves.js';
import { quadraticDiscriminant, quadraticRoots } from './quadratic.js';
import { squarefree } from './squarefree.js';

/** Up to this degree, x^n ± 1 is left to the school identities. */
const SCHOOL_BINOMIAL_DEGREE = 8;

export function commonFactor(f: Poly): Move | undefined {
  const zeros = lowestPower(f);
  const rest = tidy(f.with(f.coefficients.slice(zeros)));
  if (rest.equals(f) || rest.degree === 0) return undefined;
  const power = zeros > 0 ? [{ factor: f.monomial(f.field.one, 1), multiplicity: zeros }] : [];
  return { kind: 'common-factor', polynomial: f, parts: [...power, partOf(rest)] };
}

export const squareParts = ({ u, v }: Squares): Move['parts'] => [partOf(u.sub(v)), partOf(u.add(v))];

/** From the u and v of f made monic; a leading coefficient that is a rational square goes inside them. */
function squaresOf(f: Poly, u: Poly, v: Poly): Squares {
  const leading = f.field.toRational(f.leading);
  const root = leading && rationalRoot(leading);
  if (!root) return { scale: f.leading, u, v };
  return { scale: f.field.one, u: u.scale(f.field.fromRational(root)), v: v.scale(f.field.fromRational(root)) };
}

function differenceOfSquares(f: Poly, sqrt: SquareRoot): Move | undefined {
  const { field } = f;
  const root = f.terms().length === 2 ? sqrt(field.neg(f.monic().coefficient(0))) : undefined;
  if (root === undefined) return undefined;
  const squares = squaresOf(f, f.monomial(field.one, f.degree / 2), f.with([root]));
  return { kind: 'squares', polynomial: f, ...squares, parts: squareParts(squares) };
}

/** Splits a quadratic by its roots, or proves that it has none. Not for characteristic 2. */
export function quadratic(f: Poly, sqrt: SquareRoot): Move {
  const squares = differenceOfSquares(f, sqrt);
  if (squares) return squares;
  const discriminant = quadraticDiscriminant(f);
  const root = f.field.isZero(discriminant) ? discriminant : sqrt(discriminant);
  const roots = root === undefined ? [] : quadraticRoots(f, root);
  const parts = irreducibleParts(roots.length > 0 ? roots.map((value) => f.linear(value)) : [f]);
  return { kind: 'quadratic', polynomial: f, discriminant, roots, parts };
}

/** x^4k + px^2k + q = (x^2k + s)² − (2s − p)x^2k, where s² = q. */
function completeSquare(f: Poly, sqrt: SquareRoot): Move | undefined {
  const { field } = f;
  const [q, p] = deflate(f.monic(), f.degree / 2).coefficients;
  const root = f.degree % 4 === 0 ? sqrt(q) : undefined;
  for (const s of root === undefined ? [] : [root, field.neg(root)]) {
    const middle = sqrt(field.sub(field.add(s, s), p));
    if (middle === undefined) continue;
    const u = f.monomial(field.one, f.degree / 2).add(f.with([s]));
    const squares = squaresOf(f, u, f.monomial(middle, f.degree / 4));
    return { kind: 'complete-square', polynomial: f, ...squares, parts: squareParts(squares) };
  }
  return undefined;
}

/** Splits a quadratic in x^k, where k > 1, with the square roots that `sqrt` allows. */
export function trinomial(f: Poly, sqrt: SquareRoot): Move | undefined {
  const step = f.degree / 2;
  if (f.degree % 2 === 1 || exponentStep(f) % step !== 0) return undefined;
  const inner = deflate(f, step);
  const move = quadratic(inner, sqrt);
  if (move.parts.length === 1) return completeSquare(f, sqrt);
  if (move.kind === 'squares') return differenceOfSquares(f, sqrt);
  const parts = move.parts.map(({ factor }) => partOf(inflate(factor, step)));
  return {
    kind: 'substitution',
    polynomial: f,
    step,
    inner,
    factors: move.parts.map(({ factor }) => once(factor)),
    parts,
  };
}

/** The sum or difference of odd powers, for a tidy f with rational coefficients. */
export function oddPowers(f: Poly): Move | undefined {
  const [first, last] = [f.leading, f.coefficient(0)].map((c) => f.field.toRational(c));
  if (f.terms().length !== 2 || !first || !last) return undefined;
  for (const exponent of smallPrimesOf(BigInt(f.degree)).map(Number)) {
    const [a, b] = [rationalRoot(first, exponent), rationalRoot(last.abs(), exponent)];
    if (exponent === 2 || !a || !b) continue;
    const [u, v] = [f.monomial(f.field.fromRational(a), f.degree / exponent), f.with([f.field.fromRational(b)])];
    const divisor = u.add(v.scale(f.field.fromRational(rational(last.s))));
    const parts = [partOf(divisor), partOf(f.divideExactly(divisor))];
    return { kind: 'powers', polynomial: f, u, v, exponent, sign: Number(last.s), parts };
  }
  return undefined;
}

export function cyclotomicBinomial(f: Poly): Move | undefined {
  const overQ = f.degree > SCHOOL_BINOMIAL_DEGREE ? overRationals(f) : undefined;
  const orders = overQ && binomialOrders(overQ);
  if (!orders) return undefined;
  const parts = irreducibleParts(orders.map((order) => inFieldOf(f, cyclotomic(order, f.variable))));
  return { kind: 'cyclotomic', polynomial: f, orders, parts };
}

/** Neighbouring terms in twos or threes, where every group is a multiple of the same polynomial. */
export function grouping(f: Poly): Move | undefined {
  const terms = f.terms();
  for (const size of [2, 3]) {
    if (terms.length % size !== 0 || terms.length === size || terms.length > 4 * size) continue;
    const common = tidy(f.with(f.coefficients.slice(terms[size - 1][0])));
    const { quotient: cofactor, remainder } = f.divide(common);
    if (remainder.isZero && cofactor.terms().length * size === terms.length)
      return { kind: 'grouping', polynomial: f, common, cofactor, parts: [partOf(common), partOf(cofactor)] };
  }
  return undefined;
}

export function repeatedFactors(f: Poly): Move | undefined {
  const { factors } = squarefree(f);
  return factors.some(({ multiplicity }) => multiplicity > 1)
    ? { kind: 'repeated', polynomial: f, parts: factors }
    : undefined;
}
