import * as E from '../../src/algebra/expression.js';
import { expressFactorization, type Factorization } from '../../src/algebra/factoring/factorization.js';
import type { Ratio } from '../../src/algebra/ratio.js';
import {
  equateCoefficients,
  generalForm,
  type Slot,
  substituteValues,
} from '../../src/algebra/undetermined-numerators.js';
import { type Tex, tex, toTex } from '../../src/notation/tex.js';
import { step } from '../../src/solution/blocks.js';
import type { Step } from '../../src/solution/solution.js';
import type { Translator } from '../../src/solution/solver.js';
import { linearEquation, sumOfParts, system, valuesOfUnknowns } from './equations.js';

const LETTERS = [...'ABCDEFGHKLMN'];
/** Elimination is shown for systems of these sizes: a smaller one is solved at sight, a larger one fills a page. */
const ELIMINATION_SIZES = { min: 3, max: 6 };

/** A proper fraction with its denominator factored and letters for the unknown numerators. */
export class Form<T> {
  readonly slots: readonly Slot<T>[];
  readonly unknowns: readonly E.Expr[];

  constructor(
    readonly fraction: Ratio<T>,
    readonly factorization: Factorization<T>,
  ) {
    const { degree, variable } = fraction.denominator;
    const letters = LETTERS.filter((letter) => letter !== variable);
    this.slots = generalForm(factorization.factors);
    this.unknowns = Array.from({ length: degree }, (_, k) =>
      E.letter(degree <= letters.length ? letters[k] : `A${k + 1}`),
    );
  }

  /** The fraction over its factored denominator. */
  get factored(): E.Expr {
    const { numerator, denominator } = this.fraction;
    return E.quotient(numerator.express(), expressFactorization(this.factorization, denominator));
  }

  /** A/(x − 1) + (Bx + C)/(x² + 1). */
  get general(): E.Expr {
    return E.sum(
      ...this.slots.map((slot) => E.quotient(this.numeratorOf(slot), E.power(slot.factor.express(), slot.power))),
    );
  }

  /** The equality of numerators over the common denominator. */
  get identity(): Tex {
    const { constant, factors } = this.factorization;
    const { numerator } = this.fraction;
    const summands = this.slots.map((slot) => {
      const rest = factors.map(({ factor, multiplicity }) =>
        E.power(factor.express(), multiplicity - (factor === slot.factor ? slot.power : 0)),
      );
      return E.product(numerator.field.express(constant), this.numeratorOf(slot), ...rest);
    });
    return tex`${numerator} = ${sumOfParts(summands)}`;
  }

  private numeratorOf({ factor: { degree, variable }, first }: Slot<T>): E.Expr {
    const own = this.unknowns.slice(first, first + degree);
    return E.sum(...own.map((unknown, k) => E.product(unknown, E.power(E.letter(variable), degree - 1 - k))));
  }
}

export interface Found<T> {
  readonly values: readonly T[];
  readonly steps: Step[];
}

export function byCoefficients<T>({ fraction, slots, unknowns }: Form<T>, t: Translator): Found<T> {
  const { field, variable, degree } = fraction.denominator;
  const { equations, echelon, values } = equateCoefficients(fraction, slots);
  const x = E.letter(variable);
  const written = (row: readonly T[]): Tex => linearEquation(field, row, unknowns);
  const labelled = equations.map((row, k) => tex`${x}^{${degree - 1 - k}}{:}\quad ${written(row)}`);
  const showsElimination =
    degree >= ELIMINATION_SIZES.min &&
    degree <= ELIMINATION_SIZES.max &&
    echelon.some((row, k) => row !== equations[k]) &&
    echelon.flat().every((entry) => field.characteristic > 0n || field.toRational(entry));
  const solution = valuesOfUnknowns(field, unknowns, values);
  const steps = [
    step(t('partfrac-equate', { variable: toTex(x) }), ...system(labelled)),
    showsElimination
      ? step(t('partfrac-eliminate'), ...system(echelon.map(written)), solution)
      : step(t('partfrac-solve'), solution),
  ];
  return { values, steps };
}

export function byValues<T>({ fraction, slots, unknowns }: Form<T>, t: Translator): Found<T> {
  const { field, variable } = fraction.denominator;
  const { atRoots, elsewhere, values } = substituteValues(fraction, slots);
  const written = (row: readonly T[]): Tex => linearEquation(field, row, unknowns);
  const line = (point: T, ...claims: Tex[]): Tex =>
    tex`${E.letter(variable)} = ${field.express(point)}{:}\quad ${[...new Set(claims)].join(' \\;\\Rightarrow\\; ')}`;
  const valuesAt = (indices: number[]): Tex =>
    valuesOfUnknowns(
      field,
      indices.map((k) => unknowns[k]),
      indices.map((k) => values[k]),
    );
  const remaining = [...unknowns.keys()].filter((k) => atRoots.every(({ unknown }) => unknown !== k));
  const rootLines = atRoots.map(({ point, equation, unknown }) => line(point, written(equation), valuesAt([unknown])));
  const otherLines = elsewhere.map(({ point, equation, reduced }) => line(point, written(equation), written(reduced)));
  const others = t(atRoots.length > 0 ? 'partfrac-more-values' : 'partfrac-any-values', { count: elsewhere.length });
  const steps = [
    ...(atRoots.length > 0 ? [step(t('partfrac-roots', { count: atRoots.length }), ...rootLines)] : []),
    ...(elsewhere.length > 0 ? [step(others, ...otherLines), step(t('partfrac-solve'), valuesAt(remaining))] : []),
  ];
  return { values, steps };
}
