import { letter } from '../../../../src/algebra/expressions/expression.js';
import { type Inequalities, solveInequalities } from '../../../../src/algebra/location/inequalities.js';
import { runsIn, type Span, spansOf, withEnds } from '../../../../src/algebra/location/real-sets.js';
import type { TaskSolver } from '../../../../src/checker/task-solver.js';
import { plain } from '../../../../src/notation/plain.js';
import { tex, words } from '../../../../src/notation/tex.js';
import { Refusal } from '../../../../src/refusal.js';
import { formula, step, text } from '../../../../src/solution/blocks.js';
import type { Block, Json, Working } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { system } from '../../steps/equations.js';
import { readInequalities, withPlainRelations } from './input.js';
import { InequalityMarker } from './marker.js';
import { practiceInequality } from './practice.js';
import { Narration } from './steps.js';
import { checkBlocks } from './verification.js';
import { runsTex, summaryOf } from './whole.js';
import { wording } from './wording.js';
import { chainsTex, endOf } from './writing.js';

function problemBlocks({ alternatives }: Inequalities, t: Translator): Block[] {
  if (alternatives.length === 1) return system(chainsTex(alternatives[0]));
  return [formula(alternatives.flatMap(chainsTex).join(` \\quad ${words(t('inequality-or'))} \\quad `))];
}

const setData = (spans: readonly Span<string>[]): Json =>
  spans.map((span) => ({ ...span, from: span.from ?? null, to: span.to ?? null }));

export const inequality: TaskSolver<Inequalities> = {
  name: 'inequality',
  aliases: ['inequalities', 'ineq', 'intervals', 'неравенство', 'неравенства', 'интервалы'],
  subject: 'roots',
  methods: { intervals: ['interval', 'sign', 'интервал', 'промежут'] },
  modular: false,
  fields: ['Z', 'N', 'R'],
  takesAnyRing: true,
  wording,
  takesOver: {
    from: 'roots',
    when: ({ message, start }) => /[<>≤≥]|^[^=]*≠[^=]*$/.test(withPlainRelations(message.slice(start))),
  },
  examples: [
    '/inequality x^2-5x+6 > 0',
    '/inequality (x-1)^2(x+2)/(x-3) >= 0',
    '/inequality 2/(x-1) < x',
    '/inequality 1 < x^2 <= 5; x > -2',
  ],
  suits: { inequality: 1 },

  read: readInequalities,

  solve(problem, { t }) {
    const solved = solveInequalities(problem);
    const narration = new Narration(solved, t);
    const spans = spansOf(solved.points, solved.cells);
    const ends = [...new Set(spans.flatMap(({ from, to }) => [from ?? [], to ?? []].flat()))];
    const set = withEnds(spans, endOf);
    const membership = [formula(narration.membership(solved.cells)), ...narration.names.legend(ends)];
    const working: Working = {
      problem: problemBlocks(problem, t),
      steps: narration.steps(problem.alternatives.length > 1),
      answer: spans.length === 0 ? [text(t('inequality-none'))] : membership,
      verification: checkBlocks(solved, t),
      data: { set: setData(withEnds(set, plain)), ...(ends.every(({ exact }) => exact) ? {} : { approximate: true }) },
    };
    const { among } = problem;
    if (!among) return working;
    // Digits that make a whole number do not tell on which side of it the end lies.
    if (ends.some(({ exact, root }) => !exact && Number.isInteger(Number(root.decimals.re))))
      throw new Refusal('limit', 'effort');
    const runs = runsIn(set, among);
    const listing = formula(tex`${letter(problem.variable)} = ${runsTex(runs)}`);
    return {
      ...working,
      problem: [...working.problem, text(t('inequality-among', { among }))],
      steps: [...working.steps, ...(spans.length > 0 ? [step(t('inequality-pick', { among }), ...membership)] : [])],
      answer: [runs.length > 0 ? listing : text(t('inequality-none-among', { among }))],
      data: { set: setData(withEnds(runs, String)), ...summaryOf(runs) },
    };
  },

  practice: practiceInequality,

  marker: (task) => new InequalityMarker(task),
};
