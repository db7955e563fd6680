import { Q } from '../../../../src/algebra/fields/rationals.js';
import * as S from '../../../../src/algebra/fields/surd.js';
import { withoutZeroRoots } from '../../../../src/algebra/location/bounds.js';
import { possibleRootCounts, type RootCounts } from '../../../../src/algebra/location/descartes.js';
import { type RealPolynomial, reflected } from '../../../../src/algebra/location/real-numbers.js';
import { Polynomial } from '../../../../src/algebra/polynomials/polynomial.js';
import type { TaskSolver } from '../../../../src/checker/task-solver.js';
import { plain } from '../../../../src/notation/plain.js';
import { brief, type Tex, words } from '../../../../src/notation/tex.js';
import { Refusal, verify } from '../../../../src/refusal.js';
import { formula, step, table, text } from '../../../../src/solution/blocks.js';
import type { Block, Prose, Step } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { commaList, definition, variableTex } from '../../steps/equations.js';
import { realPolynomial } from '../real-polynomial.js';
import { DescartesMarker } from './marker.js';
import { wording } from './wording.js';

/** Past these, a list is cut short and the table of cases is left out. */
const MAX_SIGNS = 40;
const MAX_COUNTS = 8;
const MAX_CASES = 9;

const signTex = (c: S.Surd): Tex => (S.sign(c) < 0 ? '{-}' : '{+}');

/** “4, 2 or 0”. */
function oneOf(counts: readonly number[], t: Translator): Prose {
  const [last, ...others] = counts.map(String).reverse();
  if (others.length === 0) return `$${last}$`;
  return t('descartes-or', { others: commaList(others.reverse(), MAX_COUNTS), last });
}

function countingBlocks(f: RealPolynomial, kind: string, counts: readonly number[], t: Translator): Block[] {
  const signs = f.terms().map(([, c]) => signTex(c));
  return [
    ...(signs.length > MAX_SIGNS ? [] : [formula(commaList(signs))]),
    text(t('descartes-changes', { changes: counts[0], kind, counts: oneOf(counts, t) })),
  ];
}

function nonrealStep(f: RealPolynomial, { positive, negative, zero, nonreal }: RootCounts, t: Translator): Step {
  const prose = t('descartes-rest', { degree: f.degree, counts: oneOf(nonreal, t) });
  if (nonreal.length === 1 || positive.length * negative.length > MAX_CASES) return step(prose);
  const x = variableTex(f);
  const zeros = zero[0] > 0 ? zero : [];
  const heading = [`${x} > 0`, `${x} < 0`, ...zeros.map(() => `${x} = 0`), words(t('descartes-column-nonreal'))];
  const cases = positive.flatMap((p) => negative.map((n) => [p, n, ...zeros, f.degree - p - n - zero[0]].map(String)));
  return step(prose, table([heading, ...cases], { headerRows: 1 }));
}

/** A polynomial has an odd number of roots between two places just where its signs there differ. */
function parityCheck(f: RealPolynomial, { positive, negative }: RootCounts, t: Translator): Block[] {
  const atZero = S.sign(withoutZeroRoots(f).coefficient(0));
  const zeros = f.degree - withoutZeroRoots(f).degree;
  return ([1, -1] as const).map((side) => {
    const [near, far] = [atZero * side ** zeros, S.sign(f.leading) * side ** f.degree];
    const counts = side > 0 ? positive : negative;
    verify(
      counts.every((count) => count % 2 === Number(near !== far)),
      'the signs at 0 and at infinity give the parity',
    );
    const [first, second] = [near, far].map((sign) => `f(${variableTex(f)}) ${sign > 0 ? '>' : '<'} 0`);
    const kind = side > 0 ? 'positive' : 'negative';
    return text(t('descartes-check', { kind, first, second, parity: near === far ? 'even' : 'odd' }));
  });
}

export const descartes: TaskSolver<RealPolynomial> = {
  name: 'descartes',
  aliases: ['декарт', 'декарта'],
  subject: 'location',
  modular: false,
  fields: ['R'],
  takesAnyRing: true,
  wording,
  examples: ['/descartes x^3-3x+1', '/descartes x^6-2x^5+x^3+4x^2-x'],
  suits: { polynomial: 11 },
  ownHint: 'always',

  read(input) {
    const [equation] = input.equations({ min: 1 });
    const f = realPolynomial(equation, input.domain([equation.left, equation.right]));
    if (f.degree === 0) throw new Refusal('domain', 'constant-polynomial');
    return f;
  },

  solve(f, { t }) {
    const counts = possibleRootCounts(f);
    const { positive, negative, nonreal } = counts;
    const [zero] = counts.zero;
    const x = variableTex(f);
    const kinds = ['positive', 'negative', ...(zero > 0 ? (['zero'] as const) : [])] as const;
    return {
      problem: [formula(definition('f', f))],
      steps: [
        step(t('descartes-rule')),
        step(t('descartes-signs'), ...countingBlocks(f, 'positive', positive, t)),
        step(
          t('descartes-reflect', { x }),
          `f(-${x}) = ${brief(reflected(f))}`,
          ...countingBlocks(reflected(f), 'negative', negative, t),
        ),
        ...(zero > 0 ? [step(t('descartes-zero', { multiplicity: zero }))] : []),
        nonrealStep(f, counts, t),
      ],
      answer: kinds.map((kind) => text(t('descartes-answer', { kind, counts: oneOf(counts[kind], t) }))),
      verification: parityCheck(f, counts, t),
      data: { positive, negative, zero, nonreal },
    };
  },

  practice(random, level) {
    const lower = Array.from({ length: [3, 5, 7][level - 1] }, () => random.nonZero(9));
    // Missing powers are where f(−x) goes wrong.
    for (const power of random.distinct(level - 1, 1, lower.length - 1)) lower[power] = 0;
    return plain(Polynomial.fromIntegers(Q, [...lower, level === 3 ? random.nonZero(3) : 1]));
  },

  marker: (task) => new DescartesMarker(task),
};
