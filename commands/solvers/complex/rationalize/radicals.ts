import type Fraction from 'fraction.js';
import type { Conjugation } from '../../../../src/algebra/algebraic/conjugation.js';
import {
  basisOf,
  coordinatesIn,
  type InOneRadical,
  inOneRadical,
} from '../../../../src/algebra/algebraic/radical-basis.js';
import { RadicalField } from '../../../../src/algebra/algebraic/radical-field.js';
import { expressRadicals } from '../../../../src/algebra/algebraic/radical-form.js';
import * as R from '../../../../src/algebra/algebraic/radical-sum.js';
import { expressRectangular, rectangularOf } from '../../../../src/algebra/algebraic/rectangular.js';
import { withTableValues } from '../../../../src/algebra/algebraic/trigonometry.js';
import { agreeClosely } from '../../../../src/algebra/algebraic/zero-test.js';
import * as E from '../../../../src/algebra/expressions/expression.js';
import { rationalValue } from '../../../../src/algebra/expressions/rational-value.js';
import { sumOf } from '../../../../src/algebra/fields/field.js';
import { Q, rational } from '../../../../src/algebra/fields/rationals.js';
import { plain } from '../../../../src/notation/plain.js';
import { type Tex, tex, toTex } from '../../../../src/notation/tex.js';
import { verify } from '../../../../src/refusal.js';
import { formula, step, text } from '../../../../src/solution/blocks.js';
import type { Block, Prose, Step, Working } from '../../../../src/solution/solution.js';
import type { Context, Translator } from '../../../../src/solution/solver.js';
import { chain } from '../../steps/equations.js';
import { methodsFrom } from '../../steps/methods.js';
import { denestingSteps, fitsPage, radicalsTex, targetTex } from '../radical-steps.js';
import { inverseByCoefficients, MAX_UNKNOWNS, type Multiplier, multiplierByEuclid } from './multiplier-steps.js';

const MAX_INDEX = 12;
const MAX_FRACTIONS = 8;

interface Quotient {
  readonly above: R.RadicalSum;
  readonly below: R.RadicalSum;
}

/** A negative power as the fraction that it is. */
function withFractions(expr: E.Expr): E.Expr {
  const node = E.mapChildren(expr, withFractions);
  const exponent = node.kind === 'power' ? rationalValue(node.exponent) : undefined;
  if (node.kind !== 'power' || exponent === undefined || exponent.s > 0n) return node;
  return { kind: 'quotient', numerator: E.ONE, denominator: E.power(node.base, E.rational(exponent.neg())) };
}

/** The fractions with irrational denominators, inner ones first. */
function irrationalFractions(expr: E.Expr, field: RadicalField): Quotient[] {
  const inner = E.children(expr).flatMap((child) => irrationalFractions(child, field));
  if (expr.kind !== 'quotient' || hasAngle(expr)) return inner;
  const below = field.value(expr.denominator);
  return R.toRational(below) ? inner : [...inner, { above: field.value(expr.numerator), below }];
}

const hasAngle = (expr: E.Expr): boolean =>
  E.nodesOf(expr).some((node) => node.kind === 'constant' && node.name === 'pi');

/** Above and below, multiplied by the same number. */
function multiplication(
  { above, below }: Quotient,
  multiplier: R.RadicalSum,
  product: R.RadicalSum,
  field: RadicalField,
): Tex[] {
  const [a, b, m, top, bottom] = [above, below, multiplier, field.mul(above, multiplier), product].map(field.express);
  if (!fitsPage(a, b, m, top)) return [];
  return [
    chain(tex`\frac{${a}}{${b}}`, tex`\frac{${E.product(a, m)}}{${E.product(b, m)}}`, tex`\frac{${top}}{${bottom}}`),
  ];
}

function conjugationText({ target, denominator, multiplier }: Conjugation, t: Translator): Prose {
  if (!fitsPage(expressRadicals(multiplier))) return t('rationalize-by-long', { radical: targetTex(target) });
  const values = { multiplier: radicalsTex(multiplier), radical: targetTex(target) };
  if (denominator.size === 1) return t('rationalize-by-radical', values);
  if (target.prime === 2) return t('rationalize-by-conjugate', values);
  return t(target.prime === 3 && denominator.size === 2 ? 'rationalize-by-cubes' : 'rationalize-by-conjugates', values);
}

function byConjugates({ above, below }: Quotient, field: RadicalField, t: Translator): Step[] {
  let top = above;
  return field.conjugations(below).map((link) => {
    const lines = multiplication({ above: top, below: link.denominator }, link.multiplier, link.product, field);
    top = field.mul(top, link.multiplier);
    return step(conjugationText(link, t), ...lines);
  });
}

function byEuclid(
  { radical, minimal, f }: InOneRadical,
  field: RadicalField,
  t: Translator,
): Multiplier<R.RadicalSum, Fraction> {
  const { steps, multiplier, constant } = multiplierByEuclid(f.inVariable('alpha'), minimal, t);
  const values = {
    radical: radicalsTex(radical),
    equation: tex`${minimal.inVariable('alpha')} = 0`,
    f: toTex(f.inVariable('alpha')),
  };
  return {
    steps: [step(t('rationalize-name-radical', values)), ...steps],
    multiplier: multiplier.map(field.formal, R.fromRational).evaluate(radical),
    constant,
  };
}

function byCoefficients(
  below: R.RadicalSum,
  basis: R.RadicalSum[],
  field: RadicalField,
  t: Translator,
): Multiplier<R.RadicalSum, Fraction> {
  const columns = basis.map((element) => coordinatesIn(basis, field.mul(below, element)));
  const { steps, coefficients } = inverseByCoefficients(Q, field.express(below), basis.map(field.express), columns, t);
  const inverse = sumOf(
    field,
    basis.map((element, k) => R.scale(element, coefficients[k])),
  );
  const constant = rational(R.contentIn([inverse]).d);
  return { steps, multiplier: R.scale(inverse, constant), constant };
}

/** The steps for one fraction, and the methods that suit it, the one used first. */
function freeDenominator(
  fraction: Quotient,
  field: RadicalField,
  { t, method }: Context,
): { steps: Step[]; methods: string[] } {
  const { below } = fraction;
  const single = below.size > 1 ? inOneRadical(below, MAX_INDEX) : undefined;
  const basis = below.size > 1 ? basisOf(below, MAX_UNKNOWNS) : undefined;
  const prefersEuclid = single !== undefined && (below.size > 2 || single.minimal.degree > 4);
  const suitable = [
    ...(prefersEuclid ? ['euclid', 'conjugate'] : ['conjugate', ...(single ? ['euclid'] : [])]),
    ...(basis ? ['coefficients'] : []),
  ];
  const methods = methodsFrom(method, suitable);
  const [used] = methods;
  const found =
    used === 'euclid' && single
      ? byEuclid(single, field, t)
      : used === 'coefficients' && basis && byCoefficients(below, basis, field, t);
  if (!found) return { steps: byConjugates(fraction, field, t), methods };
  const lines = multiplication(fraction, found.multiplier, R.fromRational(found.constant), field);
  return {
    steps: [...found.steps, step(t('rationalize-multiply', { multiplier: radicalsTex(found.multiplier) }), ...lines)],
    methods,
  };
}

function check(expr: E.Expr, answer: E.Expr, t: Translator): Block[] {
  verify(agreeClosely(expr, answer), 'the answer equals the fraction');
  if (expr.kind !== 'quotient' || !fitsPage(answer)) return [text(t('rationalize-check-value'))];
  return [formula(tex`${{ kind: 'product', factors: [answer, expr.denominator] }} = ${expr.numerator}`)];
}

export function rationalizeRadicals(written: E.Expr, context: Context): Working {
  const { t } = context;
  const field = new RadicalField();
  const expr = withFractions(withTableValues(written));
  const value = field.value(expr);
  const denesting = denestingSteps(field, t);
  const isTrigonometric = R.hasRootsOfUnity(value) && !R.hasComplexRoots(value);
  const answer = isTrigonometric ? expressRectangular(rectangularOf(value, field)) : field.express(value);
  const fractions = irrationalFractions(expr, field);
  const freed = fractions.slice(0, MAX_FRACTIONS).map((fraction) => freeDenominator(fraction, field, context));
  const isOneFraction =
    fractions.length === 1 && expr.kind === 'quotient' && !R.toRational(field.value(expr.denominator));
  const steps = [...denesting, ...freed.flatMap(({ steps }) => steps)];
  const last = steps.at(-1)?.blocks.at(-1);
  if (isOneFraction && last?.kind === 'formula' && fitsPage(answer)) {
    const line = last.tex.endsWith(` = ${toTex(answer)}`) ? last.tex : chain(last.tex, toTex(answer));
    steps.push(step((steps.pop() as Step).text, line));
  } else {
    const key = fractions.length === 0 ? 'nothing' : fractions.length > MAX_FRACTIONS ? 'collect-all' : 'collect';
    steps.push(step(t(`rationalize-${key}`), ...(fitsPage(answer) ? [chain(toTex(written), toTex(answer))] : [])));
  }
  return {
    problem: [formula(toTex(written))],
    steps,
    answer: [formula(toTex(answer))],
    verification: check(expr, answer, t),
    data: { value: plain(answer) },
    methods: freed[0]?.methods,
  };
}
