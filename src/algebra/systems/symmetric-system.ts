import { factorize } from '../factoring/factorize.js';
import { quadraticDiscriminant, quadraticRoots } from '../factoring/quadratic.js';
import { ParameterField } from '../fields/parameters.js';
import * as S from '../fields/surd.js';
import type { SurdField } from '../fields/surd-field.js';
import { Polynomial } from '../polynomials/polynomial.js';
import { asymmetryOf, reduceSymmetric } from '../vieta/symmetric.js';
import type { Component } from './component.js';
import { solveSystem } from './elimination.js';
import type { Move } from './moves.js';
import type { Form, System } from './system.js';

/** One solution for the elementary symmetric polynomials, and the equation that Vieta's formulas make of it. */
export interface VietaCase {
  readonly elementary: readonly S.Surd[];
  readonly polynomial: Polynomial<S.Surd>;
  /** Each as often as it is a root. */
  readonly roots: readonly S.Surd[];
}

export interface SymmetricSolution {
  /** The equations in the new letters. */
  readonly equations: readonly Form[];
  readonly moves: readonly Move[];
  readonly cases: readonly VietaCase[];
  /** Restrictions are not yet heeded. */
  readonly components: readonly Component[];
}

/** Each case may add radicals to the problem's tower. */
const MAX_CASES = 4;

function vietaCase(field: SurdField, elementary: readonly S.Surd[], variable: string): VietaCase | undefined {
  const signed = elementary.map((value, k) => (k % 2 === 0 ? S.neg(value) : value));
  const polynomial = new Polynomial(field, [field.one, ...signed].reverse(), variable);
  const { factors } = factorize<S.Surd>(polynomial, S.radicalsOf(elementary));
  if (factors.some(({ factor }) => factor.degree > 2)) return undefined;
  const roots = factors.flatMap(({ factor, multiplicity }) => {
    const own =
      factor.degree === 1
        ? [S.neg(factor.monic().coefficient(0))]
        : quadraticRoots(factor, field.sqrt(quadraticDiscriminant(factor)));
    return new Array<S.Surd[]>(multiplicity).fill(own).flat();
  });
  return { elementary, polynomial, roots };
}

/** Every order of some numbers, each once. */
function arrangements(values: readonly S.Surd[]): S.Surd[][] {
  if (values.length === 0) return [[]];
  return values.flatMap((value, k) =>
    values.findIndex((other) => S.equals(other, value)) < k
      ? []
      : arrangements(values.toSpliced(k, 1)).map((rest) => [value, ...rest]),
  );
}

/**
 * Solves a system of symmetric equations for the elementary polynomials, named `sigmas`, and then by Vieta's formulas
 * in `variable`. Undefined unless that comes to a few solutions in square roots.
 */
export function solveSymmetric(
  system: System,
  sigmas: readonly string[],
  variable: string,
): SymmetricSolution | undefined {
  const { field, isReal } = system;
  if (system.equations.some((form) => asymmetryOf(form))) return undefined;
  const equations = system.equations.map((form) => reduceSymmetric(form, sigmas).result);
  const inSigmas = solveSystem({
    ...system,
    field: new ParameterField(field.base, sigmas),
    equations,
    restrictions: [],
  });
  if (inSigmas.components.length > MAX_CASES) return undefined;
  const cases: VietaCase[] = [];
  for (const { values, root } of inSigmas.components) {
    if (root || values.size < sigmas.length) return undefined;
    const elementary = sigmas.map((name) => values.get(name)?.numerator.leading as S.Surd);
    const one = vietaCase(field.base as SurdField, elementary, variable);
    if (one === undefined) return undefined;
    cases.push(one);
  }
  const components = cases
    .filter(({ roots }) => !isReal || roots.every(S.isReal))
    .flatMap(({ roots }) => arrangements(roots))
    .map((point) => ({
      field,
      values: new Map(field.letters.map((letter, k) => [letter, field.constant(point[k])])),
      restrictions: [],
    }));
  return { equations, moves: inSigmas.moves, cases, components };
}
