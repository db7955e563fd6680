import type Fraction from 'fraction.js';
import * as E from '../expressions/expression.js';
import * as S from '../fields/surd.js';
import { expressSurd } from '../fields/surd-form.js';
import { expressAngle, HALF, piTimes } from './angle.js';
import { asSurd, lowTower } from './as-surd.js';
import type { RadicalField } from './radical-field.js';
import { expressRadicals } from './radical-form.js';
import type { RadicalSum } from './radical-sum.js';
import * as R from './radical-sum.js';
import { type CosOrSin, tableValue, toAcute } from './trigonometry.js';

/** re + im·i with real parts, each of which is `E.ZERO` if it is zero. */
export interface Rectangular {
  readonly re: E.Expr;
  readonly im: E.Expr;
}

export const expressRectangular = ({ re, im }: Rectangular): E.Expr => {
  // cos(π/7)·i would read as the cosine of iπ/7.
  const size = E.unsigned(im);
  const factors = size.kind === 'product' ? size.factors : [size];
  const cut = factors.findIndex((factor) => factor.kind === 'call');
  const term = E.product(...factors.toSpliced(cut < 0 ? factors.length : cut, 0, E.I));
  return E.sum(re, size === im ? term : E.negate(term));
};

export const partsOfSurd = (z: S.Surd): Rectangular => ({
  re: expressSurd(S.realPart(z)),
  im: expressSurd(S.imaginaryPart(z)),
});

/** The tower of square roots sees through nested radicals, such as √(2 + √2)·√(2 − √2) = √2. */
function expressReal(x: RadicalSum): E.Expr {
  const written = expressRadicals(x);
  if (R.hasIndependentRadicals(x)) return written;
  const field = lowTower();
  const surd = asSurd(written, field);
  const other = surd && field.express(surd);
  return other && E.nodesOf(other).length < E.nodesOf(written).length ? other : written;
}

/** The real part (by cosines) or the imaginary part (by sines) of a sum with no root of a complex number in it. */
export function partOf(name: CosOrSin, x: RadicalSum, field: RadicalField): E.Expr {
  let known = field.zero;
  const isMixed = R.termsOf(x).some((term) => R.exponentIn(term, R.MINUS_ONE).d % 2n === 1n);
  const others = new Map<string, { call: E.Expr; factor: RadicalSum; acute: Fraction }>();
  for (const term of R.termsOf(x)) {
    const { isNegated, acute } = toAcute(name, R.exponentIn(term, R.MINUS_ONE));
    const powers = term.powers.filter(({ base }) => base !== R.MINUS_ONE);
    const size = R.collect([{ coefficient: isNegated ? term.coefficient.neg() : term.coefficient, powers }]);
    const value = tableValue(name, acute);
    if (value) {
      known = R.add(known, field.mul(size, field.value(value)));
      continue;
    }
    // Next to cos(π/7), cos(5π/14) is better written as sin(π/7).
    const complement = HALF.sub(acute);
    const call =
      isMixed && complement.d < acute.d
        ? E.call(name === 'cos' ? 'sin' : 'cos', expressAngle(piTimes(complement)))
        : E.call(name, expressAngle(piTimes(acute)));
    const factor = R.add(others.get(acute.toFraction())?.factor ?? field.zero, size);
    others.set(acute.toFraction(), { call, factor, acute });
  }
  const sorted = [...others.values()].sort((a, b) => a.acute.compare(b.acute));
  return E.sum(expressReal(known), ...sorted.map(({ call, factor }) => expressRadicals(factor, call)));
}

export const rectangularOf = (x: RadicalSum, field: RadicalField): Rectangular => ({
  re: partOf('cos', x, field),
  im: partOf('sin', x, field),
});
