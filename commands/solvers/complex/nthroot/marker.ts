import { signOfConstant } from '../../../../src/algebra/algebraic/zero-test.js';
import * as E from '../../../../src/algebra/expressions/expression.js';
import { radicalParts } from '../../../../src/algebra/expressions/surd-value.js';
import type { Marker } from '../../../../src/checker/answers/marker.js';
import { RootsMarker } from '../../../../src/checker/answers/roots.js';
import { withoutIndex } from '../../../../src/checker/reading/statement.js';
import type { Task } from '../../../../src/checker/task.js';
import type { TaskTerms } from '../../../../src/checker/task-solver.js';

/** `∛8` has both arguments in one radical. */
export function nthrootTerms(args: readonly E.Expr[]): TaskTerms {
  const radical = args.length === 1 ? radicalParts(args[0]) : undefined;
  return { args: radical && [radical.radicand, E.integer(radical.index)] };
}

export function nthrootMarker(task: Task): Marker {
  const { arithmetic, variable } = task;
  const [given, index] = task.args;
  /** The `√z` of `√z = ±2i`. */
  const isRadical = (expr: E.Expr): boolean => {
    const radicand = radicalParts(expr)?.radicand;
    return radicand !== undefined && (radicand.kind === 'letter' || arithmetic.equal(radicand, given));
  };
  const isOfComplex = (expr: E.Expr): boolean => E.nodesOf(radicalParts(expr)?.radicand ?? E.ZERO).some(E.isI);
  return new RootsMarker(task, {
    format: 'nthroot',
    names: {},
    equation: E.difference(E.power(E.letter(variable), index), given),
    isRootsSign: isRadical,
    // ∛2 is a final form, but √−4 only asks the question again.
    repeatsQuestion: (value) =>
      E.nodesOf(value).some((node) => isOfComplex(node) || (isRadical(node) && signOfConstant(given) !== 1)),
    isRootName(name, claim) {
      const isGiven = name === 'z' && claim.values.length === 1 && arithmetic.equal(claim.values[0], given);
      return /^([xzwu]|omega|varepsilon)$/.test(withoutIndex(name)) && (claim.isBare || !isGiven);
    },
  });
}
