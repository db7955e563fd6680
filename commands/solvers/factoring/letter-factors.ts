import type * as E from '../../../src/algebra/expressions/expression.js';
import type { Form } from '../../../src/algebra/factoring/letters/rewriting.js';
import type { Task } from '../../../src/checker/task.js';
import { isConstant } from '../../../src/checker/values/arithmetic.js';
import { denominatorsOf, type Factor, factorsOf } from '../../../src/checker/values/forms.js';
import { multinomialsOf } from '../../../src/checker/values/letters.js';
import { expectedFactors } from './stated-factors.js';

interface LetterFactor extends Factor {
  readonly form: Form;
}

/** The factors with letters of a stated product, and those of the answer. None are stated unless all are polynomials. */
export function letterFactors(value: E.Expr, task: Task): { stated?: LetterFactor[]; expected: LetterFactor[] } {
  const stated = factorsOf(value).filter(({ base, exponent }) => exponent !== 0 && !isConstant(base));
  const all = [...stated, ...expectedFactors(task)];
  const bases = all.map(({ base }) => base);
  const factors = multinomialsOf(bases, task.arithmetic).map((form, k) => ({ ...all[k], form }));
  if (!denominatorsOf(value).every(isConstant) || factors.length < all.length) return { expected: [] };
  return { stated: factors.slice(0, stated.length), expected: factors.slice(stated.length) };
}
