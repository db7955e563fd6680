import { checkSize } from '../../../../src/algebra/cost/expression-size.js';
import * as E from '../../../../src/algebra/expressions/expression.js';
import { gcd } from '../../../../src/algebra/integers/integers.js';
import { residuesModulo } from '../../../../src/algebra/modular/congruence.js';
import { isArithmetic, Reduction } from '../../../../src/algebra/modular/reduction.js';
import type { Stage } from '../../../../src/algebra/modular/trace.js';
import type { TaskSolver } from '../../../../src/checker/task-solver.js';
import { tex } from '../../../../src/notation/tex.js';
import { Refusal } from '../../../../src/refusal.js';
import { formula, step, text } from '../../../../src/solution/blocks.js';
import { ANY_FIELD } from '../../../../src/solution/ground.js';
import type { Step } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { modulusOf, modulusTerms } from '../modulus.js';
import { congruent } from '../writing.js';
import { modMarker } from './marker.js';
import { stageSteps } from './steps.js';
import { residueCheck } from './verification.js';
import { wording } from './wording.js';

interface Problem {
  readonly expr: E.Expr;
  readonly modulus: bigint;
}

const MAX_STAGES = 24;

function stepsOf(stages: readonly Stage[], t: Translator): Step[] {
  if (stages.length === 0) return [step(t('mod-already'))];
  const shown = stages.length > MAX_STAGES ? stages.slice(0, MAX_STAGES / 2) : stages;
  const steps = shown.flatMap((stage) => stageSteps(stage, t));
  return shown === stages ? steps : [...steps, step(t('mod-omitted'))];
}

export const mod: TaskSolver<Problem> = {
  name: 'mod',
  aliases: ['powmod', 'мод', 'остаток'],
  subject: 'numbers',
  modular: true,
  fields: ['Z', ...ANY_FIELD],
  wording,
  examples: ['/mod 3^100; 7', '/mod 2^2026+5^99; 37', '/mod 11^-1; 26', '/mod 7^7^7^7; 100'],
  suits: { integers: 7, constant: 7 },

  read(input) {
    const [expr, argument] = input.expressions({
      ...(input.options.modulus === undefined ? { min: 2, division: true } : { min: 1 }),
      evaluates: true,
      secondNames: ['m', 'n', 'p'],
    });
    const stranger = E.nodesOf(expr).find((node) => !isArithmetic(node));
    if (stranger) {
      checkSize(expr);
      throw new Refusal('domain', 'not-integer-expression', {}, stranger.at);
    }
    return { expr, modulus: modulusOf(input, argument) };
  },

  solve({ expr, modulus }, { t }) {
    const reduction = new Reduction('by hand');
    const residue = reduction.residue(expr, modulus);
    return {
      problem: [text(t('mod-problem', { expr: tex`${expr}`, m: `${modulus}` }))],
      steps: stepsOf(reduction.stages, t),
      answer: [formula(congruent([expr, residue], modulus))],
      verification: residueCheck(expr, modulus, residue, reduction.stages, t),
      data: { value: `${residue}` },
    };
  },

  practice(random, level) {
    const modulus = BigInt(
      random.pick(
        [
          [5, 7, 8, 9, 10],
          [7, 9, 11, 13, 14, 15],
          [17, 19, 23, 25, 27, 29],
        ][level - 1],
      ),
    );
    const units = residuesModulo(modulus).filter((a) => a > 1n && gcd(a, modulus) === 1n);
    const power = (turns: number): string =>
      `${random.pick(units) + modulus * BigInt(turns)}^${random.integer(20 * level, 100 * level ** 2)}`;
    const expr = level === 1 ? power(0) : `${power(random.integer(1, 3))} ${random.pick(['+', '-'])} ${power(0)}`;
    return `${expr}; ${modulus}`;
  },

  marker: modMarker,
  terms: modulusTerms,
};
