import * as E from '../../../../src/algebra/expressions/expression.js';
import { mod } from '../../../../src/algebra/integers/integers.js';
import { residuesModulo, solveLinearCongruence, valueModulo } from '../../../../src/algebra/modular/congruence.js';
import { LIMITS } from '../../../../src/limits.js';
import { brief, type Tex, tex, toTex } from '../../../../src/notation/tex.js';
import { Refusal, verify } from '../../../../src/refusal.js';
import { formula, step, table, text } from '../../../../src/solution/blocks.js';
import type { Block, Cell, Step } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { indicesBelow } from '../../steps/equations.js';
import { applied } from '../../steps/euclid.js';
import { inverseSteps } from '../inverse-step.js';
import { briefNumber, congruent, progression } from '../writing.js';
import {
  type Coefficients,
  type Congruence,
  difference,
  expressed,
  holdsAt,
  linear,
  statement,
  substituted,
} from './problem.js';

export interface Solved {
  readonly steps: readonly Step[];
  readonly solutions: readonly bigint[];
  /** The solutions as one class, where they are one. */
  readonly general?: Tex;
}

const MAX_CHECKS_SHOWN = 5;
const MAX_CHECKED_MODULUS = 12n;
const MAX_TABLE_MODULUS = 32n;
/** Residues times degree that may be tried one by one. */
export const MAX_TRIAL_WORK = 20n * BigInt(LIMITS.residues);

function solveLinear(problem: Congruence, [constant = 0n, a = 0n]: Coefficients, t: Translator): Solved {
  const { modulus: m } = problem;
  const x = toTex(E.letter(problem.variable));
  const b = mod(-constant, m);
  const { divisor, reduced } = solveLinearCongruence(a, b, m);
  if (reduced && divisor > LIMITS.residues) throw new Refusal('limit', 'solutions', { limit: LIMITS.residues });

  const steps =
    linear(a, x, b, m) === statement(problem) ? [] : [step(t('congruence-tidy'), briefNumber(linear(a, x, b, m)))];
  const values = {
    gcd: briefNumber(`${applied('gcd', [`${a}`, `${m}`], t)} = ${divisor}`),
    b: briefNumber(b),
    d: briefNumber(divisor),
  };
  if (reduced === undefined)
    return {
      steps: [...steps, step(t(a === 0n ? 'congruence-never' : 'congruence-indivisible', values))],
      solutions: [],
    };
  const { inverse, solution, modulus } = reduced;
  const solutions = residuesModulo(divisor).map((k) => solution + k * modulus);
  const general = congruent([x, solution], modulus);
  if (a === 0n) return { steps: [...steps, step(t('congruence-always'))], solutions, general };

  if (divisor === 1n) steps.push(step(t('congruence-coprime', values)));
  else steps.push(step(t('congruence-divide', values), briefNumber(linear(reduced.a, x, reduced.b, modulus))));
  if (reduced.a !== 1n) {
    const product = congruent([x, tex`${inverse} \cdot ${reduced.b}`, solution], modulus);
    steps.push(...inverseSteps(reduced.a, inverse, modulus, t), step(t('congruence-multiply'), briefNumber(product)));
  }
  if (divisor > 1n) {
    const k = x === 'k' ? 'n' : 'k';
    const family = tex`${x} = ${progression(solution, modulus, E.letter(k))}, \quad ${k} = ${indicesBelow(Number(divisor))}`;
    steps.push(step(t('congruence-lift', { m: briefNumber(m) }), briefNumber(family)));
  }
  return { steps, solutions, general };
}

export function solveByTrial({ variable, modulus }: Congruence, f: Coefficients, t: Translator): Solved {
  if (modulus > LIMITS.residues || modulus * BigInt(f.length) > MAX_TRIAL_WORK)
    throw new Refusal('limit', 'congruence-trials');
  const x = toTex(E.letter(variable));
  const residues = residuesModulo(modulus);
  const values = residues.map((residue) => valueModulo(f, residue, modulus));
  const rows = (): Cell[][] => [
    [x, ...residues.map(String)],
    [`f(${x})`, ...values.map((value): Cell => ({ tex: `${value}`, tone: value === 0n ? 'accent' : 'normal' }))],
  ];
  const trial =
    modulus > MAX_TABLE_MODULUS
      ? step(t('congruence-try-many', { m: `${modulus}` }))
      : step(t('congruence-try'), table(rows(), { headerRows: 1, headerColumns: 1 }));
  return {
    steps: [
      step(t('congruence-one-side'), tex`f(${x}) = ${brief(expressed(f, variable))} \equiv 0 \pmod{${modulus}}`),
      trial,
    ],
    solutions: residues.filter((_, k) => values[k] === 0n),
  };
}

/** Puts every solution into the sides as they were given. */
export function substitutionCheck(problem: Congruence, solutions: readonly bigint[], t: Translator): Block[] {
  const { left, right, variable, modulus } = problem;
  const holds = (x: bigint): boolean => holdsAt(problem, x);
  const size = BigInt(left.length + right.length);
  if (size * BigInt(solutions.length) > 2n * MAX_TRIAL_WORK) throw new Refusal('limit', 'effort');
  verify(solutions.every(holds), 'each solution satisfies the congruence');
  if (solutions.length === 0) {
    if (modulus * size > LIMITS.residues) return [];
    verify(!residuesModulo(modulus).some(holds), 'no residue satisfies the congruence');
    if (modulus > MAX_CHECKED_MODULUS) return [text(t('congruence-check-none'))];
    const residues = residuesModulo(modulus);
    const rows = [left, right].map((side) => [
      brief(expressed(side, variable), 4),
      ...residues.map((x) => `${valueModulo(side, x, modulus)}`),
    ]);
    const heading = [toTex(E.letter(variable)), ...residues.map(String)];
    return [text(t('congruence-check-none')), table([heading, ...rows], { headerRows: 1, headerColumns: 1 })];
  }
  if (size > 12n) return [text(t('congruence-check-all'))];
  const lines = solutions.slice(0, MAX_CHECKS_SHOWN).map((x) => formula(substituted(problem, x)));
  return solutions.length > MAX_CHECKS_SHOWN ? [...lines, text(t('congruence-check-all'))] : lines;
}

export function solveSingle(problem: Congruence, t: Translator): Solved {
  const f = difference(problem);
  return (f.length <= 2 ? solveLinear : solveByTrial)(problem, f, t);
}
