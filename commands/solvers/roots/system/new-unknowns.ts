import * as E from '../../../../src/algebra/expressions/expression.js';
import { tidyMultinomial } from '../../../../src/algebra/factoring/multinomials.js';
import { sumOf } from '../../../../src/algebra/fields/field.js';
import { ParameterField } from '../../../../src/algebra/fields/parameters.js';
import * as S from '../../../../src/algebra/fields/surd.js';
import { vanishesOn } from '../../../../src/algebra/systems/component.js';
import { areLinear, rowOf } from '../../../../src/algebra/systems/linear-forms.js';
import { solveLinearSystem } from '../../../../src/algebra/systems/linear-system.js';
import { solveSymmetric } from '../../../../src/algebra/systems/symmetric-system.js';
import { distinct, type Value } from '../../../../src/algebra/systems/system.js';
import { elementaryPolynomial } from '../../../../src/algebra/vieta/symmetric.js';
import { tex, toTex } from '../../../../src/notation/tex.js';
import { step, text } from '../../../../src/solution/blocks.js';
import type { Step } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { letterList } from '../../steps/elimination/writing.js';
import { system as braced, listed, valuesOfUnknowns } from '../../steps/equations.js';
import { byGauss } from './gauss-steps.js';
import type { SystemProblem } from './problem.js';
import { bySubstitution, withSubstitutions } from './substitution-steps.js';
import { balanced, type Worked } from './writing.js';

/** Two changes of unknowns that a teacher would make. Each gives nothing for a system of another kind. */

const MAX_UNKNOWNS = 3;

/** A letter for each unknown, then one more; the system has none of them. */
function newLetters({ unknowns }: SystemProblem): string[] {
  const choices = [
    ['u', 'v', 'w', 't'],
    ['p', 'q', 'r', 's'],
    ['a', 'b', 'c', 'd'],
    ['k', 'l', 'm', 'n'],
  ];
  return choices.find((letters) => !letters.some((letter) => unknowns.includes(letter))) as string[];
}

const isSmallAndSquare = ({ unknowns, parameters, system }: SystemProblem): boolean =>
  parameters.length === 0 &&
  unknowns.length > 1 &&
  unknowns.length <= MAX_UNKNOWNS &&
  system.equations.length === unknowns.length;

/** u = x + y and v = xy, then Vieta's formulas. */
export function bySymmetry(problem: SystemProblem, before: readonly Step[], t: Translator): Worked | undefined {
  if (!isSmallAndSquare(problem)) return undefined;
  const { system, unknowns, nonZero } = problem;
  const letters = newLetters(problem);
  const sigmas = letters.slice(0, unknowns.length);
  const solved = solveSymmetric(system, sigmas, letters[MAX_UNKNOWNS]);
  if (solved === undefined) return undefined;
  const { base } = system.field;
  const names = sigmas.map((name, k) => tex`${E.letter(name)} = ${elementaryPolynomial(system.equations[0], k + 1)}`);
  const opening = step(
    t('system-symmetric', { names: listed(names) }),
    ...braced(solved.equations.map((form) => balanced(form))),
  );
  const cases = solved.cases.map(({ elementary, polynomial, roots }) =>
    step(
      t('system-vieta', {
        values: valuesOfUnknowns(base, sigmas.map(E.letter), elementary),
        letters: letterList(unknowns),
      }),
      tex`${polynomial} = 0`,
      system.isReal && !roots.every(S.isReal)
        ? text(t('system-not-all-real'))
        : listed(roots.map((root, k) => tex`${E.letter(`${polynomial.variable}${k + 1}`)} = ${base.express(root)}`)),
    ),
  );
  const components = solved.components.filter((point) => !nonZero.some((form) => vanishesOn(form, point)));
  const excluded = components.length < solved.components.length ? [step(t('system-excluded'))] : [];
  return { steps: [...withSubstitutions([...before, opening], solved.moves, t), ...cases, ...excluded], components };
}

/** u = 1/(x + y) and v = 1/(x − y), where the system is linear in these and they have values other than zero. */
export function byReciprocals(problem: SystemProblem, before: readonly Step[], t: Translator): Worked | undefined {
  const { system, terms, unknowns } = problem;
  if (
    !isSmallAndSquare(problem) ||
    terms.length !== unknowns.length ||
    terms.flat().some(({ numerator }) => !numerator.isConstant)
  )
    return undefined;
  const denominators = distinct(terms.flat().map(({ denominator }) => denominator)).filter((form) => !form.isConstant);
  if (denominators.length !== unknowns.length || !areLinear(denominators)) return undefined;
  const { base } = system.field;
  const letters = newLetters(problem).slice(0, unknowns.length);
  const field = new ParameterField(base, letters);
  const renamed = ({ numerator, denominator }: Value): Value => {
    const tidy = tidyMultinomial(denominator);
    const k = denominators.findIndex((form) => form.equals(tidy));
    return field.mul(
      field.constant(base.mul(numerator.leading, tidy.leading)),
      k < 0 ? field.one : field.letter(letters[k]),
    );
  };
  const rows = terms.map((sum) => rowOf(sumOf(field, sum.map(renamed)).numerator, letters));
  const { pivots, solution } = solveLinearSystem(base, rows);
  if (pivots.length < letters.length || !solution || solution.some((value) => base.isZero(value))) return undefined;

  const names = denominators.map((form, k) => tex`${E.letter(letters[k])} = \frac{1}{${toTex(form)}}`);
  const [linear, ...rest] = byGauss(field, rows, letters, 'addition', t).steps;
  const equations = denominators.map((form, k) => form.sub(form.constant(base.div(base.one, solution[k]))));
  const steps = [
    ...before,
    { ...linear, text: t('system-reciprocals', { names: listed(names) }) },
    ...rest,
    step(t('system-return', { letters: letterList(unknowns) }), ...braced(equations.map((form) => balanced(form)))),
  ];
  return bySubstitution({ ...system, equations }, steps, t);
}
