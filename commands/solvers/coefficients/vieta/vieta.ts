import { checkSize } from '../../../../src/algebra/cost/expression-size.js';
import { polynomialGcd } from '../../../../src/algebra/division/gcd.js';
import { type Domain, fractionsIn } from '../../../../src/algebra/expressions/domain.js';
import * as E from '../../../../src/algebra/expressions/expression.js';
import { divisorsIn, rationalValue } from '../../../../src/algebra/expressions/rational-value.js';
import { multinomialFactors } from '../../../../src/algebra/factoring/multinomials.js';
import { ParameterField, type Parametric } from '../../../../src/algebra/fields/parameters.js';
import { Multinomial } from '../../../../src/algebra/multinomials/multinomial.js';
import { toPolynomial } from '../../../../src/algebra/multinomials/multinomial-values.js';
import type { Polynomial } from '../../../../src/algebra/polynomials/polynomial.js';
import { distinct } from '../../../../src/algebra/systems/system.js';
import {
  asymmetryOf,
  elementaryOfRoots,
  elementaryPolynomial,
  indexedNames,
  productAtRoots,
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
import { indicesAsPowers, withParameters } from '../symmetric-input.js';
import { sigma } from '../symmetric-steps.js';
import { vietaMarker } from './marker.js';
import { symmetricValue } from './symmetric.js';
import { wording } from './wording.js';

interface Problem {
  readonly f: Polynomial<unknown>;
  /** A symmetric fraction of the roots: as typed, and in lowest terms, which has lost what is zero with `divisors`. */
  readonly wanted?: {
    readonly typed: E.Expr;
    readonly fraction: Parametric<unknown>;
    readonly divisors: readonly unknown[];
  };
}

/** For more roots, σₖ is not spelled out in them. */
const MAX_SPELLED_ROOTS = 4;
const MAX_LINES = 12;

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
  const written = given.express();
  const parameters = E.lettersOf(written).filter((name) => name !== variable);
  const letters = E.nodesOf(typed)
    .filter((node) => node.kind === 'letter')
    .filter(({ name }) => !parameters.includes(name));
  const names = indexedNames(/^(\D+)\d/.exec(letters[0]?.name ?? '')?.[1] ?? variable, degree);
  const stranger = letters.find(({ name }) => !names.includes(name));
  if (stranger) {
    const roots = degree > 3 ? `${names[0]}, …, ${names.at(-1)}` : names.join(', ');
    throw new Refusal('domain', 'vieta-letter', { letter: stranger.name, roots }, stranger.at);
  }
  if (names.some((name) => parameters.includes(name)))
    throw new Refusal('domain', 'parameter', { letter: names[0], variable });
  const { field, fractionOf } = fractionsIn([variable, ...names], [written, typed], modulus);
  const collected = withParameters(field, parameters);
  const { scale, ...fraction } = collected(fractionOf(typed), names);
  const [first, second] = asymmetryOf(fraction.numerator) ?? asymmetryOf(fraction.denominator) ?? [];
  if (first && second) throw new Refusal('domain', 'vieta-not-symmetric', { first, second }, typed.at);
  const f = toPolynomial(collected(fractionOf(written), [variable]).numerator, variable);
  const cancelled = divisorsIn(typed)
    .flatMap(factorsOf)
    .map((divisor) => collected(fractionOf(divisor), names).numerator)
    .filter((divisor) => !fraction.denominator.tryDivide(divisor));
  const norms = cancelled.map((divisor) => productAtRoots(divisor, f));
  if (norms.some((norm) => f.field.isZero(norm))) throw new Refusal('domain', 'vieta-denominator');
  return { f, wanted: { typed, fraction, divisors: [scale, ...norms] } };
}

/** Where the parameters keep the degree of f and leave every denominator other than zero. */
function restrictionsOf(f: Polynomial<unknown>, divisors: readonly unknown[]): Multinomial<unknown>[] {
  if (!(f.field instanceof ParameterField)) return [];
  const forms = [
    ...(f.coefficients as Parametric<unknown>[]).map(({ denominator }) => denominator),
    ...([f.leading, ...divisors] as Parametric<unknown>[]).map(({ numerator }) => numerator),
  ].filter((form) => !form.isConstant);
  const isFactorable = f.field.characteristic === 0n;
  return distinct(
    forms.flatMap((form) => (isFactorable ? multinomialFactors(form).map(({ factor }) => factor) : form)),
  );
}

function provisoOf(restrictions: readonly Multinomial<unknown>[], t: Translator): Block[] {
  const conditions = listed(restrictions.map((form) => `${brief(form)} \\ne 0`));
  return restrictions.length > 0 ? [text(t('vieta-provided', { conditions }))] : [];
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
  examples: [
    '/vieta 2x^3-4x^2+x+6',
    '/vieta x^3-2x^2+5x-3; x1^2+x2^2+x3^2',
    '/vieta x^2-5x+3; x1/x2+x2/x1',
    '/vieta x^3+px+q; x1^3+x2^3+x3^3',
  ],
  suits: { polynomial: 9 },

  read(input) {
    const [{ left, right }, second] = input.equations({ min: 1, max: 2, indexed: true });
    const expr = indicesAsPowers(E.difference(left, right));
    const letters = E.lettersOf(expr);
    if (letters.includes('x1') || (letters.includes('x') && letters.includes('y') && !second))
      throw new Refusal('domain', 'vieta-several', {}, left.at);
    const domain = input.domain([expr], { oddRoots: !second, parameters: true });
    const f = right === E.ZERO ? domain.polynomial(expr) : clearedOfFractions(expr, domain);
    if (f.degree < 1) throw new Refusal('domain', f.isZero ? 'zero-polynomial' : 'constant-polynomial');
    if (second && !E.isZero(second.right)) throw new Refusal('syntax', 'not-equation', {}, second.right.at);
    return second ? readSymmetric(f, second.left, input.options.modulus) : { f };
  },

  solve({ f, wanted }, { t }) {
    const { field, degree } = f;
    const elementary = elementaryOfRoots(f);
    const names = wanted?.fraction.numerator.letters ?? indexedNames(f.variable, degree);
    const values = elementary.map((value) => field.express(value));
    const coefficients = f.coefficients.toReversed().map((c, k) => tex`a_{${k}} = ${field.express(c)}`);
    const problem = [formula(definition('f', f)), ...moduloNote(field, t)];
    const steps = [
      ...(degree > MAX_LINES ? [] : [step(t('vieta-coefficients'), listed(coefficients))]),
      formulasStep(f, elementary, names, t),
    ];
    const found = wanted && symmetricValue(f, wanted.fraction, wanted.typed, t);
    const restrictions = restrictionsOf(f, [...(wanted?.divisors ?? []), ...(found?.divisors ?? [])]);
    const proviso = provisoOf(restrictions, t);
    const data = {
      elementary: values.map(plain),
      ...(restrictions.length > 0 && { conditions: restrictions.map((form) => `${plain(form)} != 0`) }),
    };
    if (wanted === undefined || found === undefined) {
      const lines = values.map((value, k) => chain(spelledSigma(f, names, k + 1)[0] ?? sigma(k + 1), value));
      const answer = degree > MAX_SPELLED_ROOTS ? [formula(listed(lines))] : lines.map((line) => formula(line));
      return { problem, steps, answer: [...answer, ...proviso], verification: rebuildingCheck(f, elementary, t), data };
    }
    return {
      problem: [...problem, text(t('vieta-problem')), formula(tex`S = ${wanted.typed}`)],
      steps: [...steps, ...found.steps],
      answer: [formula(tex`S = ${field.express(found.value)}`), ...proviso],
      verification: found.verification,
      data: { ...data, value: plain(field.express(found.value)) },
    };
  },

  practice: (random, level) =>
    `${plain(smallPolynomial(random, level === 1 ? 2 : 3, 6))}; ${random.pick(EXERCISES[level - 1])}`,

  marker: vietaMarker,
};
