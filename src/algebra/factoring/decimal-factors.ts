import { verify } from '../../refusal.js';
import * as E from '../expressions/expression.js';
import type { Surd } from '../fields/surd.js';
import * as S from '../fields/surd.js';
import { Ball } from '../numeric/ball.js';
import { certifiedRoots, checkRootCount } from '../numeric/certified-roots.js';
import { ComplexBall } from '../numeric/complex-ball.js';
import { DIGITS, expressDecimals, toDecimal, toDecimals } from '../numeric/decimals.js';
import { encloseSurd } from '../numeric/enclose.js';
import type { Polynomial } from '../polynomials/polynomial.js';
import type { Ground } from './by-hand.js';
import type { Power } from './factorization.js';
import { quadraticDiscriminant } from './quadratic.js';

/** Whether a factor from `factorByHand` is reducible still, because square roots do not express its roots. */
export function needsDecimals(f: Polynomial<unknown>, ground: Ground): boolean {
  if (typeof ground !== 'string' || f.degree === 1) return false;
  return ground === 'C' || f.degree > 2 || S.sign(quadraticDiscriminant(f) as Surd) > 0;
}

/** A power of a squarefree polynomial with its roots, and its monic factors over R or C written in decimals. */
export interface DecimalSplit extends Power<Surd> {
  readonly roots: readonly ComplexBall[];
  readonly factors: readonly E.Expr[];
}

/** Vieta's formulas: the product of the x − root must enclose f made monic. */
function multipliesBack(f: Polynomial<Surd>, roots: readonly ComplexBall[]): boolean {
  const { bits } = roots[0].re;
  const [zero, one] = [0n, 1n].map((n) => new ComplexBall(Ball.of(n, bits)));
  let product = [one];
  for (const root of roots) product = [zero, ...product].map((c, k) => c.sub(root.mul(product[k] ?? zero)));
  return f.monic().coefficients.every((c, k) => encloseSurd(c, bits).overlaps(product[k]));
}

function split(power: Power<Surd>, ground: Ground, digits = DIGITS): DecimalSplit {
  // Two spare digits cover what is lost in multiplying a root by its conjugate.
  const roots = certifiedRoots(power.factor, digits + 2);
  verify(multipliesBack(power.factor, roots), 'the decimal factors multiply back');
  const x = E.letter(power.factor.variable);
  const real = (value: Ball): E.Expr => (value.isZero ? E.ZERO : E.decimal(toDecimal(value, digits)));
  const factors = roots.flatMap((root) => {
    if (ground === 'C' || root.im.isZero) return [E.sum(x, expressDecimals(toDecimals(root.neg(), digits)))];
    return root.im.sign() > 0 ? [E.sum(E.power(x, 2), E.product(real(root.re.times(-2n)), x), real(root.norm()))] : [];
  });
  // Close roots get more digits, or their factors would pass for a repeated one.
  const written = roots.map((root) => JSON.stringify(toDecimals(root, digits)));
  return new Set(written).size < roots.length ? split(power, ground, 2 * digits) : { ...power, roots, factors };
}

/** Splits those of the factors that need decimals. */
export function decimalSplits(factors: readonly Power<unknown>[], ground: Ground): DecimalSplit[] {
  const left = factors.filter(({ factor }) => needsDecimals(factor, ground)) as Power<Surd>[];
  checkRootCount(left.reduce((sum, { factor }) => sum + factor.degree, 0));
  return left.map((power) => split(power, ground));
}
