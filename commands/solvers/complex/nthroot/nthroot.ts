import type { ComplexNumber } from '../../../../src/algebra/algebraic/complex-number.js';
import { type NthRoot, type NthRoots, nthRoots, rootsOfPolar } from '../../../../src/algebra/algebraic/nth-roots.js';
import * as E from '../../../../src/algebra/expressions/expression.js';
import { refine } from '../../../../src/algebra/numeric/ball.js';
import { ComplexBall } from '../../../../src/algebra/numeric/complex-ball.js';
import { toDecimals } from '../../../../src/algebra/numeric/decimals.js';
import { encloser } from '../../../../src/algebra/numeric/enclose.js';
import type { TaskSolver } from '../../../../src/checker/task-solver.js';
import { LIMITS } from '../../../../src/limits.js';
import { isSeparator, splitOutsideBrackets } from '../../../../src/notation/arguments.js';
import type { Input } from '../../../../src/notation/input.js';
import { plain } from '../../../../src/notation/plain.js';
import { tex } from '../../../../src/notation/tex.js';
import { Refusal, verify } from '../../../../src/refusal.js';
import { formula, step, text } from '../../../../src/solution/blocks.js';
import type { Block, Json, Working } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { Calculation } from '../calculation.js';
import { readComplexNumber } from '../constant.js';
import { nthrootMarker, nthrootTerms } from './marker.js';
import { nthrootExercise } from './practice.js';
import { RootsPage } from './steps.js';
import { wording } from './wording.js';

interface Problem {
  readonly z: E.Expr;
  readonly n: number;
}

/** `z; n`, or the root as it is written in a problem book. */
function readArguments(input: Input): E.Expr[] {
  const isOneRadical =
    input.tokens[0]?.kind === 'radical' && splitOutsideBrackets(input.tokens, isSeparator).length === 1;
  const [only] = isOneRadical ? input.expressions({ min: 1 }) : [];
  return only?.kind === 'root'
    ? [only.radicand, E.integer(only.index)]
    : input.expressions({ min: 2, evaluates: true, secondNames: ['n', 'k', 'm'] });
}

/** Encloses the roots, and checks on the balls that they differ and that the n-th power of each is z. */
function checkedBalls(z: E.Expr, roots: readonly NthRoot[]): { ball: ComplexBall; json: Json }[] {
  return refine((bits) => {
    const enclose = encloser(bits);
    const balls = roots.map(({ re, im }) => new ComplexBall(enclose(re).re, enclose(im).re));
    const decimals = balls.map((ball) => toDecimals(ball));
    const isRoot = (ball: ComplexBall): boolean => ball.pow(roots.length).overlaps(enclose(z));
    verify(balls.every(isRoot), 'the n-th power of each root is z');
    verify(new Set(decimals.map(({ re, im }) => `${re} ${im}`)).size === roots.length, 'the roots differ');
    return balls.map((ball, k) => ({ ball, json: { value: plain(roots[k].value), ...decimals[k], multiplicity: 1 } }));
  });
}

function rootsOfZero(n: number, t: Translator): Omit<Working, 'problem'> {
  return {
    steps: [step(t('nthroot-zero', { n }))],
    answer: [formula('w = 0')],
    verification: [formula(tex`0^{${n}} = 0`)],
    data: { roots: [{ value: '0', re: '0', im: '0', multiplicity: n }] },
  };
}

function rootsOf(z: ComplexNumber, n: number): NthRoots {
  return z.surd ? nthRoots(z.surd, n) : rootsOfPolar(z.polar().modulus, z.polar().argument, n);
}

export const nthroot: TaskSolver<Problem> = {
  name: 'nthroot',
  aliases: ['croot', 'извлечь'],
  subject: 'complex',
  methods: { trig: ['moivre', 'polar', 'муавр', 'тригонометр'], algebraic: ['алгебр'] },
  modular: false,
  fields: ['C'],
  wording,
  examples: ['/nthroot -8; 3', '/nthroot 3-4i; 2', '/nthroot -8+8*sqrt(3)*i; 4', '/nthroot 1; 6'],
  suits: { constant: 5 },

  read(input) {
    const [z, index] = readArguments(input);
    const [n] = input.integers([index]) ?? [0n];
    if (n < 1n) throw new Refusal('domain', 'root-index', {}, index.at);
    if (n > LIMITS.rootIndex) throw new Refusal('limit', 'root-index-limit', { limit: LIMITS.rootIndex }, index.at);
    return { z: readComplexNumber(z), n: Number(n) };
  },

  solve({ z: expr, n }, { t, method }) {
    const problem: Block[] = [text(t('nthroot-problem', { root: tex`\sqrt${n === 2 ? '' : `[${n}]`}{${expr}}` }))];
    const calculation = new Calculation(t);
    const { numbers, steps } = calculation;
    const z = numbers.of(expr);
    if (E.isZero(z.value)) return { problem, ...rootsOfZero(n, t) };

    const found = rootsOf(z, n);
    const checked = checkedBalls(z.value, found.roots);
    const page = new RootsPage(z, found, numbers, t);
    const hasChoice = n === 2 && z.surd !== undefined && !E.isZero(z.im);
    const isAlgebraic = hasChoice && method !== 'trig';
    if (isAlgebraic) calculation.toAlgebraic(expr);
    else calculation.toTrigonometric(expr);
    const working = isAlgebraic ? page.squareRootSteps() : page.formulaSteps();
    return {
      problem,
      steps: [...steps, ...working, ...page.planeSteps(checked.map(({ ball }) => ball)), ...page.primitiveSteps()],
      answer: page.answer(),
      verification: page.verification(),
      data: { roots: checked.map(({ json }) => json) },
      methods: !hasChoice ? undefined : isAlgebraic ? ['algebraic', 'trig'] : ['trig', 'algebraic'],
    };
  },

  practice: nthrootExercise,

  marker: nthrootMarker,
  terms: nthrootTerms,
};
