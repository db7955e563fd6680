import type Fraction from 'fraction.js';
import type { WithRadicals } from '../../../../src/algebra/algebraic/elimination.js';
import {
  type Elimination,
  type MinimalPolynomial,
  minimalPolynomial,
} from '../../../../src/algebra/algebraic/minimal-polynomial.js';
import { RadicalField } from '../../../../src/algebra/algebraic/radical-field.js';
import * as R from '../../../../src/algebra/algebraic/radical-sum.js';
import { withTableValues } from '../../../../src/algebra/algebraic/trigonometry.js';
import { agreeClosely } from '../../../../src/algebra/algebraic/zero-test.js';
import * as E from '../../../../src/algebra/expressions/expression.js';
import { eisensteinPrime } from '../../../../src/algebra/factoring/eisenstein.js';
import { expressFactorization, tidied } from '../../../../src/algebra/factoring/factorization.js';
import { raise } from '../../../../src/algebra/fields/field.js';
import { primitiveForm } from '../../../../src/algebra/polynomials/coefficients.js';
import type { Polynomial } from '../../../../src/algebra/polynomials/polynomial.js';
import type { TaskSolver } from '../../../../src/checker/task-solver.js';
import { plain } from '../../../../src/notation/plain.js';
import { brief, tex, toTex } from '../../../../src/notation/tex.js';
import { verify } from '../../../../src/refusal.js';
import { formula, step, text } from '../../../../src/solution/blocks.js';
import type { Block, Prose, Step } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { readConstant } from '../constant.js';
import { denestingSteps, fitsPage, radicalsTex, targetTex } from '../radical-steps.js';
import { minpolyMarker } from './marker.js';
import { minpolyExercise } from './practice.js';
import { wording } from './wording.js';

const ALPHA = E.letter('alpha');

/** Up to this degree the check lists the powers of α. */
const MAX_LISTED_POWER = 6;

const inAlpha = <T>(f: Polynomial<T>): E.Expr => f.express(ALPHA);

function eliminationStep({ target, parts, result }: Elimination, t: Translator): Step {
  const values = { radical: targetTex(target), power: target.prime };
  const equation = tex`${inAlpha(result)} = 0`;
  if (!fitsPage(inAlpha(result), ...parts.map(inAlpha))) return step(t('minpoly-eliminate-long', values));
  if (parts.length === 2) {
    const sides = [parts[0], parts[1].neg()];
    const line = (change: (side: WithRadicals) => WithRadicals): string =>
      sides.map((side) => toTex(inAlpha(change(side)))).join(' = ');
    return step(
      t('minpoly-isolate', values),
      line((side) => side),
      line((side) => side.pow(target.prime)),
    );
  }
  if (target.prime > 3) return step(t('minpoly-conjugates', values), equation);
  return step(t('minpoly-cubes', values), ...parts.map((part, k) => tex`${'ABC'[k]} = ${inAlpha(part)}`), equation);
}

function irreducibility(minimal: Polynomial<Fraction>, alpha: R.RadicalSum, t: Translator): Prose {
  const { degree } = minimal;
  if (degree === 1) return t('minpoly-linear');
  if (degree <= 3) return t('minpoly-no-roots', { degree });
  const prime = eisensteinPrime(primitiveForm(minimal).primitive);
  if (prime) return t('minpoly-eisenstein', { prime: String(prime) });
  return t(R.hasIndependentRadicals(alpha) ? 'minpoly-by-conjugates' : 'minpoly-by-factoring', { degree });
}

function stepsTo(found: MinimalPolynomial, alpha: R.RadicalSum, t: Translator): Step[] {
  const { eliminations, rational, factorization, minimal } = found;
  if (eliminations.length === 0) return [step(t('minpoly-rational'), toTex(minimal))];
  const product = expressFactorization(tidied(rational, factorization.factors), rational);
  const factoring = step(t('minpoly-factor', { factor: brief(minimal) }), tex`${brief(rational)} = ${product}`);
  return [
    ...(R.hasRootsOfUnity(alpha)
      ? [step(t('minpoly-roots-of-unity'))]
      : eliminations.map((elimination) => eliminationStep(elimination, t))),
    step(t('minpoly-root-of'), brief(rational)),
    ...(rational.degree > minimal.degree ? [factoring] : []),
    step(irreducibility(minimal, alpha, t)),
  ];
}

function check(minimal: Polynomial<Fraction>, alpha: R.RadicalSum, field: RadicalField, t: Translator): Block[] {
  const substituted = formula(tex`p(\alpha) = ${brief(inAlpha(minimal))} = 0`);
  if (minimal.degree > MAX_LISTED_POWER || R.hasRootsOfUnity(alpha)) return [text(t('minpoly-check')), substituted];
  const powers = minimal
    .terms()
    .filter(([k]) => k > 1)
    .map(([k]) => formula(tex`\alpha^{${k}} = ${radicalsTex(raise(field, alpha, k))}`));
  return [...powers.reverse(), substituted];
}

const sortedTerms = (expr: E.Expr): string => E.termsOf(expr).map(toTex).sort().join();

export const minpoly: TaskSolver<E.Expr> = {
  name: 'minpoly',
  aliases: ['minimal', 'минмн', 'минимальный', 'минмногочлен'],
  subject: 'complex',
  modular: false,
  fields: ['Q'],
  wording,
  examples: [
    '/minpoly sqrt(2)+sqrt(3)',
    '/minpoly 1+cbrt(2)',
    '/minpoly sqrt(2)+2*2^(1/4)',
    '/minpoly sqrt(2+sqrt(2))',
  ],
  suits: { constant: 4 },

  read: (input) => readConstant(input.expressions({ min: 1, evaluates: true })[0]),

  solve(expr, { t }) {
    const field = new RadicalField();
    const alpha = field.value(withTableValues(expr));
    const found = minimalPolynomial(alpha, field);
    const tidy = field.express(alpha);
    const isRewritten = sortedTerms(tidy) !== sortedTerms(expr);
    verify(!isRewritten || agreeClosely(tidy, expr), 'multiplying out keeps the value');
    const isShown = isRewritten && !R.hasRootsOfUnity(alpha) && fitsPage(tidy);
    const opening = [
      ...denestingSteps(field, t),
      ...(isShown ? [step(t('minpoly-simplify'), tex`\alpha = ${tidy}`)] : []),
    ];
    return {
      problem: [formula(tex`\alpha = ${expr}`)],
      steps: [...opening, ...stepsTo(found, alpha, t)],
      answer: [formula(tex`p(x) = ${found.minimal}`)],
      verification: check(found.minimal, alpha, field, t),
      data: { polynomial: plain(found.minimal) },
    };
  },

  practice: minpolyExercise,

  marker: minpolyMarker,
};
