import type { CriticalPoint } from '../../../../src/algebra/location/critical-points.js';
import { type Inequalities, solveInequalities } from '../../../../src/algebra/location/inequalities.js';
import { spansOf } from '../../../../src/algebra/location/real-sets.js';
import type { TaskSolver } from '../../../../src/checker/task-solver.js';
import { plain } from '../../../../src/notation/plain.js';
import { words } from '../../../../src/notation/tex.js';
import { formula, text } from '../../../../src/solution/blocks.js';
import type { Block } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { system } from '../../steps/equations.js';
import { readInequalities, withPlainRelations } from './input.js';
import { InequalityMarker } from './marker.js';
import { practiceInequality } from './practice.js';
import { Narration } from './steps.js';
import { checkBlocks } from './verification.js';
import { wording } from './wording.js';
import { chainsTex, endOf } from './writing.js';

function problemBlocks({ alternatives }: Inequalities, t: Translator): Block[] {
  if (alternatives.length === 1) return system(chainsTex(alternatives[0]));
  return [formula(alternatives.flatMap(chainsTex).join(` \\quad ${words(t('inequality-or'))} \\quad `))];
}

export const inequality: TaskSolver<Inequalities> = {
  name: 'inequality',
  aliases: ['inequalities', 'ineq', 'intervals', 'неравенство', 'неравенства', 'интервалы'],
  subject: 'roots',
  methods: { intervals: ['interval', 'sign', 'интервал', 'промежут'] },
  modular: false,
  fields: ['R'],
  takesAnyRing: true,
  wording,
  takesOver: { from: 'roots', when: ({ message, start }) => /[<>≤≥]/.test(withPlainRelations(message.slice(start))) },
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
    const written = (end?: CriticalPoint): string | null => (end ? plain(endOf(end)) : null);
    return {
      problem: problemBlocks(problem, t),
      steps: narration.steps(problem.alternatives.length > 1),
      answer:
        spans.length === 0
          ? [text(t('inequality-none'))]
          : [formula(narration.membership(solved.cells)), ...narration.names.legend(ends)],
      verification: checkBlocks(solved, t),
      data: {
        set: spans.map((span) => ({ ...span, from: written(span.from), to: written(span.to) })),
        ...(ends.every(({ exact }) => exact) ? {} : { approximate: true }),
      },
    };
  },

  practice: practiceInequality,

  marker: (task) => new InequalityMarker(task),
};
