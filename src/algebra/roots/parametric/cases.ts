import { verify } from '../../../refusal.js';
import * as E from '../../expressions/expression.js';
import { pseudoRemainder } from '../../multinomials/multinomial-gcd.js';
import type { Analysis } from './analysis.js';
import { type Condition, equalitiesOf, formAt, type Situation, vanishes } from './assumptions.js';
import {
  coefficientsOf,
  degreeOf,
  expressCollected,
  type Form,
  leadingOf,
  type Power,
  polesOf,
  unknownIn,
} from './forms.js';
import { pairOf, rootOfLine } from './quadratics.js';
import { loneValue, type Root, rootsOf } from './roots.js';
import type { Region } from './signs.js';

export interface Solved extends Power {
  readonly roots: readonly Root[];
}

export type Outcome =
  | { readonly kind: 'undefined' }
  /** Every value of the unknown that meets the conditions. */
  | { readonly kind: 'every'; readonly except: readonly Condition[] }
  | { readonly kind: 'roots'; readonly factors: readonly Solved[] };

/** One line of the answer. Any values of the parameters meet the conditions of exactly one case. */
export interface Case {
  readonly conditions: readonly Condition[];
  readonly outcome: Outcome;
  readonly situation: Situation;
}

/** That no divisor is zero, solved for the unknown where that takes no division by a parameter. */
export function domainOf(divisors: readonly Form[]): Condition[] {
  return polesOf(divisors).map((form) =>
    degreeOf(form) === 1 && leadingOf(form).isConstant
      ? { left: E.letter(form.letters[0]), relation: '≠', right: loneValue(form) }
      : { left: expressCollected(form), relation: '≠', right: E.ZERO },
  );
}

/** The cases that are left once the forks are set apart. */
export function generalCases(analysis: Analysis): Case[] {
  const { situation } = analysis;
  const assumed = equalitiesOf(situation);
  if (analysis.kind === 'undefined') return [{ conditions: assumed, outcome: { kind: 'undefined' }, situation }];
  const outcomeIn = ({ negative }: Region): Outcome => {
    if (analysis.kind === 'identity') return { kind: 'every', except: domainOf(situation.divisors) };
    const solved = analysis.factors.map((power) => ({
      ...power,
      roots: rootsOf(power.factor, situation.isReal, negative),
    }));
    return { kind: 'roots', factors: solved.filter(({ roots }) => roots.length > 0) };
  };
  // That a ≠ 0 is said before anything is divided by a.
  const divides = [...situation.values.values()].some(({ denominator }) => !denominator.isConstant);
  return analysis.regions.map((region) => ({
    conditions: divides
      ? [...region.holes, ...assumed, ...region.bounds]
      : [...assumed, ...region.bounds, ...region.holes],
    outcome: outcomeIn(region),
    situation,
  }));
}

/** The special cases first. */
export function casesOf(analysis: Analysis): Case[] {
  const branches = analysis.kind === 'undefined' ? [] : analysis.forks.flatMap((fork) => fork.branches);
  return [...branches.flatMap(casesOf), ...generalCases(analysis)];
}

/** The polynomial that the written roots of a factor satisfy, built from their formulas alone up to degree 2. */
function fromRoots(factor: Form): Form {
  if (degreeOf(factor) > 2) return factor;
  if (degreeOf(factor) === 1) {
    const { numerator, denominator } = rootOfLine(factor);
    return denominator.mul(unknownIn(factor)).sub(numerator);
  }
  const { centre, offset, radicand, denominator } = pairOf(factor);
  return denominator.mul(unknownIn(factor)).sub(centre).pow(2).sub(offset.pow(2).mul(radicand));
}

/** Puts the values of a case into the equation as it was given, which its roots must then satisfy as often as is said. */
export function verifyCase({ outcome, situation }: Case, equation: Form, divisors: readonly Form[]): void {
  const put = (form: Form): Form => formAt(form, situation.values).numerator;
  const isZero = (form: Form): boolean => coefficientsOf(form).every((c) => vanishes(c, situation));
  verify(
    divisors.map(put).some(isZero) === (outcome.kind === 'undefined'),
    'it is defined just where it is said to be',
  );
  if (outcome.kind === 'undefined') return;
  verify(isZero(put(equation)) === (outcome.kind === 'every'), 'it is an identity just where it is said to be');
  for (const { factor, multiplicity } of outcome.kind === 'roots' ? outcome.factors : []) {
    const remainder = pseudoRemainder(put(equation), fromRoots(factor).pow(multiplicity), equation.letters[0]);
    verify(isZero(remainder), 'the roots of a case satisfy the equation');
  }
}
