import * as E from '../../../../src/algebra/expressions/expression.js';
import { gcd, mod } from '../../../../src/algebra/integers/integers.js';
import { residuesModulo, solveLinearCongruence, valueModulo } from '../../../../src/algebra/modular/congruence.js';
import type { ResidueClasses } from '../../../../src/algebra/modular/systems.js';
import { LIMITS } from '../../../../src/limits.js';
import { brief, type Tex, tex, toTex } from '../../../../src/notation/tex.js';
import { Refusal, type Values } from '../../../../src/refusal.js';
import { step, table } from '../../../../src/solution/blocks.js';
import type { Cell, Step } from '../../../../src/solution/solution.js';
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
  linear,
  MAX_TRIAL_WORK,
  statement,
} from './problem.js';

export interface Solved {
  readonly steps: readonly Step[];
  readonly solutions: readonly bigint[];
  /** The solutions as one class, where they are one. */
  readonly general?: Tex;
}

const MAX_TABLE_MODULUS = 32n;
const MAX_FAMILIES = 8;

/** What the sentences about ax ≡ b (mod m) mention. */
export const linearValues = (a: bigint, b: bigint, m: bigint, t: Translator): Values => ({
  gcd: briefNumber(`${applied('gcd', [`${a}`, `${m}`], t)} = ${gcd(a, m)}`),
  b: briefNumber(b),
  d: briefNumber(gcd(a, m)),
});

/** x = 4 + 5k, k = 0, 1. */
export function familiesTex(x: Tex, { residues, modulus }: ResidueClasses, count: bigint): Tex {
  const k = E.letter(x === 'k' ? 'n' : 'k');
  const families = residues.slice(0, MAX_FAMILIES).map((residue) => tex`${x} = ${progression(residue, modulus, k)}`);
  const rest = residues.length > MAX_FAMILIES ? ['\\ldots'] : [];
  return briefNumber([...families, ...rest, tex`${k} = ${indicesBelow(Number(count))}`].join(', \\quad '));
}

function solveLinear(problem: Congruence, [constant = 0n, a = 0n]: Coefficients, t: Translator): Solved {
  const { modulus: m } = problem;
  const x = toTex(E.letter(problem.variable));
  const b = mod(-constant, m);
  const { divisor, reduced } = solveLinearCongruence(a, b, m);
  if (reduced && divisor > LIMITS.residues) throw new Refusal('limit', 'solutions', { limit: LIMITS.residues });

  const steps =
    linear(a, x, b, m) === statement(problem) ? [] : [step(t('congruence-tidy'), briefNumber(linear(a, x, b, m)))];
  const values = linearValues(a, b, m, t);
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
  const families = familiesTex(x, { residues: [solution], modulus }, divisor);
  if (divisor > 1n) steps.push(step(t('congruence-lift', { m: briefNumber(m) }), families));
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

export function solveSingle(problem: Congruence, t: Translator): Solved {
  const f = difference(problem);
  return (f.length <= 2 ? solveLinear : solveByTrial)(problem, f, t);
}
