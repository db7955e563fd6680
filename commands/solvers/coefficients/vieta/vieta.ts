import { checkSize } from '../../../../src/algebra/cost/expression-size.js';
import { polynomialGcd } from '../../../../src/algebra/division/gcd.js';
import { type Domain, fractionsIn } from '../../../../src/algebra/expressions/domain.js';
import * as E from '../../../../src/algebra/expressions/expression.js';
import { divisorsIn, rationalValue } from '../../../../src/algebra/expressions/rational-value.js';
import type { Parametric } from '../../../../src/algebra/fields/parameters.js';
import { Multinomial } from '../../../../src/algebra/multinomials/multinomial.js';
import { toPolynomial } from '../../../../src/algebra/multinomials/multinomial-values.js';
import type { Polynomial } from '../../../../src/algebra/polynomials/polynomial.js';
import {
  asymmetryOf,
  elementaryOfRoots,
  elementaryPolynomial,
  vanishesAtRoots,
} from '../../../../src/algebra/vieta/symmetric.js';
import type { TaskSolver } from '../../../../src/checker/task-solver.js';
import { LIMITS } from '../../../../src/limits.js';
import { plain } from '../../../../src/notation/plain.js';
import { brackets, brief, factor, type Tex, tex, toTex } from '../../../../src/notation/tex.js';
import { Refusal, verify } from '../../../../src/refusal.js';
import { formula, step, text } from '../../../../src/solution/blocks.js';
import { ANY_FIELD } from '../../../../src/solution/ground.js';
import type { Block, Step } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { chain, definition, listed } from '../../steps/equations.js';
import { moduloNote } from '../../steps/modulo.js';
import { smallPolynomial } from '../../steps/practice.js';
import { vietaMarker } from './marker.js';
import { sigma, symmetricValue } from './symmetric.js';
import { wording } from './wording.js';

interface Problem {
  readonly f: Polynomial<unknown>;
  /** A symmetric fraction of the roots: as typed, and in lowest terms. */
  readonly wanted?: { readonly typed: E.Expr; readonly fraction: Parametric<unknown> };
}

/** For more roots, σₖ is not spelled out in them. */
const MAX_SPELLED_ROOTS = 4;
const MAX_LINES = 12;

const rootNames = (stem: string, count: number): string[] => Array.from({ length: count }, (_, k) => `${stem}${k + 1}`);

/** The first argument is read with indices like the second, so its pasted `x3` is turned back into x³. */
function indicesAsPowers(expr: E.Expr): E.Expr {
  const [, name, digits] = (expr.kind === 'letter' && /^(\D+)([2-9]|[1-9]\d+)$/.exec(expr.name)) || [];
  if (name === undefined) return E.mapChildren(expr, indicesAsPowers);
  return { ...E.power({ kind: 'letter', name, at: expr.at }, E.integer(BigInt(digits))), at: expr.at };
}

/** The polynomial with the same roots as an equation that may have the unknown in denominators. */
function clearedOfFractions(expr: E.Expr, domain: Domain): Polynomial<unknown> {
  const divisors: Polynomial<unknown>[] = [];
  const { numerator } = domain.ratio(expr, divisors).reduced();
  const hasExtraneous = divisors.some((divisor) => polynomialGcd(numerator, divisor).degree > 0);
  return hasExtraneous || divisors.length === 0 ? domain.polynomial(expr) : numerator;
}

function factorsOf(expr: E.Expr): E.Expr[] {
  if (expr.kind === 'product') return expr.factors.flatMap(factorsOf);
  return expr.kind === 'power' && rationalValue(expr.exponent)?.gt(0) ? factorsOf(expr.base) : [expr];
}

/** f is read again beside the expression, so that the radicals of both lie in one field. */
function readSymmetric(given: Polynomial<unknown>, typed: E.Expr, modulus: bigint | undefined): Problem {
  const { degree, variable } = given;
  if (degree > LIMITS.arguments) throw new Refusal('limit', 'degree', { limit: LIMITS.arguments });
  checkSize(typed, modulus);
  const letters = E.nodesOf(typed).filter((node) => node.kind === 'letter');
  const names = rootNames(/^(\D+)\d/.exec(letters[0]?.name ?? '')?.[1] ?? variable, degree);
  const stranger = letters.find(({ name }) => !names.includes(name));
  if (stranger) {
    const roots = degree > 3 ? `${names[0]}, …, ${names.at(-1)}` : names.join(', ');
    throw new Refusal('domain', 'vieta-letter', { letter: stranger.name, roots }, stranger.at);
  }
  const { field, fractionOf } = fractionsIn([variable, ...names], [given.express(), typed], modulus);
  const zero = Multinomial.zero(field.base, names);
  const places = names.map((name) => field.letters.indexOf(name));
  const inRoots = ({ terms }: Multinomial<unknown>): Multinomial<unknown> =>
    zero.with(terms.map((term) => ({ ...term, exponents: places.map((place) => term.exponents[place]) })));
  const value = fractionOf(typed);
  const fraction = { numerator: inRoots(value.numerator), denominator: inRoots(value.denominator) };
  const [first, second] = asymmetryOf(fraction.numerator) ?? asymmetryOf(fraction.denominator) ?? [];
  if (first && second) throw new Refusal('domain', 'vieta-not-symmetric', { first, second }, typed.at);
  const f = toPolynomial(fractionOf(given.express()).numerator, variable);
  const cancelled = divisorsIn(typed)
    .flatMap(factorsOf)
    .map((divisor) => inRoots(fractionOf(divisor).numerator))
    .filter((divisor) => !fraction.denominator.tryDivide(divisor));
  if (cancelled.some((divisor) => vanishesAtRoots(divisor, f))) throw new Refusal('domain', 'vieta-denominator');
  return { f, wanted: { typed, fraction } };
}

/** σₖ in the roots, where that is short: x₁x₂ + x₁x₃ + x₂x₃. */
function spelledSigma(f: Polynomial<unknown>, names: readonly string[], k: number): Tex[] {
  return f.degree > MAX_SPELLED_ROOTS ? [] : [toTex(elementaryPolynomial(Multinomial.zero(f.field, names), k))];
}

function formulasStep<T>(f: Polynomial<T>, elementary: readonly T[], names: readonly string[], t: Translator): Step {
  const { field, degree } = f;
  const lines = elementary.slice(0, MAX_LINES).map((value, index) => {
    const k = index + 1;
    const sign = k % 2 === 0 ? '' : '-';
    const spelled = tex`${sign}\frac{${field.express(f.coefficient(degree - k))}}{${field.express(f.leading)}}`;
    const ratio = field.equals(f.leading, field.one) ? [`${sign}a_{${k}}`] : [`${sign}\\frac{a_{${k}}}{a_0}`, spelled];
    return chain(sigma(k), ...spelledSigma(f, names, k), ...ratio, field.express(value));
  });
  return step(t('vieta-formulas'), ...lines, ...(degree > MAX_LINES ? [text(t('vieta-and-so-on'))] : []));
}

function rebuildingCheck<T>(f: Polynomial<T>, elementary: readonly T[], t: Translator): Block[] {
  const { field } = f;
  const signed = elementary.map((value, k) => (k % 2 === 0 ? field.neg(value) : value));
  const monic = f.with([field.one, ...signed].reverse());
  verify(monic.scale(f.leading).equals(f), 'the σ give f back');
  const x = E.letter(f.variable);
  const terms = elementary.map((value, k): E.Expr => {
    const rest = k + 1 < f.degree ? [E.power(x, f.degree - k - 1)] : [];
    const term: E.Expr = { kind: 'product', factors: [field.express(value), ...rest] };
    return k % 2 === 0 ? { kind: 'negation', operand: term } : term;
  });
  const spelled = f.degree > MAX_LINES ? brief(monic) : toTex({ kind: 'sum', terms: [E.power(x, f.degree), ...terms] });
  const scaled = f.equals(monic) ? spelled : `${factor(field.express(f.leading))}${brackets(spelled)}`;
  return [text(t('vieta-check', { x: toTex(x) })), formula(chain(scaled, brief(f), 'f'))];
}

const EXERCISES = [
  ['x1^2 + x2^2', 'x1^2*x2 + x1*x2^2', '(x1 - x2)^2', '1/x1 + 1/x2', 'x1^3 + x2^3'],
  ['x1^2 + x2^2 + x3^2', '1/x1 + 1/x2 + 1/x3', '(x1 + 1)(x2 + 1)(x3 + 1)'],
  ['x1^3 + x2^3 + x3^3', '(x1 + x2)(x1 + x3)(x2 + x3)', '1/x1^2 + 1/x2^2 + 1/x3^2'],
];

export const vieta: TaskSolver<Problem> = {
  name: 'vieta',
  aliases: ['viete', 'viet', 'symmetric', 'виет', 'виета'],
  subject: 'coefficients',
  modular: true,
  fields: ANY_FIELD,
  wording,
  examples: ['/vieta 2x^3-4x^2+x+6', '/vieta x^3-2x^2+5x-3; x1^2+x2^2+x3^2', '/vieta x^2-5x+3; x1/x2+x2/x1'],
  suits: { polynomial: 9 },

  read(input) {
    const [{ left, right }, second] = input.equations({ min: 1, max: 2, indexed: true });
    const expr = indicesAsPowers(E.difference(left, right));
    const domain = input.domain([expr], { oddRoots: !second });
    const f = right === E.ZERO ? domain.polynomial(expr) : clearedOfFractions(expr, domain);
    if (f.degree < 1) throw new Refusal('domain', f.isZero ? 'zero-polynomial' : 'constant-polynomial');
    if (second && !E.isZero(second.right)) throw new Refusal('syntax', 'not-equation', {}, second.right.at);
    return second ? readSymmetric(f, second.left, input.options.modulus) : { f };
  },

  solve({ f, wanted }, { t }) {
    const { field, degree } = f;
    const elementary = elementaryOfRoots(f);
    const names = wanted?.fraction.numerator.letters ?? rootNames(f.variable, degree);
    const values = elementary.map((value) => field.express(value));
    const coefficients = f.coefficients.toReversed().map((c, k) => tex`a_{${k}} = ${field.express(c)}`);
    const problem = [formula(definition('f', f)), ...moduloNote(field, t)];
    const steps = [
      ...(degree > MAX_LINES ? [] : [step(t('vieta-coefficients'), listed(coefficients))]),
      formulasStep(f, elementary, names, t),
    ];
    const data = { elementary: values.map(plain) };
    if (wanted === undefined) {
      const lines = values.map((value, k) => chain(spelledSigma(f, names, k + 1)[0] ?? sigma(k + 1), value));
      const answer = degree > MAX_SPELLED_ROOTS ? [formula(listed(lines))] : lines.map((line) => formula(line));
      return { problem, steps, answer, verification: rebuildingCheck(f, elementary, t), data };
    }
    const found = symmetricValue(f, wanted.fraction, wanted.typed, t);
    return {
      problem: [...problem, text(t('vieta-problem')), formula(tex`S = ${wanted.typed}`)],
      steps: [...steps, ...found.steps],
      answer: [formula(tex`S = ${field.express(found.value)}`)],
      verification: found.verification,
      data: { ...data, value: plain(field.express(found.value)) },
    };
  },

  practice: (random, level) =>
    `${plain(smallPolynomial(random, level === 1 ? 2 : 3, 6))}; ${random.pick(EXERCISES[level - 1])}`,

  marker: vietaMarker,
};
