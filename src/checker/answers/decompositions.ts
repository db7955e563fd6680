import { polynomialGcd } from '../../algebra/division/gcd.js';
import * as E from '../../algebra/expressions/expression.js';
import { isPrime } from '../../algebra/primes/primes.js';
import { brief } from '../../notation/tex.js';
import { type Fault, fault, type Note, note, type Outcome, outcomeOf, RIGHT } from '../outcome.js';
import { exprOf, type Task } from '../task.js';
import { isConstant } from '../values/arithmetic.js';
import { divides } from '../values/comparison.js';
import { denominatorsOf, type Factor, factorsOf, holds, productOfFactors, termsOf } from '../values/forms.js';
import { integerOf } from '../values/functions.js';
import { areClose } from './approximate.js';
import type { Claim } from './claim.js';
import { adapted, type Marker } from './marker.js';
import { differsFromGiven, valueMarker } from './single-values.js';
import { asserts, IRREDUCIBLE } from './words.js';

/** The markers of factorizations and partial fractions: the value must be the given one, and the form is the answer. */

const UNFACTORABLE = new RegExp(`${IRREDUCIBLE.source}|не раскладывается( на множители)?|does not factor`, 'u');
const NAMES = /^[fPn]$/;

function expectedFactors(task: Task): Factor[] {
  const factors = task.list<{ factor: string; multiplicity: number }>('factors');
  return factors.map(({ factor, multiplicity }) => ({ base: exprOf(factor), exponent: multiplicity }));
}

const countOf = (factors: readonly Factor[]): number => factors.reduce((count, { exponent }) => count + exponent, 0);

/** Where only decimals can give the answer, decimals that agree to their last place are right. */
const isRounded = (task: Task, claim: Claim | undefined): claim is Claim =>
  task.answer.approximate === true && (claim?.statement.places ?? 0) >= 2;

function productFault(task: Task, value: E.Expr, claim?: Claim): Fault | undefined {
  const [given] = task.args;
  if (isRounded(task, claim)) {
    const expected = [{ base: task.value('constant'), exponent: 1 }, ...expectedFactors(task)];
    if (areClose(productOfFactors(expected), value, claim.statement.places as number, task.variable)) return undefined;
  }
  const found = differsFromGiven(task, given, value);
  const [f, g] = (found && task.arithmetic.polynomials(given, value)) ?? [];
  if (found === undefined || g === undefined || Math.min(f.degree, g.degree) < 1 || f.degree === g.degree) return found;
  const common = polynomialGcd(f, g);
  const hasSameRoots = f.degree <= 30 && [f, g].every((h) => h.degree <= 30 && common.pow(h.degree).mod(h).isZero);
  return hasSameRoots ? { ...found, slip: 'multiplicity' } : found;
}

/** The factors that hold the variable; undefined unless all are polynomials. */
function polynomialFactors(value: E.Expr, { variable }: Task): Factor[] | undefined {
  if (denominatorsOf(value).some((denominator) => holds(denominator, variable))) return undefined;
  return factorsOf(value).filter(({ base, exponent }) => exponent > 0 && holds(base, variable));
}

function primeFactorForm(value: E.Expr): Note | undefined {
  for (const { base, exponent } of factorsOf(value)) {
    const n = base.kind === 'sum' || exponent < 0 ? undefined : integerOf(base);
    if (n === undefined) return note('not-product');
    if (n > 1n && !isPrime(n)) return note('composite-factor', { factor: `${n}` });
  }
  return undefined;
}

function factorForm(value: E.Expr, task: Task): Note | undefined {
  const factors = polynomialFactors(value, task);
  if (factors === undefined) return note('not-polynomial-factor');
  const expected = expectedFactors(task);
  if (task.answer.approximate) return countOf(factors) === countOf(expected) ? undefined : note('not-fully-factored');
  const odd = factors.find(({ base }) => !expected.some((factor) => task.arithmetic.areAssociates(factor.base, base)));
  if (odd === undefined) return undefined;
  if (countOf(factors) === 1) return note('not-product');
  const isReducible = expected.some(({ base }) => divides(base, odd.base, task.arithmetic));
  return note(isReducible ? 'reducible-factor' : 'factor-outside-field', { factor: brief(odd.base) });
}

export function factorMarker(task: Task): Marker {
  const [f] = task.args;
  const isInteger = isConstant(f) && task.arithmetic.setting.modulus === undefined && integerOf(f) !== undefined;
  const part = {
    names: NAMES,
    fault: (value: E.Expr, _: unknown, claim?: Claim) => productFault(task, value, claim),
    form: (value: E.Expr) => (isInteger ? primeFactorForm(value) : factorForm(value, task)),
  };
  const marker = valueMarker(task, isInteger ? 'primes' : 'factor', part, { f });
  // Said with no formula beside it, “irreducible” is about the given polynomial.
  const hear = (line: string): Outcome | undefined => {
    if (
      !asserts(line, UNFACTORABLE) ||
      line.split(/\s+/).length > 5 ||
      /[\d^]|множит|factor\b/.test(line.replace(UNFACTORABLE, ''))
    )
      return undefined;
    if (countOf(expectedFactors(task)) > 1) return outcomeOf(fault('wrong-conclusion'));
    marker.notice?.({ sides: [f], values: [f], index: 0 });
    return RIGHT;
  };
  return { ...adapted(marker, (claim) => marker.claim(claim)), hear };
}

export function squarefreeMarker(task: Task): Marker {
  const [f] = task.args;
  const expected = expectedFactors(task);
  const form = (value: E.Expr): Note | undefined => {
    const factors = polynomialFactors(value, task);
    if (factors === undefined) return note('not-polynomial-factor');
    const isSeparate = ({ base, exponent }: Factor): boolean =>
      expected.some((factor) => factor.exponent === exponent && divides(base, factor.base, task.arithmetic));
    return factors.every(isSeparate) ? undefined : note('not-separated');
  };
  return valueMarker(task, 'squarefree', { names: NAMES, fault: (value) => productFault(task, value), form }, { f });
}

/** The summands, with a constant factor before a bracket multiplied in. */
function summandsOf(expr: E.Expr, variable: string): E.Expr[] {
  return termsOf(expr).flatMap((term) => {
    const factors = factorsOf(term);
    const [bracket, second] = factors.filter(({ base }) => holds(base, variable));
    if (second || bracket?.exponent !== 1 || bracket.base.kind !== 'sum') return [term];
    const constant = productOfFactors(factors.filter((factor) => factor !== bracket));
    return summandsOf(bracket.base, variable).map((summand) => E.product(constant, summand));
  });
}

type Term = { numerator: string; denominator: string; power: number };

const termExpr = ({ numerator, denominator, power }: Term): E.Expr =>
  E.quotient(exprOf(numerator), E.power(exprOf(denominator), power));

function fractionsForm(value: E.Expr, task: Task): Note | undefined {
  const { arithmetic, variable } = task;
  const terms = task.list<Term>('terms');
  const fractions = summandsOf(value, variable).filter((term) =>
    denominatorsOf(term).some((part) => holds(part, variable)),
  );
  if (task.answer.approximate) return fractions.length >= terms.length ? undefined : note('not-partial');
  const isSimplest = (fraction: E.Expr): boolean =>
    terms.some(({ denominator, power }) => {
      const domain = arithmetic.domain(fraction, exprOf(denominator));
      const [written, base] = [domain.ratio(fraction), domain.polynomial(exprOf(denominator))];
      return (
        written.numerator.isZero ||
        (written.numerator.degree < base.degree && written.denominator.monic().equals(base.pow(power)))
      );
    });
  const odd = fractions.find((fraction) => !isSimplest(fraction));
  return (
    odd &&
    (fractions.length === 1 && odd === value ? note('not-partial') : note('not-simplest', { fraction: brief(odd) }))
  );
}

export function partfracMarker(task: Task): Marker {
  const [top, bottom] = task.args;
  const given = bottom ? E.quotient(top, bottom) : top;
  const faultOf = (value: E.Expr, _: unknown, claim?: Claim): Fault | undefined => {
    const expected = (): E.Expr => E.sum(task.value('polynomial'), ...task.list<Term>('terms').map(termExpr));
    const isClose =
      isRounded(task, claim) && areClose(expected(), value, claim.statement.places as number, task.variable);
    return isClose ? undefined : differsFromGiven(task, given, value);
  };
  return valueMarker(
    task,
    'partfrac',
    {
      names: /^[fR]$/,
      fault: faultOf,
      form: (value) => fractionsForm(value, task),
    },
    { f: given },
  );
}
