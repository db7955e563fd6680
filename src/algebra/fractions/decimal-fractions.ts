import { verify } from '../../refusal.js';
import type { Power } from '../factoring/factorization.js';
import { raise, sumOf } from '../fields/field.js';
import { rational } from '../fields/rationals.js';
import type { Surd } from '../fields/surd.js';
import * as S from '../fields/surd.js';
import { Ball, Imprecise, refine } from '../numeric/ball.js';
import { BallField } from '../numeric/ball-field.js';
import { certifiedRoots } from '../numeric/certified-roots.js';
import { ComplexBall } from '../numeric/complex-ball.js';
import { DIGITS, isSharp } from '../numeric/decimals.js';
import { encloseSurd } from '../numeric/enclose.js';
import { digitsOf } from '../polynomials/denominators.js';
import { Polynomial } from '../polynomials/polynomial.js';
import { fractionsAt, type PartialFraction } from './partial-fractions.js';
import { Ratio } from './ratio.js';

/** Every coefficient is sharp enough to print. */
export interface DecimalFractions {
  readonly factors: readonly Power<ComplexBall>[];
  readonly fractions: readonly PartialFraction<ComplexBall>[];
  /** At this point the fraction is `exact`, and all its partial fractions add up to `total`. */
  readonly check: { readonly point: Surd; readonly exact: Surd; readonly total: ComplexBall };
}

const enclosed = (f: Polynomial<Surd>, field: BallField): Polynomial<ComplexBall> =>
  f.map(field, (c) => encloseSurd(c, field.bits));

function decimalFactors(
  { factor, multiplicity }: Power<Surd>,
  over: 'R' | 'C',
  field: BallField,
): Power<ComplexBall>[] {
  return certifiedRoots(factor, Math.floor(field.bits / 4)).flatMap((found) => {
    const root = field.adopt(found);
    const isLinear = over === 'C' || root.im.isZero;
    if (!isLinear && root.im.sign() < 0) return [];
    const lower = isLinear ? [root.neg()] : [new ComplexBall(root.norm()), new ComplexBall(root.re.times(-2n))];
    return [{ factor: new Polynomial(field, [...lower, field.one], factor.variable), multiplicity }];
  });
}

function sharp(part: Ball): Ball {
  if (!isSharp(part, DIGITS)) throw new Imprecise();
  return part;
}

/** No precision proves a zero, so a part that stays `digits` orders below the largest beside it is written as one. */
function withoutNoise(
  fractions: readonly PartialFraction<ComplexBall>[],
  digits: number,
): PartialFraction<ComplexBall>[] {
  const parts = fractions.flatMap(({ numerator }) => numerator.coefficients.flatMap(({ re, im }) => [re, im]));
  const clean = (part: Ball): Ball => {
    const noise = part.reach * 10n ** BigInt(digits);
    const isNoise = part.holdsZero && parts.some((other) => !other.holdsZero && other.reach > noise);
    return isNoise ? Ball.of(0n, part.bits) : sharp(part);
  };
  return fractions.map(({ numerator, ...rest }) => ({
    ...rest,
    numerator: numerator.map(numerator.field, ({ re, im }) => new ComplexBall(clean(re), clean(im))),
  }));
}

function checkPoint({ numerator, denominator }: Ratio<Surd>): Surd {
  let k = 0;
  while ([numerator, denominator].some((f) => S.isZero(f.evaluate(rational(k))))) k++;
  return rational(k);
}

/** The partial fractions that belong to the `unsplit` factors of the denominator; `exact` are those of the others. */
export function decimalFractions(
  fraction: Ratio<Surd>,
  unsplit: readonly Power<Surd>[],
  exact: readonly PartialFraction<Surd>[],
  over: 'R' | 'C',
): DecimalFractions {
  const { numerator, denominator } = fraction;
  const noiseDigits =
    2 * Math.ceil(DIGITS + digitsOf(numerator.field, [...numerator.coefficients, ...denominator.coefficients]));
  const point = checkPoint(fraction);
  const value = S.div(numerator.evaluate(point), denominator.evaluate(point));
  return refine((bits) => {
    const field = new BallField(bits);
    const approximate = new Ratio(enclosed(numerator, field), enclosed(denominator, field));
    const factors = unsplit.flatMap((power) => decimalFactors(power, over, field));
    for (const { re, im } of factors.flatMap(({ factor }) => factor.coefficients)) [re, im].forEach(sharp);
    const fractions = factors.flatMap((power) => withoutNoise(fractionsAt(approximate, power), noiseDigits));

    const at = encloseSurd(point, bits);
    const others = exact.map((term) => ({
      ...term,
      numerator: enclosed(term.numerator, field),
      factor: enclosed(term.factor, field),
    }));
    const summands = [...fractions, ...others].map((term) =>
      term.numerator.evaluate(at).div(raise(field, term.factor.evaluate(at), term.power)),
    );
    const [sum, expected] = [sumOf(field, summands), encloseSurd(value, bits)];
    verify(sum.overlaps(expected), 'the partial fractions add up to the fraction');
    const [re, im] = (['re', 'im'] as const).map((part) => (expected[part].isZero ? expected[part] : sharp(sum[part])));
    return { factors, fractions, check: { point, exact: value, total: new ComplexBall(re, im) } };
  }, 192);
}
