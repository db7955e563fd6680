import { euclidChain } from '../../../../src/algebra/division/euclid.js';
import { fractionsIn } from '../../../../src/algebra/expressions/domain.js';
import type { Expanded } from '../../../../src/algebra/expressions/expansion.js';
import * as E from '../../../../src/algebra/expressions/expression.js';
import { rationalValue } from '../../../../src/algebra/expressions/rational-value.js';
import type { Operation, Quotient } from '../../../../src/algebra/expressions/simplification.js';
import { contentOf } from '../../../../src/algebra/fields/rationals.js';
import { factorial } from '../../../../src/algebra/integers/integers.js';
import { Polynomial } from '../../../../src/algebra/polynomials/polynomial.js';
import { brief, type Tex, toTex } from '../../../../src/notation/tex.js';
import { step } from '../../../../src/solution/blocks.js';
import type { Step } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { chain, sumOfParts } from '../../steps/equations.js';
import { briefFactor, briefProduct, chainLines } from '../../steps/euclid.js';

const MAX_OPERATIONS = 16;
const OPENING_OPERATIONS = 8;
const CLOSING_OPERATIONS = 3;
const MAX_PRODUCTS_IN_INTEGERS = 20;
const MAX_BINOMIAL_EXPONENT = 7;
/** Characters of TeX past which the middle form of a line is left out. */
const MAX_MIDDLE_LENGTH = 200;

/** A sentence and the formulas under it. */
interface Written {
  readonly sentence: string;
  readonly lines: readonly Tex[];
}

const over = (numerator: Tex, denominator: Tex): Tex =>
  denominator === '1' ? numerator : `\\frac{${numerator}}{${denominator}}`;

const fractionOf = <P extends Expanded<P>>({ numerator, denominator }: Quotient<P>): Tex =>
  over(brief(numerator, 8), brief(denominator, 8));

const operandOf = <P extends Expanded<P>>(value: Quotient<P>): Tex =>
  E.isOne(value.denominator.express()) ? briefFactor(value.numerator) : fractionOf(value);

const times = <P extends Expanded<P>>(a: P, b: P): E.Expr => E.product(a.express(), b.express());

/** 1/2 + 1/3 as (3 + 2)/6, if the terms are rational numbers with unlike denominators. */
function overCommonDenominator(terms: readonly E.Expr[]): Tex | undefined {
  const values = terms.flatMap((term) => rationalValue(term) ?? []);
  if (values.length < terms.length || values.every(({ d }) => d === values[0].d)) return undefined;
  const { d } = contentOf(values);
  return over(brief(E.sum(...values.map((value) => E.rational(value.mul(d))))), String(d));
}

function binomialFormula([a, b]: readonly E.Expr[], n: number): E.Expr {
  const size = E.unsigned(b);
  const terms = Array.from({ length: n + 1 }, (_, k) => {
    const term = E.product(
      E.integer(factorial(n) / factorial(k) / factorial(n - k)),
      E.power(a, n - k),
      E.power(size, k),
    );
    return size !== b && k % 2 === 1 ? E.negate(term) : term;
  });
  return E.sum(...terms);
}

function reduction<P extends Expanded<P>>(
  { fraction, gcd, result }: Operation<P> & { kind: 'reduce' },
  isLast: boolean,
  t: Translator,
): Written[] {
  const { numerator, denominator } = fraction;
  const euclid =
    isLast && numerator instanceof Polynomial && denominator instanceof Polynomial
      ? euclidChain(numerator, denominator)
      : undefined;
  const search = euclid?.divisions.length ? [{ sentence: t('simplify-euclid'), lines: chainLines(euclid) }] : [];
  if (E.isOne(gcd.express()))
    return [
      ...search,
      {
        sentence: t(fractionOf(fraction) === fractionOf(result) ? 'simplify-coprime' : 'simplify-coprime-scaled'),
        lines: [chain(fractionOf(fraction), fractionOf(result))],
      },
    ];
  const factored = over(brief(times(result.numerator, gcd), 8), brief(times(result.denominator, gcd), 8));
  const line = chain(
    fractionOf(fraction),
    ...(factored.length > MAX_MIDDLE_LENGTH ? [] : [factored]),
    fractionOf(result),
  );
  return [...search, { sentence: t('simplify-cancel', { gcd: brief(gcd, 8) }), lines: [line] }];
}

/** Multiplies as over the integers first, so that one sees which coefficients vanish. */
function productOfResidues<P extends Expanded<P>>(
  { left, right, result }: Operation<P> & { kind: 'multiply' },
  t: Translator,
): Written[] {
  const { field } = result;
  const [lefts, rights] = [left, right].map((side) => E.termsOf(side.express()));
  const products =
    lefts.length * rights.length <= MAX_PRODUCTS_IN_INTEGERS
      ? lefts.flatMap((a) => rights.map((b) => E.product(a, b)))
      : [];
  const inIntegers = (term: E.Expr): E.Expr =>
    fractionsIn(E.lettersOf(term, E.letter('x')), [term])
      .fractionOf(term)
      .numerator.express();
  const opened = products.length > 0 ? [toTex(E.sum(...products.map(inIntegers)))] : [];
  const modulus = `${field.characteristic}`;
  const product = {
    sentence: t('simplify-multiply-residues', { modulus }),
    lines: [chain(briefProduct(left, right), ...opened, brief(result))],
  };
  if (!(result instanceof Polynomial) || !field.isZero(field.mul(left.leading, right.leading))) return [product];
  const [a, b] = [left, right].map(({ leading }) => toTex(field.express(leading)));
  return [
    product,
    {
      sentence: t(result.isZero ? 'simplify-zero-product' : 'simplify-degree-drops'),
      lines: [`${a} \\cdot ${b} \\equiv 0 \\pmod{${modulus}}`],
    },
  ];
}

function write<P extends Expanded<P>>(operation: Operation<P>, isLast: boolean, t: Translator): Written[] {
  const line = (key: string, ...sides: Tex[]): Written[] => [
    { sentence: t(`simplify-${key}`), lines: [chain(...sides)] },
  ];
  switch (operation.kind) {
    case 'collect': {
      const { summands, result } = operation;
      const given = summands.map(
        ({ value, isSubtracted }): E.Expr =>
          isSubtracted ? { kind: 'negation', operand: value.express() } : value.express(),
      );
      const terms = summands.flatMap(({ value, isSubtracted }) =>
        E.termsOf(value.express()).map((term) => (isSubtracted ? E.negate(term) : term)),
      );
      const common = overCommonDenominator(terms);
      const opened = common ?? brief(E.sum(...terms), 24);
      const key = common ? 'common-denominator' : terms.length > summands.length ? 'open' : 'collect';
      return line(key, ...(terms.length > 24 ? [] : [toTex(sumOfParts(given))]), opened, brief(result));
    }
    case 'multiply': {
      const { left, right, partials, result } = operation;
      if (result.field.characteristic > 0n) return productOfResidues(operation, t);
      const opened = partials.length > 0 ? [toTex(E.sum(...partials.map((partial) => partial.express())))] : [];
      return line('multiply', briefProduct(left, right), ...opened, brief(result));
    }
    case 'raise': {
      const { base, exponent, result } = operation;
      const terms = E.termsOf(base.express());
      const opened =
        terms.length === 2 && exponent <= MAX_BINOMIAL_EXPONENT ? [toTex(binomialFormula(terms, exponent))] : [];
      return line(
        terms.length === 2 ? 'binomial' : 'raise',
        `${briefFactor(base)}^{${exponent}}`,
        ...opened,
        brief(result),
      );
    }
    case 'divide': {
      const { dividend, divisor, result } = operation;
      const given = fractionOf({ numerator: dividend, denominator: divisor });
      const [a, b, more] = E.termsOf(divisor.express());
      if (
        b === undefined ||
        more ||
        E.nodesOf(divisor.express()).some((node) => node.kind === 'root' && node.index > 2)
      )
        return line('divide', given, brief(result));
      const [above, below] = [dividend, divisor].map((side) => brief(E.product(side.express(), E.difference(a, b))));
      return line('conjugate', given, over(above, below), brief(result));
    }
    case 'add-fractions': {
      const { left, right, isSubtracted, multipliers, result } = operation;
      const second = times(right.numerator, multipliers[1]);
      const above = E.sum(times(left.numerator, multipliers[0]), isSubtracted ? E.negate(second) : second);
      const joined = over(brief(above), brief(times(left.denominator, multipliers[0])));
      const given = `${fractionOf(left)} ${isSubtracted ? '-' : '+'} ${operandOf(right)}`;
      return line(
        'common-denominator',
        given,
        ...(joined.length > MAX_MIDDLE_LENGTH ? [] : [joined]),
        fractionOf(result),
      );
    }
    case 'multiply-fractions':
    case 'divide-fractions': {
      const { kind, left, right, result } = operation;
      const isDivision = kind === 'divide-fractions';
      const [above, below] = isDivision ? [right.denominator, right.numerator] : [right.numerator, right.denominator];
      const joined = over(brief(times(left.numerator, above)), brief(times(left.denominator, below)));
      const given = `${operandOf(left)} ${isDivision ? ':' : '\\cdot'} ${operandOf(right)}`;
      return line(kind, given, ...(joined.length > MAX_MIDDLE_LENGTH ? [] : [joined]), fractionOf(result));
    }
    case 'reduce':
      return reduction(operation, isLast, t);
  }
}

/** Neighbouring operations of one kind share a step, and one that is met again is not repeated. */
export function operationSteps<P extends Expanded<P>>(operations: readonly Operation<P>[], t: Translator): Step[] {
  const writeAll = (some: readonly Operation<P>[]): Written[] =>
    some.flatMap((operation) => write(operation, operation === operations.at(-1), t));
  const written =
    operations.length <= MAX_OPERATIONS
      ? writeAll(operations)
      : [
          ...writeAll(operations.slice(0, OPENING_OPERATIONS)),
          { sentence: t('simplify-continue'), lines: ['\\ldots'] },
          ...writeAll(operations.slice(-CLOSING_OPERATIONS)),
        ];
  const seen = new Set<Tex>();
  const groups: { sentence: string; lines: Tex[] }[] = [];
  for (const { sentence, lines } of written) {
    const fresh = lines.filter((line) => !seen.has(line));
    for (const line of fresh) seen.add(line);
    const last = groups.at(-1);
    if (last?.sentence === sentence) last.lines.push(...fresh);
    else if (fresh.length > 0) groups.push({ sentence, lines: fresh });
  }
  return groups.map(({ sentence, lines }) => step(sentence, ...lines));
}
