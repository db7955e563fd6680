import * as E from '../../../../src/algebra/expressions/expression.js';
import { numeratorOf, Q } from '../../../../src/algebra/fields/rationals.js';
import { gcd, mod } from '../../../../src/algebra/integers/integers.js';
import { residuesModulo, solveLinearCongruence, valueModulo } from '../../../../src/algebra/modular/congruence.js';
import { Polynomial } from '../../../../src/algebra/polynomials/polynomial.js';
import type { TaskSolver } from '../../../../src/checker/task-solver.js';
import { LIMITS } from '../../../../src/limits.js';
import { plain } from '../../../../src/notation/plain.js';
import { brief, type Tex, tex, toTex } from '../../../../src/notation/tex.js';
import { Refusal, verify } from '../../../../src/refusal.js';
import { formula, step, table, text } from '../../../../src/solution/blocks.js';
import type { Block, Cell, Step } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { commaList, indicesBelow } from '../../steps/equations.js';
import { applied } from '../../steps/euclid.js';
import { inverseSteps } from '../inverse-step.js';
import { modulusOf, modulusTerms } from '../modulus.js';
import { briefNumber, congruent } from '../writing.js';
import { CongruenceMarker } from './marker.js';
import { wording } from './wording.js';

/** Whole coefficients, lowest power first. */
type Coefficients = readonly bigint[];

interface Problem {
  readonly left: Coefficients;
  readonly right: Coefficients;
  readonly variable: string;
  readonly modulus: bigint;
}

interface Solved {
  readonly steps: readonly Step[];
  readonly solutions: readonly bigint[];
  /** The solutions of a linear congruence as one class. */
  readonly general?: Tex;
}

const MAX_LISTED = 40;
const MAX_CHECKS_SHOWN = 5;
const MAX_CHECKED_MODULUS = 12n;
const MAX_TABLE_MODULUS = 32n;
/** Residues times degree that may be tried one by one. */
const MAX_TRIAL_WORK = 20n * BigInt(LIMITS.residues);

const expressed = (coefficients: Coefficients, variable: string, argument?: bigint): E.Expr =>
  Polynomial.fromIntegers(Q, coefficients, variable).express(argument === undefined ? undefined : E.integer(argument));

const statement = ({ left, right, variable, modulus }: Problem): Tex =>
  tex`${expressed(left, variable)} \equiv ${expressed(right, variable)} \pmod{${modulus}}`;

/** Left minus right as residues, without the highest terms that vanish. */
function difference({ left, right, modulus }: Problem): bigint[] {
  const all = Array.from({ length: Math.max(left.length, right.length) }, (_, k) =>
    mod((left[k] ?? 0n) - (right[k] ?? 0n), modulus),
  );
  return all.slice(0, all.findLastIndex((c) => c !== 0n) + 1);
}

function solveLinear(problem: Problem, [constant = 0n, a = 0n]: Coefficients, t: Translator): Solved {
  const { modulus: m } = problem;
  const x = toTex(E.letter(problem.variable));
  const linear = (a: bigint, b: bigint, m: bigint): Tex =>
    tex`${a === 1n ? '' : a === 0n ? '0 \\cdot ' : a}${x} \equiv ${b} \pmod{${m}}`;
  const b = mod(-constant, m);
  const { divisor, reduced } = solveLinearCongruence(a, b, m);
  if (reduced && divisor > LIMITS.residues) throw new Refusal('limit', 'solutions', { limit: LIMITS.residues });

  const steps =
    linear(a, b, m) === statement(problem) ? [] : [step(t('congruence-tidy'), briefNumber(linear(a, b, m)))];
  const values = {
    gcd: briefNumber(`${applied('gcd', [`${a}`, `${m}`], t)} = ${divisor}`),
    b: briefNumber(b),
    d: briefNumber(divisor),
  };
  if (reduced === undefined)
    return {
      steps: [...steps, step(t(a === 0n ? 'congruence-never' : 'congruence-indivisible', values))],
      solutions: [],
    };
  const { inverse, solution, modulus } = reduced;
  const solutions = residuesModulo(divisor).map((k) => solution + k * modulus);
  const general = congruent([x, solution], modulus);
  if (a === 0n) return { steps: [...steps, step(t('congruence-always'))], solutions, general };

  if (divisor === 1n) steps.push(step(t('congruence-coprime', values)));
  else steps.push(step(t('congruence-divide', values), briefNumber(linear(reduced.a, reduced.b, modulus))));
  if (reduced.a !== 1n) {
    const product = congruent([x, tex`${inverse} \cdot ${reduced.b}`, solution], modulus);
    steps.push(...inverseSteps(reduced.a, inverse, modulus, t), step(t('congruence-multiply'), briefNumber(product)));
  }
  if (divisor > 1n) {
    const k = x === 'k' ? 'n' : 'k';
    const family = tex`${x} = ${E.sum(E.integer(solution), E.product(E.integer(modulus), E.letter(k)))}, \quad ${k} = ${indicesBelow(Number(divisor))}`;
    steps.push(step(t('congruence-lift', { m: briefNumber(m) }), briefNumber(family)));
  }
  return { steps, solutions, general };
}

function solveByTrial({ variable, modulus }: Problem, f: Coefficients, t: Translator): Solved {
  if (modulus > LIMITS.residues || modulus * BigInt(f.length) > MAX_TRIAL_WORK)
    throw new Refusal('limit', 'congruence-trials');
  const x = toTex(E.letter(variable));
  const residues = residuesModulo(modulus);
  const values = residues.map((residue) => valueModulo(f, residue, modulus));
  const rows = (): Cell[][] => [
    [x, ...residues.map(String)],
    [`f(${x})`, ...values.map((value): Cell => ({ tex: `${value}`, tone: value === 0n ? 'accent' : 'normal' }))],
  ];
  const trial =
    modulus > MAX_TABLE_MODULUS
      ? step(t('congruence-try-many', { m: `${modulus}` }))
      : step(t('congruence-try'), table(rows(), { headerRows: 1, headerColumns: 1 }));
  return {
    steps: [
      step(t('congruence-one-side'), tex`f(${x}) = ${brief(expressed(f, variable))} \equiv 0 \pmod{${modulus}}`),
      trial,
    ],
    solutions: residues.filter((_, k) => values[k] === 0n),
  };
}

/** Puts every solution into the sides as they were given. */
function substitutionCheck(
  { left, right, variable, modulus }: Problem,
  solutions: readonly bigint[],
  t: Translator,
): Block[] {
  const holds = (x: bigint): boolean => valueModulo(left, x, modulus) === valueModulo(right, x, modulus);
  const size = BigInt(left.length + right.length);
  if (size * BigInt(solutions.length) > 2n * MAX_TRIAL_WORK) throw new Refusal('limit', 'effort');
  verify(solutions.every(holds), 'each solution satisfies the congruence');
  if (solutions.length === 0) {
    if (modulus * size > LIMITS.residues) return [];
    verify(!residuesModulo(modulus).some(holds), 'no residue satisfies the congruence');
    if (modulus > MAX_CHECKED_MODULUS) return [text(t('congruence-check-none'))];
    const residues = residuesModulo(modulus);
    const rows = [left, right].map((side) => [
      brief(expressed(side, variable), 4),
      ...residues.map((x) => `${valueModulo(side, x, modulus)}`),
    ]);
    const heading = [toTex(E.letter(variable)), ...residues.map(String)];
    return [text(t('congruence-check-none')), table([heading, ...rows], { headerRows: 1, headerColumns: 1 })];
  }
  if (size > 12n) return [text(t('congruence-check-all'))];
  const lines = solutions.slice(0, MAX_CHECKS_SHOWN).map((x) => {
    const [first, second] = [left, right].map((side) => expressed(side, variable, x));
    const value = left.reduceRight((sum, c) => sum * x + c, 0n);
    const evaluated = [...new Set([toTex(first), toTex(value)])].join(' = ');
    return formula(briefNumber(tex`${evaluated} \equiv ${second} \pmod{${modulus}}`));
  });
  return solutions.length > MAX_CHECKS_SHOWN ? [...lines, text(t('congruence-check-all'))] : lines;
}

function answerOf({ variable, modulus }: Problem, { solutions, general }: Solved, t: Translator): Block[] {
  if (solutions.length === 0) return [text(t('congruence-none'))];
  const listed = congruent([E.letter(variable), commaList(solutions)], modulus);
  if (solutions.length <= MAX_LISTED) return [formula(listed)];
  return [text(t('congruence-count', { count: solutions.length })), formula(general ?? listed)];
}

export const congruence: TaskSolver<Problem> = {
  name: 'congruence',
  aliases: ['cong', 'сравнение'],
  subject: 'numbers',
  modular: true,
  fields: ['Z'],
  wording,
  examples: ['/congruence 6x = 4 mod 10', '/congruence 17x + 3 = 8 mod 43', '/congruence x^2 = 1 mod 8'],
  suits: { equation: 2 },

  read(input) {
    const [{ left, right }, argument] = input.equations({ min: 1, max: input.options.modulus === undefined ? 2 : 1 });
    if (argument && !E.isZero(argument.right)) throw new Refusal('syntax', 'not-equation', {}, argument.right.at);
    const modulus = modulusOf(input, argument?.left);
    if (E.lettersOf(left, right).length === 0) throw new Refusal('domain', 'no-unknown');
    const domain = input.domain([left, right], { modulus: undefined });
    const side = (expr: E.Expr): bigint[] => {
      const coefficients = domain.polynomial(expr).rationalCoefficients();
      if (!coefficients?.every(({ d }) => d === 1n)) throw new Refusal('domain', 'coefficients-not-whole', {}, expr.at);
      return coefficients.map(numeratorOf);
    };
    return { left: side(left), right: side(right), variable: domain.variable, modulus };
  },

  solve(problem, { t }) {
    const f = difference(problem);
    const solved = (f.length <= 2 ? solveLinear : solveByTrial)(problem, f, t);
    return {
      problem: [formula(statement(problem))],
      steps: solved.steps,
      answer: answerOf(problem, solved, t),
      verification: substitutionCheck(problem, solved.solutions, t),
      data: { solutions: solved.solutions.map(String) },
    };
  },

  practice(random, level) {
    const count = BigInt(level === 1 ? 1 : random.integer(2, level + 1));
    const modulus = BigInt(level === 3 ? random.integer(13, 31) : random.integer(5, 12));
    const a = random.pick(residuesModulo(modulus).filter((unit) => unit > 1n && gcd(unit, modulus) === 1n));
    const b = (a * BigInt(random.integer(2, Number(modulus) - 1))) % modulus;
    return `${plain(expressed([0n, a * count], 'x'))} = ${b * count} mod ${modulus * count}`;
  },

  marker: (task) => new CongruenceMarker(task),
  terms: modulusTerms,
};
