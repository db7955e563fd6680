import * as E from '../../../../src/algebra/expressions/expression.js';
import { multinomialFactors } from '../../../../src/algebra/factoring/multinomials.js';
import { contentOf } from '../../../../src/algebra/fields/rationals.js';
import { SturmSequence } from '../../../../src/algebra/location/sturm.js';
import { lettersIn, toPolynomial, totalDegree } from '../../../../src/algebra/multinomials/multinomial-values.js';
import { isOverSurds } from '../../../../src/algebra/polynomials/coefficients.js';
import { resultantIn } from '../../../../src/algebra/resultants/resultant.js';
import { assignmentOf, type Component, vanishesOn } from '../../../../src/algebra/systems/component.js';
import { rowOf } from '../../../../src/algebra/systems/linear-forms.js';
import { solveLinearSystem } from '../../../../src/algebra/systems/linear-system.js';
import { type Form, fractionAt } from '../../../../src/algebra/systems/system.js';
import { brief, type Tex, toTex } from '../../../../src/notation/tex.js';
import { verify } from '../../../../src/refusal.js';
import { formula, text } from '../../../../src/solution/blocks.js';
import type { Block } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { withValues } from '../../coefficients/written.js';
import { equation, letterTex, valuesOfLetters } from '../../steps/elimination/writing.js';
import { chain } from '../../steps/equations.js';
import type { SystemProblem } from './problem.js';
import { balanced } from './writing.js';

/** Lines of substitution that a page shows, and the length of one. */
const MAX_LINES = 12;
const MAX_LENGTH = 260;
/** Nobody repeats a longer resultant by hand. */
const MAX_RESULTANT_DEGREE = 16;

/** The equations as typed with the values put in, each with the value that its sides share. */
function substituted({ typed, sides }: SystemProblem, component: Component): Tex[] {
  const { field, values } = component;
  const point = assignmentOf(component);
  const numbers = new Map([...values].map(([letter, value]) => [letter, field.express(value)]));
  return typed.equations.map(({ left, right }, k) => {
    const [first, second] = sides[k].map((side) => fractionAt(side, point));
    verify(field.equals(first, second), 'the sides of an equation are equal');
    const ends = [left, right].map((side) => brief(withValues(side, numbers)));
    const line = E.lettersOf(right).length > 0 ? chain(ends[0], brief(field.express(first)), ends[1]) : chain(...ends);
    return line.includes('=') ? line : `${line} = ${line}`;
  });
}

function checkComponent(problem: SystemProblem, component: Component, t: Translator): Block[] {
  const { field, values, root, relation } = component;
  verify(
    problem.cleared.every((form) => vanishesOn(form, component)),
    'the equations hold',
  );
  verify(!problem.nonZero.some((form) => vanishesOn(form, component)), 'no denominator vanishes');
  const reducer = relation ? equation(relation.form) : root && `${brief(root)} = 0`;
  if (reducer) return [text(t('system-check-reduced', { equation: reducer }))];
  const lines = substituted(problem, component);
  if (lines.length > MAX_LINES || lines.some((line) => line.length > MAX_LENGTH)) return [text(t('system-check-long'))];
  const found = [...problem.parameters, ...problem.unknowns].flatMap((letter) => {
    const value = values.get(letter);
    return value ? [[letter, field.express(value)] as const] : [];
  });
  return [
    ...(found.length > 0 ? [text(t('params-check-at', { values: valuesOfLetters(found) }))] : []),
    ...lines.map((line) => formula(line)),
  ];
}

/** Puts every solution into the equations, and shows the first few. */
export function checkSolutions(problem: SystemProblem, components: readonly Component[], t: Translator): Block[] {
  const checks = components.map((component) => checkComponent(problem, component, t));
  const count = Math.max(1, Math.floor(MAX_LINES / (problem.cleared.length + 1)));
  const shown = [...new Map(checks.slice(0, count).map((blocks) => [JSON.stringify(blocks), blocks])).values()].flat();
  return checks.length > count ? [...shown, text(t('params-check-rest'))] : shown;
}

/** Why a polynomial in one letter at most has no root in the field, if that is so. */
function whyRootless(form: Form, over: SystemProblem['over']): string | undefined {
  if (form.isConstant) return form.isZero ? undefined : 'constant';
  const f = toPolynomial(form, lettersIn(form)[0]);
  if (over === undefined || !isOverSurds(f)) return undefined;
  const sturm = new SturmSequence(f);
  if (sturm.atInfinity(-1).changes === sturm.atInfinity(1).changes) return 'complex';
  const isIrrational = over !== 'R' && multinomialFactors(form).every(({ factor }) => totalDegree(factor) > 1);
  return isIrrational ? 'irrational' : undefined;
}

/** For a system in two unknowns with no solution: a resultant of two of its equations that has no root. */
export function checkNone({ system, over }: SystemProblem, t: Translator): Block[] {
  const { equations, field } = system;
  if (field.letters.length !== 2) return [];
  // The solution has usually eliminated the first letter.
  const letters = field.letters.toReversed();
  for (const [k, f] of equations.entries())
    for (const g of equations.slice(0, k))
      for (const letter of letters.filter((name) => f.degreeIn(name) > 0 && g.degreeIn(name) > 0)) {
        if (totalDegree(f) * totalDegree(g) > MAX_RESULTANT_DEGREE) continue;
        const value = resultantIn(g, f, letter);
        const why = whyRootless(value, over);
        if (why) return [text(t('system-check-resultant', { letter: letterTex(letter), value: brief(value), why }))];
      }
  return [];
}

/** Counts the free unknowns anew. For a system with no solution, finds a sum of its equations that reads 0 = c. */
export function checkRank(
  { system, unknowns }: SystemProblem,
  [component]: readonly Component[],
  t: Translator,
): Block[] {
  const { base } = system.field;
  const rows = system.equations.map((form) => rowOf(form, unknowns));
  if (component) {
    verify(solveLinearSystem(base, rows).pivots.length === component.values.size, 'the rank is that of the solution');
    return [];
  }
  const columns = rows[0].map((_, k) => [...rows.map((row) => row[k]), k === unknowns.length ? base.one : base.zero]);
  const { solution } = solveLinearSystem(base, columns);
  verify(solution !== undefined, 'a sum of the equations is a contradiction');
  const scale = base.fromRational(contentOf(solution.flatMap((weight) => base.toRational(weight) ?? [])));
  const weights = solution.map((weight) => base.div(weight, scale));
  const sum = system.equations.map((form, k) => form.scale(weights[k])).reduce((a, b) => a.add(b));
  const factors = weights.map((weight) => toTex(base.express(weight))).join(',\\ ');
  return [text(t('system-check-contradiction', { factors, equation: balanced(sum) }))];
}
