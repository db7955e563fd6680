import type Fraction from 'fraction.js';
import { polynomialGcd } from '../../../../src/algebra/division/gcd.js';
import { factorizationOf, once, tidy } from '../../../../src/algebra/factoring/factorization.js';
import { type RootSearch, searchRationalRoots } from '../../../../src/algebra/factoring/rational-roots.js';
import { Q } from '../../../../src/algebra/fields/rationals.js';
import type { Surd } from '../../../../src/algebra/fields/surd.js';
import { decimalsOf } from '../../../../src/algebra/numeric/decimals.js';
import { overRationals, rationalParts } from '../../../../src/algebra/polynomials/coefficients.js';
import type { Polynomial } from '../../../../src/algebra/polynomials/polynomial.js';
import { RootsMarker } from '../../../../src/checker/answers/roots.js';
import type { TaskSolver } from '../../../../src/checker/task-solver.js';
import { plain } from '../../../../src/notation/plain.js';
import { brief, tex } from '../../../../src/notation/tex.js';
import { formula, step, text } from '../../../../src/solution/blocks.js';
import { ANY_FIELD } from '../../../../src/solution/ground.js';
import type { Step } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { variableTex } from '../../steps/equations.js';
import { nameOf, productTex, spareLetter } from '../../steps/factoring/notation.js';
import { rationalRootSteps } from '../../steps/rational-roots.js';
import { labelOf, readPolynomial } from '../problem.js';
import { multiplyingBack } from '../verification.js';
import { rationalRootsExercise } from './practice.js';
import { wording } from './wording.js';

/** With no more candidates than ±1 and one more pair, the sieve saves nothing. */
const SIEVE_ABOVE = 4;

/** A polynomial over Q with the same rational roots, of the same multiplicities. */
function withRationalCoefficients(
  given: Polynomial<Surd>,
  t: Translator,
): { f: Polynomial<Fraction>; name: string; steps: Step[] } {
  const rational = overRationals(given);
  if (rational) return { f: rational, name: nameOf(given), steps: [] };
  const parts = rationalParts(given);
  const f = parts.reduce(polynomialGcd).monic();
  const name = spareLetter(given, 'd', 'D');
  const common = tex`${name}(${variableTex(f)}) = ${brief(f)}`;
  return {
    f,
    name,
    steps: [
      step(t('ratroots-parts'), ...parts.map((part) => `${brief(part)} = 0`)),
      step(t('ratroots-common'), common),
    ],
  };
}

function preparation({ polynomial: f, zeros, whole }: RootSearch, name: string, t: Translator): Step[] {
  if (f.degree === 0) return [step(t('ratroots-constant'))];
  if (whole.equals(f)) return [];
  const powers = [
    ...(zeros > 0 ? [{ factor: f.monomial(Q.one, 1), multiplicity: zeros }] : []),
    ...(whole.degree > 0 ? [once(whole)] : []),
  ];
  return [
    step(
      t(zeros > 0 ? 'ratroots-zero' : 'ratroots-content'),
      tex`${name}(${variableTex(f)}) = ${productTex(factorizationOf(f, powers), f)}`,
    ),
  ];
}

export const ratroots: TaskSolver<{ given: Polynomial<Surd> }> = {
  name: 'ratroots',
  aliases: ['rationalroots', 'rational', 'рацкорни', 'рациональные'],
  subject: 'factoring',
  modular: false,
  fields: ANY_FIELD,
  takesAnyRing: true,
  wording,
  examples: ['/ratroots 2x^3-3x^2-11x+6', '/ratroots 6x^4+19x^3-7x^2-26x+12', '/ratroots x^5-2x^4+x^3'],
  suits: { equation: 3 },

  read: (input) => ({ given: readPolynomial(input) as Polynomial<Surd> }),

  solve({ given }, { t }) {
    const { f, name, steps } = withRationalCoefficients(given, t);
    const search = searchRationalRoots(f, { sieveAbove: SIEVE_ABOVE });
    const { rest } = search;
    const roots = search.roots.toSorted((a, b) => a.value.compare(b.value));
    const linear = roots.map(({ value, multiplicity }) => ({ factor: tidy(f.linear(value)), multiplicity }));
    const ending = roots.length === 0 ? 'ratroots-none' : rest.degree > 0 ? 'ratroots-no-more' : 'ratroots-all';
    const answer = roots.map(({ value, multiplicity }, k) => {
      const root = tex`${variableTex(f)}${roots.length > 1 ? `_{${k + 1}}` : ''} = ${value}`;
      return multiplicity > 1 ? text(t('ratroots-multiple', { root, multiplicity })) : formula(root);
    });
    return {
      problem: [formula(tex`${labelOf(f)} = ${given}`)],
      steps: [
        ...steps,
        ...preparation(search, name, t),
        ...rationalRootSteps(search, t, { f: given, isNamed: true }),
        step(t(ending, { rest: brief(tidy(rest)) })),
      ],
      answer: roots.length > 0 ? answer : [text(t('ratroots-none'))],
      verification: multiplyingBack(f, [...linear, ...(rest.degree > 0 ? [once(tidy(rest))] : [])]),
      data: {
        roots: roots.map(({ value, multiplicity }) => ({ value: plain(value), ...decimalsOf(value), multiplicity })),
      },
    };
  },

  practice: rationalRootsExercise,

  marker: (task) => new RootsMarker(task, { areRational: true }),
};
