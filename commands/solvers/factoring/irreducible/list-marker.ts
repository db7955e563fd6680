import * as E from '../../../../src/algebra/expressions/expression.js';
import { leftInLiteral } from '../../../../src/checker/answers/literal.js';
import type { Marker } from '../../../../src/checker/answers/marker.js';
import { fault, note, type Outcome, outcomeOf, RIGHT, worstOf } from '../../../../src/checker/outcome.js';
import type { Task } from '../../../../src/checker/task.js';
import { plain } from '../../../../src/notation/plain.js';
import { brief } from '../../../../src/notation/tex.js';

const SAID_IRREDUCIBLE = /неприводим|irreducible|оста[юе]тся|остались|remain|left/;
const SAID_REDUCIBLE =
  /(?<!не)приводим|(?<!ir)reducible|(не|not) (неприводим|irreducible)|выч[её]рк|cross|strike|кроме|except/;

/** A list of all the irreducible polynomials of some degrees, in any order, each with any leading coefficient. */
export function listMarker(task: Task): Marker {
  const expected = new Set(task.list<string>('polynomials'));
  const polynomialOf = (value: E.Expr) => task.arithmetic.polynomials(value)?.[0];
  const degrees = new Set(task.values('polynomials').map((value) => polynomialOf(value)?.degree));
  const found = new Set<string>();

  const mark = (value: E.Expr): Outcome[] => {
    const f = polynomialOf(value)?.inVariable('x');
    if (f === undefined || f.degree < 1) return [];
    if (!expected.has(plain(f.monic()))) {
      const key = degrees.has(f.degree) ? 'listed-reducible' : 'listed-degree';
      return [outcomeOf(fault(key, { polynomial: brief(value) }))];
    }
    if (!leftInLiteral(value, task.arithmetic.setting.modulus)) found.add(plain(f.monic()));
    return [RIGHT];
  };
  return {
    format: 'irreducibles',
    claim(claim) {
      const isOffered = claim.isBare || claim.isCalled(SAID_IRREDUCIBLE);
      if (!isOffered || claim.isDenied || claim.isCalled(SAID_REDUCIBLE)) return undefined;
      const values = claim.values.filter((value) => E.lettersOf(value).length === 1);
      // The sieve lists lower degrees on its way.
      const isAnswer =
        claim.statement.isLabelled ||
        found.size > 0 ||
        values.some((value) => degrees.has(polynomialOf(value)?.degree));
      const outcomes = isAnswer ? values.flatMap(mark) : [];
      return outcomes.length > 0 ? worstOf(outcomes) : undefined;
    },
    remainder: () =>
      found.size === expected.size ? undefined : note(found.size === 0 ? 'no-answer' : 'list-incomplete'),
  };
}
