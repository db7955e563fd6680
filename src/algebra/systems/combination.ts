import { multinomialFactors } from '../factoring/multinomials.js';
import { lettersIn, totalDegree } from '../multinomials/multinomial-values.js';
import { easiestLinear, least } from './choice.js';
import { cancelling, type RowSubtraction } from './gauss.js';
import type { Form, System } from './system.js';

/** Equation `row` gives way to `times` itself less `less` times equation `other`. */
export interface Combination extends RowSubtraction<unknown> {
  readonly other: number;
  readonly result: Form;
}

/** Nobody looks for a combination of more or longer equations. */
const MAX_EQUATIONS = 3;
const MAX_TERMS = 10;

/** Best a linear equation, then one in a single letter, then one that factors. */
function costOf(result: Form): number {
  if (totalDegree(result) <= 1) return 0;
  if (lettersIn(result).length === 1) return totalDegree(result);
  return totalDegree(result) <= 3 && multinomialFactors(result).length > 1 ? 100 : Infinity;
}

/** The method of addition: a combination of two equations that is simpler than any equation of the system. */
export function simplestCombination(system: System): Combination | undefined {
  const { equations } = system;
  if (equations.length > MAX_EQUATIONS || equations.some(({ terms }) => terms.length > MAX_TERMS)) return undefined;
  const bar = Math.min(...equations.map(costOf), easiestLinear(system) ? 100 : Infinity);
  const candidates = equations.flatMap((form, row) =>
    equations.slice(0, row).flatMap((earlier, other) =>
      form.terms.flatMap(({ exponents, coefficient }): Combination[] => {
        const like = earlier.terms.find((term) => term.exponents.join() === exponents.join());
        if (like === undefined) return [];
        const { times, less } = cancelling(form.field, coefficient, like.coefficient);
        return [{ row, other, times, less, result: form.scale(times).sub(earlier.scale(less)) }];
      }),
    ),
  );
  const best = least(candidates, ({ result }) => costOf(result));
  return best && costOf(best.result) < bar ? best : undefined;
}
