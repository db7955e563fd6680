import type * as E from '../../../../src/algebra/expressions/expression.js';
import { wholeContents } from '../../../../src/algebra/multinomials/whole-factor.js';
import { type Note, note } from '../../../../src/checker/outcome.js';
import type { Task } from '../../../../src/checker/task.js';
import { brief } from '../../../../src/notation/tex.js';
import { letterFactors } from '../letter-factors.js';

/** What is left to do to an expression that equals the given polynomial in several letters. */
export function lettersForm(value: E.Expr, task: Task): Note | undefined {
  const { stated, expected } = letterFactors(value, task);
  if (stated === undefined) return note('not-polynomial-factor');
  const odd = stated.find(({ form }) => !expected.some((factor) => factor.form.monic().equals(form.monic())));
  if (odd?.base === value) return note('not-product');
  if (odd) {
    const isReducible = expected.some(({ form }) => odd.form.tryDivide(form));
    return note(isReducible ? 'reducible-factor' : 'factor-outside-field', { factor: brief(odd.base) });
  }
  // At school 2a + 2b is not yet factored.
  const loose = stated.find(({ form }) => (wholeContents([form])?.[0] ?? 1n) > 1n);
  return loose && note('common-number', { factor: brief(loose.base) });
}
