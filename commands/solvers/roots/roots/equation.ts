import { polynomialLcm } from '../../../../src/algebra/division/gcd.js';
import * as E from '../../../../src/algebra/expressions/expression.js';
import { tidy } from '../../../../src/algebra/factoring/factorization.js';
import { squarefree } from '../../../../src/algebra/factoring/squarefree.js';
import { linearRoot, type Polynomial } from '../../../../src/algebra/polynomials/polynomial.js';
import { withoutRootsOf } from '../../../../src/algebra/roots/extraneous.js';
import type { Equation, Input } from '../../../../src/notation/input.js';
import type { NumberField } from '../../../../src/notation/options.js';
import { brief, type Tex, tex } from '../../../../src/notation/tex.js';
import { Refusal } from '../../../../src/refusal.js';
import { formula, step, text } from '../../../../src/solution/blocks.js';
import type { Block, Step } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { moduloNote } from '../../steps/modulo.js';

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
}

export function readProblem(input: Input): Problem {
  const [{ left, right }] = input.equations({ min: 1, max: 1 });
  const domain = input.domain([left, right]);
  const divisors: Polynomial<unknown>[] = [];
  const { numerator: f, denominator } = domain.ratio(E.difference(left, right), divisors);
  if (f.isZero)
    throw new Refusal('domain', input.options.modulus ? 'identity-mod' : 'identity', {
      modulus: String(input.options.modulus),
    });
  const over = input.options.ground?.name === 'Z' ? 'Z' : (input.options.over ?? 'C');
  return divisors.length > 0 ? { f, over, fractions: { left, right, denominator, divisors } } : { f, over };
}

export function problemBlocks({ f, fractions, over }: Problem, t: Translator): Block[] {
  const equation = formula(fractions ? tex`${fractions.left} = ${fractions.right}` : tex`${f} = 0`);
  return [equation, ...(f.field.characteristic === 0n ? [text(t('roots-over', { over }))] : moduloNote(f.field, t))];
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
