import * as E from '../../../../src/algebra/expressions/expression.js';
import { Q } from '../../../../src/algebra/fields/rationals.js';
import { Multinomial } from '../../../../src/algebra/multinomials/multinomial.js';
import { elementaryPolynomial } from '../../../../src/algebra/vieta/symmetric.js';
import { leftInLiteral } from '../../../../src/checker/answers/literal.js';
import { adapted, type Marker } from '../../../../src/checker/answers/marker.js';
import { mismatch } from '../../../../src/checker/answers/parts.js';
import { valueMarker } from '../../../../src/checker/answers/single-value.js';
import { note } from '../../../../src/checker/outcome.js';
import { endsOf } from '../../../../src/checker/reading/statement.js';
import type { Task } from '../../../../src/checker/task.js';
import { provably } from '../../../../src/refusal.js';
import { readProblem } from './problem.js';

/** The given expression in σ₁ … σₙ, which may also be spelled s₁ or e₁. */
export function elementaryMarker(task: Task): Marker {
  const [f] = task.args;
  const variables = readProblem(task.input).fraction.numerator.letters;
  const zero = Multinomial.zero(Q, variables);
  const meanings = new Map(
    ['s', 'e'].flatMap((stem) =>
      variables.map((_, k) => [`${stem}${k + 1}`, elementaryPolynomial(zero, k + 1).express()] as const),
    ),
  );
  const evaluate = (expr: E.Expr): E.Expr => E.substitute(expr, meanings);
  const respelled = (expr: E.Expr): E.Expr =>
    E.substitute(expr, new Map(variables.map((_, k) => [`e${k + 1}`, E.letter(`s${k + 1}`)])));
  const holdsVariables = (expr: E.Expr): boolean => E.lettersOf(expr).some((name) => variables.includes(name));
  const letters = [...variables, ...meanings.keys()].filter((name) => /\d$/.test(name));
  const marker = valueMarker(
    task,
    'elementary',
    {
      names: /^[fFS]$/,
      fits: (value) => !holdsVariables(value),
      fault: (value) =>
        holdsVariables(value)
          ? mismatch(task, 'answer', f, evaluate(value))
          : mismatch(task, 'answer', task.value('value'), respelled(value)),
      form: (value) => (holdsVariables(value) ? note('variables-left') : undefined),
    },
    { f, ...Object.fromEntries(letters.map((name) => [name, E.letter(name)])) },
    { evaluate },
  );

  // The checker has put the variables in for σ₁ … σₙ, and the answer is what was typed.
  const isOwn = (side: E.Expr): boolean => !E.hasCall(side) && !task.hasForeignLetters(side);
  const isRight = (side: E.Expr): boolean => provably(() => task.arithmetic.equal(evaluate(side), f));
  const leftIn = (side: E.Expr) => leftInLiteral(side, task.arithmetic.setting.modulus);
  return {
    ...adapted(marker, (claim) => {
      const ends = endsOf(claim.statement);
      const isTyped = ends.every(isOwn) && (ends.every(isRight) || !claim.values.every(isRight));
      return marker.claim(isTyped ? { ...claim, ends, values: ends, leftToDo: ends.map(leftIn).find(Boolean) } : claim);
    }),
    notice: (chain) =>
      marker.notice?.({
        ...chain,
        values: chain.sides.map((side, k) => (isOwn(side) ? side : chain.values[k])),
        leftToDo: chain.sides.map((side, k) => (isOwn(side) ? leftIn(side) : chain.leftToDo?.[k])),
      }),
  };
}
