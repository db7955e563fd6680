import * as E from '../../../../src/algebra/expressions/expression.js';
import {
  commonRange,
  type Pair,
  type Progression,
  rangeFrom,
  solveDiophantine,
  termAt,
  type WholeRange,
} from '../../../../src/algebra/integers/diophantine.js';
import { abs, divideIntegers, gcd } from '../../../../src/algebra/integers/integers.js';
import type { TaskSolver } from '../../../../src/checker/task-solver.js';
import { LIMITS } from '../../../../src/limits.js';
import { plain } from '../../../../src/notation/plain.js';
import { factor, tex, toTex } from '../../../../src/notation/tex.js';
import { verify } from '../../../../src/refusal.js';
import { formula, step, table, text } from '../../../../src/solution/blocks.js';
import type { Block, Json, Working } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { lettersIn } from '../../../../src/wording/tags.js';
import { commaList, listed } from '../../steps/equations.js';
import { integerDivisionLine } from '../../steps/euclid.js';
import { integerCombination } from '../../steps/integer-chain.js';
import { briefNumber } from '../writing.js';
import { DiophantineMarker } from './marker.js';
import { practice } from './practice.js';
import { type Linear, type Problem, readEquation, standardForm } from './problem.js';
import { boundsStep, equationTex, familyOf, familySteps, parametersFor, rangeTex, valuesTex } from './steps.js';
import { wording } from './wording.js';

type Result = Omit<Working, 'problem'>;

const MAX_SHOWN = 20;
const MAX_CHECKS_SHOWN = 4;

const solutionOf = ({ unknowns }: Linear, values: readonly E.Expr[]): Json =>
  Object.fromEntries(unknowns.map((name, k) => [name, plain(values[k])]));

const none = (verification: Block[], t: Translator): Result => ({
  steps: [],
  answer: [text(t('diophantine-none'))],
  verification,
  data: { solutions: [] },
});

/** 0 = c. */
function withNoUnknown(linear: Linear, from: bigint | undefined, t: Translator): Result {
  if (linear.c !== 0n) return { ...none([], t), steps: [step(t('diophantine-never'))] };
  const parameters = parametersFor(linear.unknowns).slice(0, 2);
  return {
    steps: [step(t('diophantine-always'))],
    answer: [
      formula(listed([valuesTex(linear.unknowns, parameters), ...parameters.map((one) => rangeTex({ from }, one))])),
    ],
    verification: [],
    data: { solutions: [solutionOf(linear, parameters)], from: from?.toString() },
  };
}

function remainderCheck({ a, b, c }: Linear, divisor: bigint, t: Translator): Block[] {
  const divisions = [a, b, c].map((dividend) => ({ dividend, divisor, ...divideIntegers(dividend, divisor) }));
  verify(
    divisions.every(({ remainder }, k) => (remainder === 0n) === k < 2),
    'the divisor divides only the left side',
  );
  const lines = divisions.filter(({ dividend }) => dividend !== 0n).map(integerDivisionLine);
  return [
    text(t('diophantine-check-none', { d: briefNumber(divisor) })),
    ...lines.map((line) => formula(briefNumber(line))),
  ];
}

function familyCheck({ a, b, c }: Linear, family: Pair<Progression>, parameter: E.Expr): Block[] {
  const [x, y] = family;
  verify(a * x.start + b * y.start === c && a * x.step + b * y.step === 0n, 'the family satisfies the equation');
  verify(gcd(x.step, y.step) === 1n, 'the family skips no solution');
  const values = familyOf(family, parameter);
  const put = [a, b].map((coefficient, k) => tex`${factor(coefficient)} \cdot ${factor(values[k])}`);
  const opened = E.sum(
    ...[a, b].flatMap((coefficient, k) => [
      E.integer(coefficient * family[k].start),
      E.product(E.integer(coefficient * family[k].step), parameter),
    ]),
  );
  return [formula(briefNumber([...new Set([put.join(' + '), toTex(opened), toTex(c)])].join(' = ')))];
}

function asFamily(linear: Linear, family: Pair<Progression>, range: WholeRange): Result {
  const [parameter] = parametersFor(linear.unknowns);
  const values = familyOf(family, parameter);
  return {
    steps: [],
    answer: [formula(listed([valuesTex(linear.unknowns, values), rangeTex(range, parameter)]))],
    verification: familyCheck(linear, family, parameter),
    data: { solutions: [solutionOf(linear, values)], from: range.from?.toString(), to: range.to?.toString() },
  };
}

function bounded(linear: Linear, family: Pair<Progression>, least: bigint, t: Translator): Result {
  const { a, b, c, unknowns } = linear;
  const [parameter] = parametersFor(unknowns);
  const range = commonRange(rangeFrom(least, family[0]), rangeFrom(least, family[1]));
  const bounds = boundsStep(family, least, parameter, t);
  const pairAt = (k: bigint): bigint[] => family.map((one) => termAt(one, k));
  const fits = (k: bigint): boolean => pairAt(k).every((value) => value >= least);
  if (range === undefined) {
    // The least x that fits is at 0 or 1, and where y grows with it there are solutions.
    verify(!fits(0n) && !fits(1n), 'no solution has the sign');
    const steps = [bounds, step(t('diophantine-empty', { t: toTex(parameter) }))];
    return { ...none(familyCheck(linear, family, parameter), t), steps };
  }
  const { from = 0n, to } = range;
  verify(fits(from) && !fits(from - 1n), 'the range starts at the first such solution');
  verify(to === undefined || (fits(to) && !fits(to + 1n)), 'the range ends at the last one');
  const whole = asFamily(linear, family, range);
  const condition = briefNumber(rangeTex(range, parameter));
  if (to === undefined) return { ...whole, steps: [bounds, step(t('diophantine-endless', { condition }))] };

  const count = to - from + 1n;
  const counted = step(t('diophantine-many', { condition, count: briefNumber(count) }));
  if (count > LIMITS.listedNumbers || count * BigInt(`${abs(c)}`.length) > LIMITS.volume)
    return { ...whole, steps: [bounds, counted] };
  const indices = Array.from({ length: Number(count) }, (_, k) => from + BigInt(k));
  const pairs = indices.map(pairAt);
  const data = { solutions: pairs.map((pair) => solutionOf(linear, pair.map(E.integer))) };
  if (count > MAX_SHOWN) return { ...whole, steps: [bounds, counted], data };
  const names = unknowns.map((name) => toTex(E.letter(name)));
  const rows = [
    [toTex(parameter), ...indices.map(briefNumber)],
    ...names.map((name, k) => [name, ...pairs.map((pair) => briefNumber(pair[k]))]),
  ];
  const checks = pairs.map(([x, y]) => formula(briefNumber(`${integerCombination(a, x, b, y)} = ${c}`)));
  return {
    steps: [bounds, step(t('diophantine-few', { condition }), table(rows, { headerRows: 1, headerColumns: 1 }))],
    answer: [formula(`(${names.join(';\\ ')}) = ${commaList(pairs.map((pair) => `(${pair.join(';\\ ')})`))}`)],
    verification: count > MAX_CHECKS_SHOWN ? whole.verification : checks,
    data,
  };
}

function solveLinear(linear: Linear, least: bigint | undefined, t: Translator): Result {
  const { a, b, c } = linear;
  if (a === 0n && b === 0n) return withNoUnknown(linear, least, t);
  const trace = solveDiophantine(a, b, c);
  const family = trace.solved?.family;
  const inIntegers = (): Result =>
    family ? asFamily(linear, family, {}) : none(remainderCheck(linear, trace.divisor, t), t);
  const result = family && least !== undefined ? bounded(linear, family, least, t) : inIntegers();
  return { ...result, steps: [...familySteps(linear, trace, t), ...result.steps] };
}

export const diophantine: TaskSolver<Problem> = {
  name: 'diophantine',
  aliases: ['dioph', 'диофант', 'диофантово'],
  subject: 'numbers',
  modular: false,
  fields: ['Z', 'N'],
  wording,
  takesOver: {
    from: 'roots',
    when: ({ options: { ground }, tokens }) =>
      /[ZN]/.test(ground?.name ?? '') &&
      lettersIn(tokens).length === 2 &&
      tokens.filter(({ text }) => text === '=').length === 1,
  },
  examples: ['/diophantine 5x + 8y = 3', '/diophantine 21x - 15y = 12', '/diophantine 4x + 9y = 101 over N'],

  // What is not linear is refused only by `solve`, so that words which ask for this never pass to another command.
  read: readEquation,

  solve(problem, { t }) {
    const linear = standardForm(problem);
    const [given, standard] = [tex`${problem.left} = ${problem.right}`, equationTex(linear)];
    const tidy = t(linear.scale > 1n ? 'diophantine-clear' : 'diophantine-tidy', { scale: briefNumber(linear.scale) });
    const result = solveLinear(linear, problem.least, t);
    return {
      ...result,
      problem: [text(t(`diophantine-problem-${problem.least ?? 'all'}`)), formula(given)],
      steps: [...(given === standard ? [] : [step(tidy, briefNumber(standard))]), ...result.steps],
    };
  },

  practice,

  marker: (task) => new DiophantineMarker(task),
  terms: (_, { solutions }) => ({ letters: Object.keys((solutions as readonly object[])[0] ?? {}) }),
};
