import * as E from '../../../../src/algebra/expressions/expression.js';
import { tidied } from '../../../../src/algebra/factoring/factorization.js';
import { factorize } from '../../../../src/algebra/factoring/factorize.js';
import { rational } from '../../../../src/algebra/fields/rationals.js';
import { type PartialFraction, partialFractions } from '../../../../src/algebra/fractions/partial-fractions.js';
import { Ratio } from '../../../../src/algebra/fractions/ratio.js';
import { antidifference, asRatio, substituted } from '../../../../src/algebra/fractions/telescoping.js';
import { coefficientsOf } from '../../../../src/algebra/fractions/undetermined-numerators.js';
import { commonDenominator, inWholeNumbers } from '../../../../src/algebra/polynomials/denominators.js';
import { Polynomial } from '../../../../src/algebra/polynomials/polynomial.js';
import { brackets, brief, factor, type Tex, tex, toTex } from '../../../../src/notation/tex.js';
import { step } from '../../../../src/solution/blocks.js';
import type { Step } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { chain, linearEquation, system, valuesOfUnknowns } from '../../steps/equations.js';
import { expressFraction } from '../fraction-forms.js';
import { GeneralForm } from '../general-form.js';
import { expressFactored } from './factored.js';

/** The bounds of a sum. The upper one is a constant or a polynomial in its own letter. */
export interface Range<T> {
  readonly from: bigint;
  readonly to: Polynomial<T> | 'infinity';
}

/** The sum of one part of the term over the range. */
export interface PartSum<T> {
  /** The sum up to k, as a function of k. */
  readonly upTo: Ratio<T>;
  readonly value: Ratio<T>;
  readonly steps: Step[];
}

const MAX_UNKNOWNS_SHOWN = 6;
const MAX_OPENING_TERMS = 3;

/** A whole number as a constant polynomial in the letter of the upper bound. */
function constant<T>(like: Polynomial<T>, { to }: Range<T>, n: bigint): Polynomial<T> {
  return Polynomial.fromIntegers(like.field, [n], to === 'infinity' ? like.variable : to.variable);
}

const plus = <T>(f: Polynomial<T>, n: bigint): Polynomial<T> => f.add(f.with([f.field.fromRational(rational(n))]));

/** Sums a polynomial as the differences F(k) − F(k − 1). `name` is what the page calls the sum. */
export function sumPolynomial<T>(
  p: Polynomial<T>,
  from: bigint,
  to: Polynomial<T>,
  name: Tex,
  t: Translator,
): PartSum<T> {
  const { field } = p;
  const { equations, polynomial } = antidifference(p);
  const start = polynomial.evaluate(field.fromRational(rational(from - 1n)));
  const upTo = new Ratio(polynomial.sub(p.with([start])));
  const value = substituted(upTo, to);
  const result = toTex(expressFactored(value));
  if (p.degree === 0) {
    const count = plus(to, 1n - from);
    const working = tex`${factor(p)} \cdot ${factor(count)}`;
    return { upTo, value, steps: [step(t('sum-constant'), chain(name, working, result))] };
  }

  const k = E.letter(p.variable);
  const powers = p.coefficients.map((_, j) => p.degree + 1 - j);
  const unknowns = powers.map((power) => E.letter(`c${power}`));
  const general = E.sum(...powers.map((power, j) => E.product(unknowns[j], E.power(k, power))));
  const condition = tex`F(${k}) - F(${k} - 1) = ${brief(p)}`;
  const found = tex`F(${k}) = ${brief(expressFactored(new Ratio(polynomial)))}`;
  const search =
    unknowns.length > MAX_UNKNOWNS_SHOWN
      ? [step(t('sum-antidifference-long', { condition, degree: p.degree + 1 }), found)]
      : [
          step(
            t('sum-antidifference', { condition, general: tex`F(${k}) = ${general}` }),
            ...system(equations.map((row) => linearEquation(field, row, unknowns))),
            valuesOfUnknowns(field, unknowns, polynomial.coefficients.slice(1).reverse()),
            found,
          ),
        ];
  const ends = tex`F(${to}) - F(${from - 1n})`;
  const numbers = tex`${brief(expressFactored(new Ratio(polynomial.compose(to))))} - ${factor(field.express(start))}`;
  const middle = field.isZero(start) ? [] : [numbers];
  return { upTo, value, steps: [...search, step(t('sum-differences'), chain(name, ends, ...middle, result))] };
}

/** A proper fraction as partial fractions, none of them zero, with the step that finds them. */
export function splitTerm<T>(term: Ratio<T>, t: Translator): { fractions: PartialFraction<T>[]; steps: Step[] } {
  const fraction = inWholeNumbers(term);
  const { field, degree } = fraction.denominator;
  const form = new GeneralForm(fraction, tidied(fraction.denominator, factorize(fraction.denominator).factors));
  const all = partialFractions(fraction, form.factorization.factors);
  const fractions = all.filter(({ numerator }) => !numerator.isZero);
  const result = tex`${form.factored} = ${E.sum(...fractions.map(expressFraction))}`;
  if (degree > MAX_UNKNOWNS_SHOWN) return { fractions, steps: [step(t('sum-split'), result)] };
  const steps = [
    step(t('sum-split'), tex`${form.factored} = ${form.general}`, form.identity),
    step(t('sum-split-found'), valuesOfUnknowns(field, form.unknowns, coefficientsOf(all)), result),
  ];
  return { fractions, steps };
}

/** A partial fraction at a value of the index: a number, or a fraction in the letter of the bound. */
function expressAt<T>({ numerator, factor, power }: PartialFraction<T>, argument: Polynomial<T>): E.Expr {
  const moved = { numerator: numerator.compose(argument), factor: factor.compose(argument), power };
  return argument.degree > 0 ? expressFraction(moved) : asRatio(moved).express();
}

/** Sums partial fractions that equal G(k) − G(k + 1), where G is the sum of `parts`. */
export function sumFractions<T>(
  fractions: readonly PartialFraction<T>[],
  parts: readonly PartialFraction<T>[],
  range: Range<T>,
  name: Tex,
  t: Translator,
): PartSum<T> {
  const { from, to } = range;
  const like = parts[0].factor;
  const { field } = like;
  const index = like.monomial(field.one, 1);
  const rest = parts.map(asRatio).reduce((a, b) => a.add(b));
  const first = constant(like, range, from);
  const head = substituted(rest, first).reduced();
  const upTo = new Ratio(like.with(head.numerator.coefficients)).sub(substituted(rest, plus(index, 1n)));
  const value = to === 'infinity' ? head : substituted(upTo, to).reduced();

  // The common factor is taken out, so that the fractions that cancel are written alike.
  const scale = commonDenominator(field, coefficientsOf(fractions));
  const scaled = (sum: E.Expr): Tex =>
    scale === 1n ? brief(sum, 10) : tex`${rational(1n, scale)}${brackets(brief(sum, 10))}`;
  const at = (terms: readonly PartialFraction<T>[], argument: Polynomial<T>): E.Expr[] =>
    terms.map((term) =>
      expressAt({ ...term, numerator: term.numerator.scale(field.fromRational(rational(scale))) }, argument),
    );
  const bracket = (argument: Polynomial<T>): Tex => brackets(brief(E.sum(...at(fractions, argument)), 8));
  const end = to === 'infinity' ? index.inVariable(like.variable === 'n' ? 'N' : 'n') : to;
  const openings = Array.from({ length: Math.min(MAX_OPENING_TERMS, parts.length + 1) }, (_, k) =>
    plus(first, BigInt(k)),
  );
  const dots = plus(openings[openings.length - 1], 1n).equals(end) ? [] : ['\\ldots'];
  const left = to === 'infinity' ? tex`${name}_{${end}}` : name;
  const survivors = scaled(E.sum(...at(parts, first), ...at(parts, plus(end, 1n)).map(E.negate)));
  const result = toTex(expressFactored(value));
  const steps = [
    step(
      t(to === 'infinity' ? 'sum-write-partial' : 'sum-write', { scale: scale === 1n ? 'none' : String(scale) }),
      `${scale === 1n ? '' : scale}${left} = ${[...openings.map(bracket), ...dots, bracket(end)].join(' + ')}`,
    ),
    step(t('sum-cancel'), chain(left, survivors, ...(to === 'infinity' ? [] : [result]))),
    ...(to === 'infinity'
      ? [step(t('sum-limit', { n: toTex(end) }), chain(name, scaled(E.sum(...at(parts, first))), result))]
      : []),
  ];
  return { upTo, value, steps };
}
