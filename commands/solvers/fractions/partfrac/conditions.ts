import { tidyMultinomial } from '../../../../src/algebra/factoring/multinomials.js';
import { quadraticDiscriminant } from '../../../../src/algebra/factoring/quadratic.js';
import type { Surd } from '../../../../src/algebra/fields/surd.js';
import * as S from '../../../../src/algebra/fields/surd.js';
import {
  asSquare,
  cleared,
  isSumOfSquares,
  type ParametricPolynomial,
} from '../../../../src/algebra/fractions/parametric.js';
import { overMonic, type PartialFraction } from '../../../../src/algebra/fractions/partial-fractions.js';
import type { Multinomial } from '../../../../src/algebra/multinomials/multinomial.js';
import { lettersIn } from '../../../../src/algebra/multinomials/multinomial-values.js';
import type { Polynomial } from '../../../../src/algebra/polynomials/polynomial.js';
import type { NumberField } from '../../../../src/notation/options.js';
import { plain } from '../../../../src/notation/plain.js';
import { type Tex, tex } from '../../../../src/notation/tex.js';
import { Refusal } from '../../../../src/refusal.js';
import { text } from '../../../../src/solution/blocks.js';
import type { Block } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { commaList } from '../../steps/equations.js';

type Letters = Multinomial<Surd>;

/** The values of the parameters for which a decomposition holds. */
export interface Conditions {
  readonly nonzero: readonly Letters[];
  /** Multiples of discriminants whose sign depends on the parameters. */
  readonly negative: readonly Letters[];
}

const distinct = (values: readonly Letters[]): Letters[] =>
  values.filter((value, k) => values.findIndex((other) => other.equals(value)) === k);

/** Whether it is a sum of squares with a term that cannot vanish: a² + 1, or a² + b² beside b ≠ 0. */
function isPositive(value: Letters, nonzero: readonly Letters[] = []): boolean {
  const isNonzero = (letter: string): boolean => nonzero.some((other) => other.equals(value.letter(letter)));
  return isSumOfSquares(value) && value.terms.some((term) => lettersIn(value.with([term])).every(isNonzero));
}

/** Nothing is divided by zero, and over R each quadratic has a negative discriminant. */
export function conditionsOf(
  polynomials: readonly Polynomial<unknown>[],
  fractions: readonly PartialFraction<unknown>[],
  over: NumberField,
): Conditions {
  const parts = fractions.map(overMonic).flatMap(({ numerator, factor }) => [numerator, factor]);
  const below = [...polynomials, ...parts].flatMap((f) => cleared(f as ParametricPolynomial).below);
  const discriminants = fractions
    .filter(({ factor }) => over === 'R' && factor.degree === 2)
    .map(({ factor }) => quadraticDiscriminant(factor as ParametricPolynomial).numerator);
  const roots = discriminants.flatMap((value) => asSquare(value)?.root ?? []);
  const signed = discriminants
    .filter((value) => !asSquare(value) && !isPositive(value.neg()))
    .map((value) => (S.sign(value.leading) < 0 ? tidyMultinomial(value).neg() : tidyMultinomial(value)));
  // Of x² − a and x² + a one splits further, whatever a is.
  if (signed.some((value) => signed.some((other) => other.equals(value.neg()))))
    throw new Refusal('domain', 'parametric-roots', { degree: 2 });
  const nonzero = [...below, ...roots].map(({ factor }) => factor);
  return {
    nonzero: distinct(nonzero.filter((value) => over === 'C' || !isPositive(value, nonzero))),
    negative: distinct(signed),
  };
}

/** a ≠ b for a − b. */
function unequalTex(value: Letters): Tex {
  const [first, second, third] = value.terms;
  const isPair = second !== undefined && third === undefined && !isSumOfSquares(value);
  return isPair ? tex`${value.with([first])} \ne ${value.with([second]).neg()}` : tex`${value} \ne 0`;
}

const negativeTex = (value: Letters): Tex => (S.sign(value.leading) < 0 ? tex`${value.neg()} > 0` : tex`${value} < 0`);

export function conditionBlocks({ nonzero, negative }: Conditions, t: Translator): Block[] {
  const unequal = commaList(nonzero.map(unequalTex));
  const signs = commaList(negative.map(negativeTex));
  const holds = nonzero.length > 0 ? t('partfrac-holds', { conditions: unequal }) : t('partfrac-holds-always');
  return [text(holds), ...(negative.length > 0 ? [text(t('partfrac-holds-signs', { conditions: signs }))] : [])];
}

export const conditionData = ({ nonzero, negative }: Conditions): Record<string, string[]> => ({
  nonzero: nonzero.map(plain),
  negative: negative.map(plain),
});
