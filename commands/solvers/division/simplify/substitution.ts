import { estimateSize } from '../../../../src/algebra/cost/expression-size.js';
import * as E from '../../../../src/algebra/expressions/expression.js';
import { divisorsIn } from '../../../../src/algebra/expressions/rational-value.js';
import type { Definition } from '../../../../src/notation/definitions.js';
import { plain } from '../../../../src/notation/plain.js';
import { brief, type Tex, tex, toTex } from '../../../../src/notation/tex.js';
import { attempt, Refusal, verify } from '../../../../src/refusal.js';
import { formula, step, text } from '../../../../src/solution/blocks.js';
import type { Block, Step, Working } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { chain, commaList, sumOfParts } from '../../steps/equations.js';
import { moduloNote } from '../../steps/modulo.js';
import type { Givens, Values } from './givens.js';
import { domainFor, type Simplified, simplified } from './working.js';

/** A larger expression is not multiplied out before the values are put in. */
const MAX_TERMS_SIMPLIFIED = 300;
const MAX_DEGREE_SIMPLIFIED = 24;

const written = (values: Values): Tex =>
  commaList([...values].map(([name, value]) => tex`${E.letter(name)} = ${value}`));

const definitionLine = ({ name, variable, body }: Definition): Tex =>
  tex`${variable ? E.call(name, E.letter(variable)) : E.letter(name)} = ${body}`;

function worked(expr: E.Expr, modulus: bigint | undefined): E.Expr {
  return domainFor([expr], modulus).ratio(expr).reduced().express();
}

/** The terms of a sum, the factors of a product or the two sides of a fraction, each worked out. */
function halfWorked(expr: E.Expr, modulus: bigint | undefined): E.Expr {
  if (expr.kind === 'negation') return E.negate(halfWorked(expr.operand, modulus));
  if (expr.kind !== 'sum')
    return expr.kind === 'number'
      ? expr
      : E.mapChildren(expr, (part) => (expr.kind === 'power' && part === expr.exponent ? part : worked(part, modulus)));
  return sumOfParts(
    expr.terms.map((term) =>
      term.kind === 'negation' ? E.negate(worked(term.operand, modulus)) : worked(term, modulus),
    ),
  );
}

function arithmeticLine(expr: E.Expr, result: E.Expr, modulus: bigint | undefined): Tex {
  const middle = attempt(() => halfWorked(expr, modulus));
  return chain(brief(expr), ...(middle instanceof Refusal ? [] : [brief(middle)]), brief(result));
}

/** Cancelling would hide a denominator that vanishes. */
function refuseZeroDenominator(expr: E.Expr, values: Values, modulus: bigint | undefined): void {
  for (const divisor of divisorsIn(expr).reverse()) {
    const used = [...values].filter(([name]) => E.lettersOf(divisor).includes(name));
    if (used.length === 0 || !E.isZero(worked(E.substitute(divisor, values), modulus))) continue;
    const point = used.map(([name, value]) => `${name} = ${plain(value)}`).join(', ');
    throw new Refusal('domain', 'simplify-denominator', { point, denominator: plain(divisor) }, divisor.at);
  }
}

/** The expression simplified, where that makes the values easier to put in. */
function simplifiedFirst(expr: E.Expr, modulus: bigint | undefined, t: Translator): Simplified | undefined {
  const found = attempt(() => {
    const { terms, degree } = estimateSize(expr, modulus);
    return terms <= MAX_TERMS_SIMPLIFIED && degree <= MAX_DEGREE_SIMPLIFIED ? simplified(expr, modulus, t) : undefined;
  });
  if (found === undefined || found instanceof Refusal) return undefined;
  const countLetters = (one: E.Expr): number => E.nodesOf(one).filter(({ kind }) => kind === 'letter').length;
  return countLetters(found.result) < countLetters(expr) ? found : undefined;
}

interface Part {
  readonly steps: readonly Step[];
  readonly result: E.Expr;
  readonly verification: readonly Block[];
}

function atValues(
  expr: E.Expr,
  first: Simplified | undefined,
  values: Values,
  modulus: bigint | undefined,
  t: Translator,
): Part {
  refuseZeroDenominator(expr, values, modulus);
  const [direct, put] = [expr, first?.result ?? expr].map((one) => E.substitute(one, values));
  const { steps, result, verification, isWorked } = simplified(put, modulus, t);
  const point = written(values);
  const isPlain = !isWorked || E.nodesOf(put).every(({ kind }) => !['letter', 'root', 'constant'].includes(kind));
  const opening =
    first && E.lettersOf(first.result).every((letter) => !values.has(letter))
      ? step(t('simplify-independent'), brief(result))
      : step(
          t(first ? 'simplify-substitute-simplified' : 'simplify-substitute', { point }),
          isPlain ? arithmeticLine(put, result, modulus) : brief(put),
        );
  const all = isPlain ? [opening] : [opening, ...steps];
  if (first === undefined) return { steps: all, result, verification };
  const domain = domainFor([direct, result], modulus);
  verify(domain.ratio(direct).equals(domain.ratio(result)), 'the expression as it was given has the same value');
  return {
    steps: all,
    result,
    verification: [text(t('simplify-check-given', { point })), formula(arithmeticLine(direct, result, modulus))],
  };
}

/** Puts the definitions in, simplifies, and only then puts the values in. */
export function withGivens({ definitions, asked, cases }: Givens, modulus: bigint | undefined, t: Translator): Working {
  const hasValues = cases[0].size > 0;
  const items = asked.map(({ typed, expr }) => {
    const first = hasValues ? simplifiedFirst(expr, modulus, t) : undefined;
    const parts = hasValues
      ? cases.map((values) => atValues(expr, first, values, modulus, t))
      : [simplified(expr, modulus, t)];
    const isNamed = toTex(typed) !== toTex(expr);
    const steps = [
      ...(isNamed ? [step(t('simplify-definitions'), `${toTex(typed)} = ${brief(expr)}`)] : []),
      ...(first?.steps ?? []),
      ...parts.flatMap((part) => part.steps),
    ];
    const answer = parts.map(({ result }, k) => {
      const value = isNamed || asked.length > 1 ? chain(typed, result) : toTex(result);
      return cases.length > 1 ? text(t('simplify-at', { point: written(cases[k]), value })) : formula(value);
    });
    return { parts, steps, answer };
  });
  const parts = items.flatMap((item) => item.parts);
  const values = parts.map(({ result }) => plain(result));
  return {
    problem: [
      ...definitions.map((definition) => formula(definitionLine(definition))),
      definitions.length > 0
        ? text(t('gcd-find', { asked: commaList(asked.map(({ typed }) => toTex(typed))) }))
        : formula(commaList(asked.map(({ typed }) => toTex(typed)))),
      ...(hasValues ? cases.map((one) => text(t('simplify-case', { point: written(one) }))) : []),
      ...moduloNote(domainFor([], modulus).field, t),
    ],
    steps: items.flatMap(({ steps }) => steps),
    answer: items.flatMap(({ answer }) => answer),
    verification: parts.flatMap(({ verification }) => verification),
    data: values.length === 1 ? { value: values[0] } : { values },
  };
}
