import { familyOf } from '../../../../src/algebra/factoring/families.js';
import type { TaskSolver } from '../../../../src/checker/task-solver.js';
import { tex } from '../../../../src/notation/tex.js';
import { Refusal } from '../../../../src/refusal.js';
import { formula, text } from '../../../../src/solution/blocks.js';
import { ANY_FIELD, refuseContent } from '../../../../src/solution/ground.js';
import type { Working } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { groundTex } from '../../steps/factoring/notation.js';
import type { LettersProblem } from '../in-letters.js';
import { type FieldProblem, groundOf, labelOf, readExpression, readFieldProblem } from '../problem.js';
import { decideFamily } from './family.js';
import { type FamilyProblem, readFamily, takeRange } from './family-problem.js';
import { decideLetters, readUnknowns } from './letters.js';
import { type ListProblem, listIrreducibles, readList } from './list.js';
import { listMarker } from './list-marker.js';
import { irreducibleMarker } from './marker.js';
import { irreducibleExercise } from './practice.js';
import { decide } from './verdict.js';
import { wording } from './wording.js';

function decidePolynomial(problem: FieldProblem, t: Translator): Working {
  const { f } = problem;
  const ground = groundOf(problem);
  const field = groundTex(f, ground);
  const { isIrreducible, steps, verification } = decide(f, ground, t);
  return {
    problem: [formula(tex`${labelOf(f)} = ${f}`), text(t('irreducible-problem', { field }))],
    steps,
    answer: [text(t(isIrreducible ? 'irreducible-yes' : 'irreducible-no', { field }))],
    verification,
    data: { irreducible: isIrreducible },
  };
}

export const irreducible: TaskSolver<FieldProblem | LettersProblem | FamilyProblem | ListProblem> = {
  name: 'irreducible',
  aliases: ['irred', 'eisenstein', 'неприводим', 'неприводимость', 'неприводимый', 'эйзенштейн'],
  subject: 'factoring',
  modular: true,
  fields: ANY_FIELD,
  wording,
  examples: [
    '/irreducible 2x^5-6x^3+9x+15',
    '/irreducible x^4+1',
    '/irreducible x^4+4',
    '/irreducible x^4+x+1 mod 2',
    '/irreducible x^n+3x+6',
    '/irreducible degree 3 mod 2',
  ],
  suits: { polynomial: 6 },
  ownHint: 'always',

  read(typed) {
    const list = readList(typed);
    if (list) return list;
    const { input, range } = takeRange(typed);
    const expr = readExpression(input);
    const family = familyOf(expr);
    if (range && range.index !== family?.index)
      throw new Refusal('syntax', 'irreducible-range', { letter: range.index }, range.at);
    if (family) return readFamily(input, family, range?.least);
    const inLetters = readUnknowns(input, expr);
    if (inLetters) return inLetters;
    const problem = readFieldProblem(input, expr);
    if (problem.f.degree === 0) throw new Refusal('domain', 'constant-polynomial');
    refuseContent(input, problem.f);
    return problem;
  },

  solve(problem, { t }) {
    if ('written' in problem) return decideLetters(problem, t);
    if ('family' in problem) return decideFamily(problem, t);
    return 'highest' in problem ? listIrreducibles(problem, t) : decidePolynomial(problem, t);
  },

  practice: irreducibleExercise,

  marker: (task) => ('polynomials' in task.answer ? listMarker(task) : irreducibleMarker(task)),
};
