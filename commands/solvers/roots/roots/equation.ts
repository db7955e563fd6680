import { checkDivisionSize } from '../../../../src/algebra/cost/division-size.js';
import { polynomialLcm } from '../../../../src/algebra/division/gcd.js';
import { divideOutRoot } from '../../../../src/algebra/division/horner.js';
import * as E from '../../../../src/algebra/expressions/expression.js';
import { tidy } from '../../../../src/algebra/factoring/factorization.js';
import { squarefree } from '../../../../src/algebra/factoring/squarefree.js';
import { linearRoot, type Polynomial } from '../../../../src/algebra/polynomials/polynomial.js';
import { withoutRootsOf } from '../../../../src/algebra/roots/extraneous.js';
import type { Equation, Input } from '../../../../src/notation/input.js';
import type { NumberField } from '../../../../src/notation/options.js';
import { plain } from '../../../../src/notation/plain.js';
import { isSystem } from '../../../../src/notation/systems.js';
import { brief, type Tex, tex } from '../../../../src/notation/tex.js';
import { Refusal } from '../../../../src/refusal.js';
import { formula, step, text } from '../../../../src/solution/blocks.js';
import { shortened } from '../../../../src/solution/prose.js';
import type { Block, Step } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { moduloNote } from '../../steps/modulo.js';
import { type ParametricProblem, readParametric } from './parametric.js';
import { takeRemarks } from './remarks.js';

const MAX_ECHO = 60;

/** An equation with the unknown in a denominator. */
interface Fractions extends Equation {
  readonly denominator: Polynomial<unknown>;
  readonly divisors: readonly Polynomial<unknown>[];
}

export interface Problem {
  /** The left side less the right, or its numerator. */
  readonly f: Polynomial<unknown>;
  readonly fractions?: Fractions;
  readonly over: NumberField | 'Z';
  /** Roots that are said to be known; a multiple one is repeated. */
  readonly given?: readonly unknown[];
}

export function readProblem(typed: Input): Problem | ParametricProblem {
  if (isSystem(typed)) throw new Refusal('syntax', 'roots-system');
  const { input, given, unknown, label } = takeRemarks(typed);
  const [equation] = input.equations({ min: 1, max: 1 });
  const { left, right } = label && E.isZero(equation.right) ? { left: label, right: equation.left } : equation;
  if (input.options.modulus === undefined && E.lettersOf(left, right).length > 1) {
    if (given.length > 0) throw new Refusal('domain', 'given-with-parameter');
    return readParametric(input, { left, right }, unknown);
  }
  const domain = input.domain([left, right, ...given]);
  const divisors: Polynomial<unknown>[] = [];
  const { numerator: f, denominator } = domain.ratio(E.difference(left, right), divisors);
  if (f.isZero)
    throw new Refusal('domain', input.options.modulus ? 'identity-mod' : 'identity', {
      modulus: String(input.options.modulus),
    });
  const over = input.options.ground?.name === 'Z' ? 'Z' : (input.options.over ?? 'C');
  return {
    f,
    over,
    ...(divisors.length > 0 && { fractions: { left, right, denominator, divisors } }),
    ...(given.length > 0 && { given: given.map((root) => domain.constant(root)) }),
  };
}

/** Refuses a given number that is no root, or not as often a root as it is said to be. */
export function checkGiven({ f, fractions, given = [] }: Problem): void {
  const { field } = f;
  for (const point of given) {
    const root = plain(field.express(point));
    if (fractions?.divisors.some((divisor) => field.isZero(divisor.evaluate(point))))
      throw new Refusal('domain', 'given-root-excluded', { root });
    checkDivisionSize(f, f.linear(point));
    const { rows, multiplicity } = divideOutRoot(f, point);
    if (multiplicity === 0) {
      const value = field.div(rows[0].value, fractions?.denominator.evaluate(point) ?? field.one);
      throw new Refusal('domain', 'given-not-root', { root, value: shortened(plain(field.express(value)), MAX_ECHO) });
    }
    const claimed = given.filter((other) => field.equals(other, point)).length;
    if (multiplicity < claimed) throw new Refusal('domain', 'given-multiplicity', { root, multiplicity, claimed });
  }
}

export function problemBlocks({ f, fractions, over, given = [] }: Problem, t: Translator): Block[] {
  const equation = formula(fractions ? tex`${fractions.left} = ${fractions.right}` : tex`${f} = 0`);
  const roots = given.flatMap((value, k) => {
    const isSame = (other: unknown): boolean => f.field.equals(other, value);
    const [root, multiplicity] = [
      tex`${E.letter(f.variable)} = ${f.field.express(value)}`,
      given.filter(isSame).length,
    ];
    return given.findIndex(isSame) < k
      ? []
      : [multiplicity > 1 ? t('roots-multiple', { root, multiplicity }) : `$${root}$`];
  });
  const known = roots.length > 0 ? [text(t('roots-given', { roots: roots.join(', '), count: roots.length }))] : [];
  return [
    equation,
    ...known,
    ...(f.field.characteristic === 0n ? [text(t('roots-over', { over }))] : moduloNote(f.field, t)),
  ];
}

/** g = 0 or g ≠ 0, solved for the unknown where g is linear. */
function condition(g: Polynomial<unknown>, relation: Tex): Tex {
  if (g.degree > 1) return `${brief(tidy(g))} ${relation} 0`;
  return tex`${E.letter(g.variable)} ${relation} ${g.field.express(linearRoot(g))}`;
}

/** One condition for each group of roots of the polynomials, with no root named twice. */
function conditions(polynomials: readonly Polynomial<unknown>[], relation: Tex): Tex {
  const named: Polynomial<unknown>[] = [];
  for (const g of polynomials.toSorted((a, b) => a.degree - b.degree)) {
    const fresh = named.reduce((rest, known) => withoutRootsOf(rest, known).rest, g);
    named.push(...squarefree(fresh).factors.map(({ factor }) => factor));
  }
  return named.map((g) => condition(g, relation)).join(', \\quad ');
}

/** The polynomial whose roots are the solutions, and the steps that lead to it. */
export function clearFractions({ f, fractions }: Problem, t: Translator): { f: Polynomial<unknown>; steps: Step[] } {
  if (fractions === undefined) return { f, steps: [] };
  const { denominator, divisors } = fractions;
  const { rest, common } = withoutRootsOf(f, divisors.reduce(polynomialLcm));
  const steps = [
    step(t('roots-denominators'), conditions(divisors, '\\ne')),
    step(t('roots-common-denominator'), tex`\frac{${brief(f)}}{${brief(denominator)}} = 0`, `${brief(f)} = 0`),
  ];
  if (common.degree === 0) return { f, steps };
  const where = conditions([common], '=');
  const dropped =
    rest.degree > 0
      ? step(t('roots-extraneous', { where }), `${brief(rest)} = 0`)
      : step(t('roots-all-extraneous', { where }));
  return { f: rest, steps: [...steps, dropped] };
}
