import { Refusal } from '../../../refusal.js';
import * as E from '../../expressions/expression.js';
import { lettersIn, toPolynomial } from '../../multinomials/multinomial-values.js';
import type { Decimals } from '../../numeric/decimals.js';
import { isExact } from '../derivation.js';
import { overSurds } from '../elementary.js';
import { locateRoots, placeSurd } from '../locate.js';
import { deriveRoots } from '../plan.js';
import { expressValue, isAmong } from './assumptions.js';
import { coefficientsOf, degreeOf, type Form, unknownIn } from './forms.js';
import { discriminantOf, expressPair, pairOf, rootOfLine } from './quadratics.js';

export interface Root {
  readonly value: E.Expr;
  /** Only for a number. */
  readonly decimals?: Decimals;
}

export const unsolvable = (factor: Form): Refusal =>
  new Refusal('domain', 'parametric-degree', { degree: degreeOf(factor) });

export const isNumeric = (factor: Form): boolean => lettersIn(factor).length === 1;

/** A quadratic or a binomial with a parameter: its roots hold a radical, and merge where the radicand is zero. */
export const hasRadical = (factor: Form): boolean =>
  degreeOf(factor) === 2 ||
  (degreeOf(factor) > 2 && !isNumeric(factor) && coefficientsOf(factor).filter((c) => !c.isZero).length === 2);

/** The −b/a of axⁿ + b. */
export const loneValue = (form: Form): E.Expr => expressValue(rootOfLine(form));

function numericRoots(form: Form, isReal: boolean): Root[] {
  const f = overSurds(toPolynomial(form, form.letters[0]));
  return locateRoots(deriveRoots(f, { over: isReal ? 'R' : 'C' }))
    .filter(({ ball }) => !isReal || ball.im.isZero)
    .map((root) => {
      if (!isExact(root)) throw unsolvable(form);
      return { value: root.value.inFull(), decimals: root.decimals };
    });
}

/** Of a line, a factor with a radical or one in numbers. Over R, `negative` lists the radicands that are below zero. */
export function rootsOf(factor: Form, isReal: boolean, negative: readonly Form[] = []): Root[] {
  const degree = degreeOf(factor);
  if (degree === 1) {
    const place = isNumeric(factor) ? placeSurd(rootOfLine(factor).numerator.leading) : undefined;
    return [{ value: loneValue(factor), decimals: place?.decimals }];
  }
  if (!hasRadical(factor)) return numericRoots(factor, isReal);
  const isNegative = negative.length > 0 && isAmong(discriminantOf(factor).inner, negative);
  if (isNegative && degree % 2 === 0) return [];
  if (degree === 2) return expressPair(pairOf(factor)).map((value) => ({ value }));
  // The minus of an odd root stands outside, since a power takes its principal value.
  const isTurned = isReal ? isNegative : degree % 2 === 1 && loneValue(factor).kind === 'negation';
  const [constant] = coefficientsOf(factor);
  const radical = E.root(loneValue(isTurned ? factor.sub(constant).sub(constant) : factor), degree);
  const units = numericRoots(unknownIn(factor, degree).sub(factor.constant(factor.field.one)), isReal);
  return units.map(({ value }) => ({
    value: isTurned ? E.negate(E.product(value, radical)) : E.product(value, radical),
  }));
}
