import * as E from '../../../../src/algebra/expressions/expression.js';
import type { HandFactoring } from '../../../../src/algebra/factoring/by-hand.js';
import { needsDecimals } from '../../../../src/algebra/factoring/decimal-factors.js';
import { factorizationOf, type Power } from '../../../../src/algebra/factoring/factorization.js';
import { radicalsOf, type Surd } from '../../../../src/algebra/fields/surd.js';
import { decimalFractions } from '../../../../src/algebra/fractions/decimal-fractions.js';
import {
  numeratorsOver,
  type PartialFraction,
  partialFractions,
} from '../../../../src/algebra/fractions/partial-fractions.js';
import type { Ratio } from '../../../../src/algebra/fractions/ratio.js';
import { coefficientsOf, filledIn } from '../../../../src/algebra/fractions/undetermined-numerators.js';
import { DIGITS, expressDecimals, toDecimals } from '../../../../src/algebra/numeric/decimals.js';
import { isOverSurds } from '../../../../src/algebra/polynomials/coefficients.js';
import { brief, tex, toTex } from '../../../../src/notation/tex.js';
import { verify } from '../../../../src/refusal.js';
import { formula, step, text } from '../../../../src/solution/blocks.js';
import type { Block, Step } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { chain, equality, sumOfParts, valuesOfUnknowns } from '../../steps/equations.js';
import { methodsFrom } from '../../steps/methods.js';
import { GeneralForm } from '../general-form.js';
import { byCoefficients, byValues } from './methods.js';

const METHODS = { coefficients: byCoefficients, values: byValues };
type Method = keyof typeof METHODS;

/** A proper fraction as partial fractions, zero ones included. */
export interface Split {
  readonly fractions: readonly PartialFraction<unknown>[];
  readonly steps: Step[];
  readonly verification: Block[];
  readonly methods?: readonly Method[];
  readonly isApproximate?: boolean;
}

const MAX_UNKNOWNS_SOLVED = 8;
const MAX_UNKNOWNS_NAMED = 12;
/** A longer check, in characters of TeX, is described and not written out. */
const MAX_CHECK_LENGTH = 420;
/** Factors that take more TeX than this together get names. */
const MAX_FACTORS_LENGTH = 90;

/** The methods whose equations can be read, the quicker by hand first. */
function suitableMethods<T>({ fraction: { denominator }, factorization: { factors } }: GeneralForm<T>): Method[] {
  const { degree, field } = denominator;
  const radicals = radicalsOf(factors.flatMap(({ factor }) => (isOverSurds(factor) ? factor.coefficients : []))).length;
  if (degree > MAX_UNKNOWNS_SOLVED || radicals > (degree > 4 ? 1 : 2)) return [];
  if (field.characteristic > 0n && field.characteristic < degree) return ['coefficients'];
  const hasMostlyRoots = 2 * factors.filter(({ factor }) => factor.degree === 1).length > degree;
  return hasMostlyRoots ? ['values', 'coefficients'] : ['coefficients', 'values'];
}

const formSteps = <T>(form: GeneralForm<T>, t: Translator): Step[] => [
  step(t('partfrac-form'), tex`${form.factored} = ${form.general}`),
  step(t('partfrac-numerators'), form.identity),
];

function addedBack<T>(
  { numerator, denominator }: Ratio<T>,
  fractions: readonly PartialFraction<T>[],
  t: Translator,
): Block[] {
  const numerators = numeratorsOver(denominator, fractions);
  verify(numerators.reduce((a, b) => a.add(b)).equals(numerator), 'the partial fractions add up to the fraction');
  const parts = numerators.length <= MAX_UNKNOWNS_SOLVED ? toTex(sumOfParts(numerators.map((f) => f.express()))) : '';
  return parts !== '' && parts.length <= MAX_CHECK_LENGTH
    ? [text(t('partfrac-check', { denominator: toTex(denominator) })), formula(chain(parts, toTex(numerator)))]
    : [text(t('partfrac-checked', { denominator: brief(denominator), numerator: brief(numerator) }))];
}

export function splitExactly<T>(form: GeneralForm<T>, asked: string | undefined, t: Translator): Split {
  const { fraction, slots, unknowns } = form;
  const methods = methodsFrom(asked, slots.length > 1 ? suitableMethods(form) : []);
  const method = methods.at(0);
  if (method) {
    const { values, steps } = METHODS[method](form, t);
    const fractions = filledIn(slots, values);
    const note = asked && asked !== method ? [step(t('partfrac-few-residues'))] : [];
    return {
      fractions,
      steps: [...formSteps(form, t), ...note, ...steps],
      verification: addedBack(fraction, fractions, t),
      methods,
    };
  }
  const fractions = partialFractions(fraction, form.factorization.factors);
  const verification = addedBack(fraction, fractions, t);
  if (slots.length === 1) return { fractions, steps: [step(t('partfrac-already'))], verification };
  const isLong = toTex(form.factored).length > MAX_FACTORS_LENGTH;
  const named = new GeneralForm(fraction, form.factorization, isLong);
  const search = t('partfrac-by-remainders', { count: unknowns.length });
  const steps =
    unknowns.length > MAX_UNKNOWNS_NAMED
      ? [step(search)]
      : [
          step(t('partfrac-form'), tex`${named.factored} = ${named.general}`, ...(isLong ? named.names : [])),
          step(search, valuesOfUnknowns(fraction.numerator.field, unknowns, coefficientsOf(fractions))),
        ];
  return { fractions, steps, verification };
}

function splitInDecimals(
  fraction: Ratio<Surd>,
  factors: readonly Power<Surd>[],
  over: 'R' | 'C',
  t: Translator,
): Split {
  const { denominator } = fraction;
  const unsplit = factors.filter(({ factor }) => needsDecimals(factor, over));
  const others = factors.filter((power) => !unsplit.includes(power));
  const exact = partialFractions(fraction, others);
  const { check, ...decimal } = decimalFractions(fraction, unsplit, exact, over);
  const fractions: PartialFraction<unknown>[] = [...exact, ...decimal.fractions];
  const { constant } = factorizationOf(denominator, others);
  const form = new GeneralForm<unknown>(fraction, { constant, factors: [...others, ...decimal.factors] }, true);
  const values = fractions.flatMap((term) => coefficientsOf([term]).map((c) => term.factor.field.express(c)));
  const valueLines = form.unknowns.map((unknown, k) => equality(unknown, values[k]));
  const roots = t('partfrac-decimals', {
    polynomials: unsplit.map(({ factor }) => brief(factor)).join(',\\ '),
    digits: DIGITS,
  });
  const steps =
    denominator.degree > MAX_UNKNOWNS_NAMED
      ? [step(roots), step(t('partfrac-by-remainders', { count: denominator.degree }))]
      : [step(roots, ...form.names), ...formSteps(form, t), step(t('partfrac-at-roots'), ...valueLines)];
  const at = tex`${E.letter(denominator.variable)} = ${check.point}`;
  const total = expressDecimals(toDecimals(check.total));
  const verification = [text(t('partfrac-check-point', { at, exact: toTex(check.exact), total: toTex(total) }))];
  return { fractions, steps, verification, isApproximate: true };
}

/** Splits a proper fraction in lowest terms whose denominator has been factored. */
export function splitProper(
  fraction: Ratio<unknown>,
  { ground, constant, factors }: HandFactoring<unknown>,
  method: string | undefined,
  t: Translator,
): Split {
  return typeof ground === 'string' && factors.some(({ factor }) => needsDecimals(factor, ground))
    ? splitInDecimals(fraction as Ratio<Surd>, factors as Power<Surd>[], ground, t)
    : splitExactly(new GeneralForm(fraction, { constant, factors }), method, t);
}
