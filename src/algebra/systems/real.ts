import { constantOf, multinomialFactors } from '../factoring/multinomials.js';
import { quadraticDiscriminant } from '../factoring/quadratic.js';
import * as S from '../fields/surd.js';
import { lettersIn, toPolynomial, totalDegree } from '../multinomials/multinomial-values.js';
import type { Relation } from './component.js';
import type { Form } from './system.js';

/** What only real solutions allow. All forms here are over the surds. */

export const isRealForm = ({ terms }: Form): boolean =>
  terms.every(({ coefficient }) => S.isReal(coefficient as S.Surd));

/** The real and the imaginary part of a form whose letters are real. */
export const partsOfForm = (form: Form): Form[] =>
  [S.realPart, S.imaginaryPart].map((part) =>
    form.with(form.terms.map((term) => ({ ...term, coefficient: part(term.coefficient as S.Surd) }))),
  );

/** For a tidy form: whether it is a quadratic in one letter that has no real roots. */
function isPositive(form: Form): boolean {
  const [letter, other] = lettersIn(form);
  if (other !== undefined || totalDegree(form) !== 2) return false;
  return S.sign(quadraticDiscriminant(toPolynomial(form, letter)) as S.Surd) < 0;
}

/** For a quadratic relation whose discriminant is plainly never positive: what must vanish for a root to be real. */
export function realRootCondition({ form, letter }: Relation): { discriminant: Form; zero: Form } | undefined {
  if (form.degreeIn(letter) !== 2) return undefined;
  const [c, b, a] = form.coefficientsIn(letter);
  const discriminant = b.mul(b).sub(a.add(a).mul(c.add(c)));
  const powers = multinomialFactors(discriminant);
  const vanishing = powers.filter(({ factor }) => !isPositive(factor));
  if (S.sign(constantOf(discriminant, powers) as S.Surd) > 0 || vanishing.some(({ multiplicity }) => multiplicity % 2))
    return undefined;
  return { discriminant, zero: vanishing.reduce((all, { factor }) => all.mul(factor), form.constant(form.field.one)) };
}
