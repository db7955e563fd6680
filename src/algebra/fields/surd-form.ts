import type Fraction from 'fraction.js';
import * as E from '../expressions/expression.js';
import { gcd } from '../integers/integers.js';
import { extractPower } from '../primes/primes.js';
import { contentOf, Q, rational } from './rationals.js';
import type { Radical, Surd, SurdTerm } from './surd.js';
import * as S from './surd.js';

/** coefficient · body, where the body is 1 or a product of radicals. */
interface Summand {
  readonly coefficient: Fraction;
  readonly body: E.Expr;
}

/** Writes a surd as a teacher would: (−1 + √5)/2, 1/2 − (√3/2)i, ⁴√2, √(2 − √2). */
export function expressSurd(x: Surd): E.Expr {
  if (S.isRational(x)) return E.rational(x);
  if (!S.isReal(x)) return E.sum(expressSurd(x.a), E.product(expressSurd(x.b), E.I));
  const summands = shortestSummands(x);
  const denominator = contentOf(summands.map((summand) => summand.coefficient)).d;
  const pullSign = denominator > 1n && summands.every((summand) => summand.coefficient.s < 0n);
  const scale = pullSign ? -denominator : denominator;
  const numerator = E.sum(
    ...summands.map(({ coefficient, body }) => E.product(E.rational(coefficient.mul(scale)), body)),
  );
  return E.quotient(numerator, E.integer(scale));
}

/** The rational k to take out of √x, leaving whole coefficients with no common square under the sign. */
export function squareFactorOf(x: Surd): Fraction {
  const content = contentOf(S.termsOf(x).map((term) => term.coefficient));
  return rational(extractPower(content.n * content.d).outside, content.d);
}

const sizeOf = (summands: readonly Summand[]): number => E.nodesOf(E.sum(...summands.map(({ body }) => body))).length;

/** The number as k·√(…). */
function underOneRoot(value: Surd): Summand[] {
  const square = S.mul(value, value);
  const outside = squareFactorOf(square);
  const body = expressSqrt(S.div(square, outside.mul(outside)));
  return [{ coefficient: outside.mul(BigInt(S.sign(value))), body }];
}

/** A multiple of a deeply nested radical, such as √(2 − √(2 + √2)), is often far shorter under one sign. */
function shortestSummands(x: S.Irrational): Summand[] {
  const summands = summandsOf(x);
  if (summands.length === 1 || !S.isZero(x.a) || !S.radicalsOf([x.b]).some(isNested)) return summands;
  const gathered = underOneRoot(x);
  return sizeOf(gathered) < sizeOf(summands) ? gathered : summands;
}

const isNested = (radical: Radical): boolean => !S.isRational(radical.radicand);

function summandsOf(x: Surd): Summand[] {
  const groups = new Map<string, SurdTerm[]>();
  for (const term of S.termsOf(x)) {
    const nested = term.radicals.filter(isNested).map((radical) => radical.level);
    groups.set(nested.join(), [...(groups.get(nested.join()) ?? []), term]);
  }
  return [...groups].flatMap(([nested, terms]) => (nested === '' ? flatSummands(terms) : nestedSummands(terms)));
}

/** Terms without their nested radicals, each as k√m, by increasing m. */
function flatSummands(terms: readonly SurdTerm[]): Summand[] {
  return terms
    .map(({ coefficient, radicals }) => {
      let radicand = 1n;
      for (const { radicand: next } of radicals) {
        if (!S.isRational(next)) continue;
        const common = gcd(radicand, next.n);
        radicand = (radicand / common) * (next.n / common);
        coefficient = coefficient.mul(common);
      }
      return { coefficient, radicand };
    })
    .sort((a, b) => (a.radicand < b.radicand ? -1 : 1))
    .map(({ coefficient, radicand }) => ({ coefficient, body: E.root(E.integer(radicand)) }));
}

/** Terms that share their nested radicals: multiplied out, or gathered under one radical sign if that is shorter. */
function nestedSummands(terms: readonly SurdTerm[]): Summand[] {
  const nested = terms[0].radicals.filter(isNested).map((radical) => expressSqrt(radical.radicand));
  const expanded = flatSummands(terms).map(({ coefficient, body }) => ({
    coefficient,
    body: E.product(body, ...nested),
  }));
  if (terms.length === 1 && terms[0].radicals.length === 1) return expanded;
  const value = terms
    .map(({ coefficient, radicals }) => radicals.reduce<Surd>((b, radical) => S.join(Q.zero, b, radical), coefficient))
    .reduce(S.add);
  const gathered = underOneRoot(value);
  return sizeOf(gathered) <= sizeOf(expanded) ? gathered : expanded;
}

/** √x, with √(k·ⁿ√m) as the single radical ²ⁿ√(kⁿm). */
function expressSqrt(x: Surd): E.Expr {
  const radicand = expressSurd(x);
  const [k, inner] =
    radicand.kind === 'product' && radicand.factors.length === 2 ? radicand.factors : [E.ONE, radicand];
  if (k.kind !== 'number' || inner.kind !== 'root' || inner.radicand.kind !== 'number') return E.root(radicand);
  return E.root(E.integer(k.value.n ** BigInt(inner.index) * inner.radicand.value.n), 2 * inner.index);
}
