import * as E from '../../../../src/algebra/expressions/expression.js';
import { equateCoefficients, substituteValues } from '../../../../src/algebra/fractions/undetermined-numerators.js';
import { type Tex, tex, toTex } from '../../../../src/notation/tex.js';
import { step } from '../../../../src/solution/blocks.js';
import type { Step } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { linearEquation, system, valuesOfUnknowns } from '../../steps/equations.js';
import type { GeneralForm } from '../general-form.js';

/** Elimination is shown for systems of these sizes: a smaller one is solved at sight, a larger one fills a page. */
const ELIMINATION_SIZES = { min: 3, max: 6 };

export interface Found<T> {
  readonly values: readonly T[];
  readonly steps: Step[];
}

export function byCoefficients<T>({ fraction, slots, unknowns }: GeneralForm<T>, t: Translator): Found<T> {
  const { field, variable, degree } = fraction.denominator;
  const { equations, echelon, values } = equateCoefficients(fraction, slots);
  const x = E.letter(variable);
  const written = (row: readonly T[]): Tex => linearEquation(field, row, unknowns);
  const labelled = equations.map((row, k) => tex`${x}^{${degree - 1 - k}}:\quad ${written(row)}`);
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

export function byValues<T>({ fraction, slots, unknowns }: GeneralForm<T>, t: Translator): Found<T> {
  const { field, variable } = fraction.denominator;
  const { atRoots, elsewhere, values } = substituteValues(fraction, slots);
  const written = (row: readonly T[]): Tex => linearEquation(field, row, unknowns);
  const line = (point: T, ...claims: Tex[]): Tex =>
    tex`${E.letter(variable)} = ${field.express(point)}:\quad ${[...new Set(claims)].join(' \\;\\Rightarrow\\; ')}`;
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
