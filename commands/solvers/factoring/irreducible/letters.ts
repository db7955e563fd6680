import { type Expr, lettersOf } from '../../../../src/algebra/expressions/expression.js';
import { wholeContents } from '../../../../src/algebra/multinomials/whole-factor.js';
import type { Input } from '../../../../src/notation/input.js';
import { Refusal } from '../../../../src/refusal.js';
import { step, text } from '../../../../src/solution/blocks.js';
import type { Working } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { workbench } from '../../steps/letters/problem.js';
import { factorLetters, type LettersProblem, readLetters } from '../in-letters.js';

/** In x² + ax + 1 the a is a parameter, and the answer would depend on it. */
const UNKNOWNS = [/^[u-z]\d*$/, /^[a-d]$/];

/** Undefined unless there are several letters, all of a kind. */
export function readUnknowns(input: Input, expr: Expr): LettersProblem | undefined {
  const areAlike = UNKNOWNS.some((names) => lettersOf(expr).every((name) => names.test(name)));
  const problem = areAlike ? readLetters(input, expr) : undefined;
  if (problem === undefined) return undefined;
  const { values } = workbench(problem);
  if (values[0].isConstant) throw new Refusal('domain', 'constant-polynomial');
  if (input.options.ground?.name === 'Z' && wholeContents(values)?.[0] !== 1n)
    throw new Refusal('domain', 'not-primitive');
  return problem;
}

export function decideLetters(problem: LettersProblem, t: Translator): Working {
  const { working, field, isWhole } = factorLetters(problem, t);
  return {
    problem: [working.problem[0], text(t('irreducible-letters-problem', { field }))],
    steps: [...working.steps, ...(isWhole ? [] : [step(t('irreducible-split'), ...working.answer)])],
    answer: [text(t(isWhole ? 'irreducible-yes' : 'irreducible-no', { field }))],
    verification: working.verification,
    data: { irreducible: isWhole },
  };
}
