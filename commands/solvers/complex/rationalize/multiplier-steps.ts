import { euclidChain } from '../../../../src/algebra/division/euclid.js';
import { bezout } from '../../../../src/algebra/division/gcd.js';
import * as E from '../../../../src/algebra/expressions/expression.js';
import type { Field } from '../../../../src/algebra/fields/field.js';
import { withoutFractions } from '../../../../src/algebra/polynomials/denominators.js';
import type { Polynomial } from '../../../../src/algebra/polynomials/polynomial.js';
import { solveLinearSystem } from '../../../../src/algebra/systems/linear-system.js';
import { brief, tex, toTex } from '../../../../src/notation/tex.js';
import { verify } from '../../../../src/refusal.js';
import { step } from '../../../../src/solution/blocks.js';
import type { Step } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { linearEquation, listed, system, valuesOfUnknowns } from '../../steps/equations.js';
import { briefFactor, chainLines } from '../../steps/euclid.js';

/** The largest system of equations that is written out. */
export const MAX_UNKNOWNS = 8;

/** The denominator times the multiplier is the constant. */
export interface Multiplier<M, T> {
  readonly steps: Step[];
  readonly multiplier: M;
  readonly constant: T;
}

/** For f(α), where α is a root of φ and the two are coprime: from uφ + vf = c. */
export function multiplierByEuclid<T>(
  denominator: Polynomial<T>,
  equation: Polynomial<T>,
  t: Translator,
): Multiplier<Polynomial<T>, T> {
  const [f, phi] = [denominator.inVariable('x'), equation.inVariable('x')];
  const alpha = E.letter(denominator.variable);
  const chain = euclidChain(phi, f);
  const inverse = chain ? chain.last.v.scale(f.field.div(f.field.one, chain.last.value.leading)) : bezout(f, phi).u;
  const { whole: v, denominator: constant } = withoutFractions(inverse);
  const u = f.with([constant]).sub(v.mul(f)).divideExactly(phi);
  const c = f.field.express(constant);
  const names = listed([tex`\varphi(x) = ${brief(phi)}`, tex`f(x) = ${brief(f)}`]);
  return {
    steps: [
      step(
        t(chain ? 'rationalize-euclid' : 'rationalize-euclid-long', { alpha: toTex(alpha) }),
        names,
        ...(chain ? chainLines(chain) : []),
      ),
      step(t('rationalize-bezout'), tex`${c} = ${briefFactor(u)}\,\varphi(x) + ${briefFactor(v)}\,f(x)`),
      step(
        t('rationalize-substitute', { alpha: toTex(alpha) }),
        tex`${briefFactor(v.inVariable(denominator.variable))} \cdot f(${alpha}) = ${c}`,
      ),
    ],
    multiplier: v.inVariable(denominator.variable),
    constant,
  };
}

/** The inverse of a denominator as a combination of a basis. Column k holds the denominator times element k. */
export function inverseByCoefficients<T>(
  field: Field<T>,
  denominator: E.Expr,
  basis: readonly E.Expr[],
  columns: readonly (readonly T[])[],
  t: Translator,
): { steps: Step[]; coefficients: T[] } {
  const unknowns = basis.map((_, k) => E.letter('ABCDEFGH'[k]));
  const rows = basis.map((_, row) => [...columns.map((column) => column[row]), row === 0 ? field.one : field.zero]);
  const { solution } = solveLinearSystem(field, rows);
  verify(solution !== undefined, 'a denominator that is not zero has an inverse');
  const sought = E.sum(...basis.map((element, k) => E.product(unknowns[k], element)));
  return {
    steps: [
      step(t('rationalize-seek'), tex`${E.product(denominator, sought)} = 1`),
      step(
        t('rationalize-compare', { basis: basis.map(toTex).join(',\\ ') }),
        ...system(rows.map((row) => linearEquation(field, row, unknowns))),
      ),
      step(t('rationalize-solve'), valuesOfUnknowns(field, unknowns, solution)),
    ],
    coefficients: solution,
  };
}
