import { polynomialGcd } from '../division/gcd.js';
import { shift } from '../division/horner.js';
import { Q, rational } from '../fields/rationals.js';
import type { Subfield } from '../fields/subfield.js';
import type { Surd } from '../fields/surd.js';
import * as S from '../fields/surd.js';
import { type SurdField, sqrtWithin } from '../fields/surd-field.js';
import type { SurdPolynomial } from '../polynomials/coefficients.js';
import { linearRoot, type Polynomial } from '../polynomials/polynomial.js';
import { ferrariResolvent, ferrariSquares } from '../roots/ferrari.js';
import { foldReciprocal } from '../roots/reciprocal.js';
import { elementaryOfRoots, powerSums } from '../vieta/symmetric.js';
import { deflate, exponentStep } from './exponents.js';
import { factorize, radicalsIn } from './factorize.js';
import { squareParts } from './identities.js';
import { type Move, partOf } from './moves.js';
import { quadraticDiscriminant, quadraticRoots } from './quadratic.js';

type Surds = Polynomial<Surd>;

const HALF = rational(1, 2);
/** Past this degree, square roots nest too deep to read. */
const MAX_DEGREE = 32;

export const isRealPolynomial = (f: Surds): boolean => f.coefficients.every(S.isReal);

/** Square roots can only solve an irreducible polynomial whose degree is a power of two. */
export const maySplitInSurds = (degree: number): boolean => degree <= MAX_DEGREE && (degree & (degree - 1)) === 0;

/** Ferrari's method, if the resolvent has a root in square roots that `suits`. By default a real f gets real factors. */
function ferrari(
  f: Surds,
  field: SurdField,
  suits = (_root: Surd, squares: readonly Surd[]): boolean =>
    !isRealPolynomial(f.monic()) || squares.every((value) => S.isReal(value) && S.sign(value) >= 0),
): Move | undefined {
  const monic = f.monic();
  const { bracket, resolvent } = ferrariResolvent(monic);

  for (const { factor } of factorize(resolvent, radicalsIn(monic)).factors) {
    for (const root of (factor.degree < 3 && rootsOfIrreducible(factor, field)) || []) {
      const [A, B, C] = bracket.map((coefficient) => coefficient.evaluate(root));
      if (!suits(root, [A, C])) continue;
      const { square, line } = ferrariSquares(monic, root, [A, B, C], field);
      const difference = { scale: f.leading, u: square, v: line };
      return { kind: 'ferrari', polynomial: f, resolvent, root, ...difference, parts: squareParts(difference) };
    }
  }
  return undefined;
}

/**
 * Ferrari's method over a named field, for an irreducible quartic over Q or the field of its coefficients. Where it fails
 * it is a proof, if the field is too small to hold a root.
 */
export function ferrariWithin(f: SurdPolynomial, ground: Subfield): Move | undefined {
  const isSquare = (value: Surd): boolean => {
    const root = sqrtWithin(value, ground.radicals);
    return root !== undefined && ground.has(root);
  };
  const failures: { root: Surd; nonsquare: Surd }[] = [];
  const move = ferrari(f, f.field, (root, squares) => {
    if (!ground.has(root)) return false;
    const nonsquare = squares.find((value) => !isSquare(value));
    if (nonsquare) failures.push({ root, nonsquare });
    return nonsquare === undefined;
  });
  if (move || ground.degree > 2 || radicalsIn(f).length > 0) return move;
  const { resolvent } = ferrariResolvent(f.monic());
  return { kind: 'no-squares', polynomial: f, resolvent, failures, parts: [partOf(f, 'irreducible')] };
}

/** The polynomial whose roots are the sums of two roots of a monic f, from power sums by Newton's identities. */
function pairSums(f: Surds): Surds {
  const count = (f.degree * (f.degree - 1)) / 2;
  const times = (value: Surd, n: bigint | number): Surd => S.mul(value, rational(n));

  const sums = [rational(f.degree), ...powerSums(f.field, elementaryOfRoots(f), count)];
  const [pairs, result]: Surd[][] = [[rational(count)], [Q.one]];
  for (let k = 1; k <= count; k++) {
    let total = times(sums[k], -(2n ** BigInt(k)));
    for (let j = 0, choose = 1n; j <= k; choose = (choose * BigInt(k - j)) / BigInt(++j))
      total = S.add(total, times(S.mul(sums[j], sums[k - j]), choose));
    pairs[k] = S.mul(total, HALF);
    result[k] = S.div(result.map((c, j) => S.mul(c, pairs[k - j])).reduce(S.add), rational(-k));
  }
  return f.with(result.reverse());
}

/** Divisors of a monic irreducible f of degree 8 or more, one for each root of a polynomial of at most half its degree. */
function blocksOf(f: Surds, field: SurdField): Surds[] | undefined {
  const centre = S.div(f.coefficient(f.degree - 1), rational(-f.degree));
  const centred = shift(f, centre);
  if (exponentStep(centred) % 2 === 0)
    return rootsOfIrreducible(deflate(centred, 2), field)?.map((t) =>
      f
        .linear(centre)
        .pow(2)
        .sub(f.with([t])),
    );
  const isPalindrome = f.equals(f.with(f.coefficients.toReversed()));
  if (isPalindrome)
    return rootsOfIrreducible(foldReciprocal(f, Q.one), field)?.map((t) => f.with([Q.one, S.neg(t), Q.one]));
  if (f.degree > 8 || radicalsIn(f).length > 0) return undefined;
  for (const { factor } of factorize(pairSums(f)).factors.toReversed()) {
    const sums = factor.degree <= 4 ? rootsOfIrreducible(factor, field) : undefined;
    const blocks = sums?.map((sum) => polynomialGcd(f, f.compose(f.linear(sum).neg())));
    if (blocks && blocks.length * blocks[0].degree === f.degree) return blocks;
  }
  return undefined;
}

function rootsOfIrreducible(f: Surds, field: SurdField): Surd[] | undefined {
  if (f.degree === 1) return [linearRoot(f)];
  if (f.degree === 2) return quadraticRoots(f, field.sqrt(quadraticDiscriminant(f)));
  if (!maySplitInSurds(f.degree)) return undefined;
  const blocks =
    f.degree === 4 ? ferrari(f, field)?.parts.map(({ factor }) => factor as Surds) : blocksOf(f.monic(), field);
  const roots = blocks?.flatMap((block) => rootsOfIrreducible(block, field) ?? []);
  return roots?.length === f.degree ? roots : undefined;
}

/** Splits f, irreducible over the field of its coefficients, over R or C; undefined where square roots do not suffice. */
export function radicalMove(f: SurdPolynomial, over: 'R' | 'C'): Move | undefined {
  if (f.degree === 4) return ferrari(f, f.field);
  const roots = rootsOfIrreducible(f, f.field);
  const factors = roots?.flatMap((root) => {
    if (over === 'C' || S.isReal(root)) return [f.linear(root)];
    return S.sign(S.imaginaryPart(root)) > 0 ? [f.linear(root).mul(f.linear(S.conjugate(root)))] : [];
  });
  const parts = factors?.map((factor) => partOf(factor, 'irreducible'));
  return roots && parts && { kind: 'surd-roots', polynomial: f, roots, parts };
}
