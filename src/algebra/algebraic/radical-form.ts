import type Fraction from 'fraction.js';
import * as E from '../expressions/expression.js';
import { repeatedSquaring } from '../fields/field.js';
import { contentOf } from '../fields/rationals.js';
import { lcm } from '../integers/integers.js';
import { expressAngle, HALF, piTimes } from './angle.js';
import type { Power, RadicalSum, Term } from './radical-sum.js';
import * as R from './radical-sum.js';
import { trigonometricForm } from './trigonometry.js';

/** Roots of primes share a sign unless their indices are coprime: ⁴√18, but √2·∛3. */
function rootsOfPrimes(powers: readonly Power[]): { index: bigint; radicand: bigint }[] {
  const indices = [...new Set(powers.map(({ exponent }) => exponent.d))].sort((a, b) => Number(a - b));
  const signs = indices.filter((index) => !indices.some((other) => other > index && other % index === 0n));
  const radicands = signs.map(() => 1n);
  for (const { base, exponent } of powers) {
    const k = signs.findIndex((index) => index % exponent.d === 0n);
    radicands[k] *= (R.toRational(base.value) as Fraction).n ** ((exponent.n * signs[k]) / exponent.d);
  }
  return signs.map((index, k) => ({ index, radicand: radicands[k] }));
}

function expressPower({ base, exponent }: Power): E.Expr {
  if (base === R.MINUS_ONE)
    return exponent.equals(HALF) ? E.I : trigonometricForm(E.ONE, expressAngle(piTimes(exponent)));
  const [count, index] = [Number(exponent.n), Number(exponent.d)];
  if (base.kind === 'complex') return E.power(E.root(expressRadicals(base.value), index), count);
  return E.root(expressRadicals(repeatedSquaring(base.value, count, base.value, R.mul)), index);
}

/** The radicals of a term, and numbers by which terms are put in order: 1, √2, √3, ∛2, ∛4, then nested ones, then i. */
function bodyOf({ powers }: Term): { body: E.Expr; order: bigint[] } {
  const roots = rootsOfPrimes(powers.filter(({ base }) => base.kind === 'prime'));
  const others = powers.filter(({ base }) => base.kind !== 'prime').toReversed();
  const body = E.product(
    ...roots.map(({ index, radicand }) => E.root(E.integer(radicand), Number(index))),
    ...others.map(expressPower),
  );
  const turn = BigInt(powers[0]?.base === R.MINUS_ONE);
  const index = roots.reduce((common, root) => lcm(common, root.index), 1n);
  return { body, order: [turn, BigInt(others.length), index, roots.reduce((all, root) => all * root.radicand, 1n)] };
}

function compareOrders(a: readonly bigint[], b: readonly bigint[]): number {
  const k = a.findIndex((entry, place) => entry !== b[place]);
  return k < 0 ? 0 : a[k] < b[k] ? -1 : 1;
}

/** Over one denominator, and led by a plus where it can be: (√5 − √3)/2. Each term is multiplied by `factor`. */
export function expressRadicals(x: RadicalSum, factor: E.Expr = E.ONE): E.Expr {
  const terms = R.termsOf(x)
    .map((term) => ({ coefficient: term.coefficient, ...bodyOf(term) }))
    .sort((a, b) => compareOrders(a.order, b.order));
  const [first, second] = terms;
  const leadsWithMinus = second !== undefined && first.coefficient.s < second.coefficient.s;
  const isMovable = terms.length === 2 || E.isOne(first?.body ?? E.ONE);
  if (leadsWithMinus && isMovable && R.isReal(x)) terms.push(...terms.splice(0, 1));
  const { d } = contentOf(terms.map(({ coefficient }) => coefficient));
  const pullSign = (d > 1n || !E.isOne(factor)) && terms.every(({ coefficient }) => coefficient.s < 0n);
  const scale = pullSign ? -d : d;
  const top = E.sum(...terms.map(({ coefficient, body }) => E.product(E.rational(coefficient.mul(scale)), body)));
  const rational = R.toRational(x);
  return E.product(rational ? E.rational(rational) : E.quotient(top, E.integer(scale)), factor);
}
