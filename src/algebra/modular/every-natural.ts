import { Effort } from '../cost/effort.js';
import * as E from '../expressions/expression.js';
import { lcm } from '../integers/integers.js';
import { factorInteger } from '../primes/factoring.js';
import { commonPeriod, type Period } from './powers.js';
import { Reduction } from './reduction.js';

export type Decision =
  | { readonly kind: 'always' }
  | { readonly kind: 'fails'; readonly values: ReadonlyMap<string, E.Expr>; readonly remainder: bigint }
  | { readonly kind: 'undecided' };

const CONSTANT: Period = { start: 1n, length: 1n };

const hasLetters = (expr: E.Expr): boolean => E.lettersOf(expr).length > 0;
const isWhole = (expr: E.Expr): expr is E.Expr & { kind: 'number' } => expr.kind === 'number' && expr.value.d === 1n;

export function joined(periods: readonly (Period | undefined)[]): Period | undefined {
  if (!periods.every((period) => period !== undefined)) return undefined;
  return periods.reduce((a, b) => ({ start: a.start + b.start - 1n, length: lcm(a.length, b.length) }), CONSTANT);
}

/** A c such that the exponent is never below n − c, where its form shows one. It holds one letter, n. */
function lagOf(exponent: E.Expr): bigint | undefined {
  const grows = (term: E.Expr): boolean =>
    hasLetters(term) &&
    E.nodesOf(term).every((node) => {
      if (node.kind === 'power') return !E.isOne(node.base);
      return isWhole(node) ? node.value.n > 0n : ['letter', 'sum', 'product'].includes(node.kind);
    });
  const rest = E.termsOf(exponent)
    .filter((term) => !grows(term))
    .map(E.unsigned);
  return rest.every(isWhole) ? rest.reduce((lag, { value }) => lag + value.n, 0n) : undefined;
}

/** From where on, and how often, the residues repeat in each letter. Undefined where no period is known. */
export function periodOf(expr: E.Expr, m: bigint): Period | undefined {
  if (expr.kind === 'number') return isWhole(expr) ? CONSTANT : undefined;
  if (expr.kind === 'letter') return { start: 1n, length: m };
  if (expr.kind === 'power') {
    const { base, exponent } = expr;
    if (isWhole(exponent)) return periodOf(base, m);
    const lag = E.lettersOf(exponent).length === 1 ? lagOf(exponent) : undefined;
    if (lag === undefined) return undefined;
    const { start, length } = commonPeriod(factorInteger(m, new Effort()), m);
    return joined([periodOf(base, m), periodOf(exponent, length), { start: start + lag, length: 1n }]);
  }
  const isRing = ['sum', 'product', 'negation'].includes(expr.kind);
  return isRing ? joined(E.children(expr).map((part) => periodOf(part, m))) : undefined;
}

export const residueAt = (expr: E.Expr, values: ReadonlyMap<string, E.Expr>, m: bigint): bigint =>
  m === 1n ? 0n : new Reduction('direct').residue(E.substitute(expr, values), m);

function tryOnePeriod(m: bigint, expr: E.Expr, most: number): Decision {
  const letters = E.lettersOf(expr);
  const period = periodOf(expr, m);
  if (period === undefined) return { kind: 'undecided' };
  const span = period.start + period.length - 1n;
  const count = span ** BigInt(letters.length);
  const exponents = E.nodesOf(expr).flatMap((node) => (node.kind === 'power' ? [node.exponent] : []));
  for (let k = 0n; k < count && k < most; k++) {
    const values = new Map(letters.map((name, place) => [name, E.integer(1n + ((k / span ** BigInt(place)) % span))]));
    // An exponent that starts below zero leaves the whole numbers. It only grows from there.
    const isNegative = (exponent: E.Expr): boolean => {
      const size = new Reduction('direct').sizeOf(E.substitute(exponent, values));
      return typeof size === 'bigint' && size < 0n;
    };
    if (k === 0n && exponents.some(isNegative)) return { kind: 'undecided' };
    const remainder = residueAt(expr, values, m);
    if (remainder !== 0n) return { kind: 'fails', values, remainder };
  }
  return { kind: count > most ? 'undecided' : 'always' };
}

/**
 * Whether m > 0 divides the expression for all natural values of its letters, from 1 on. Its residues repeat, so one
 * period decides: 9 | 10ⁿ − 1 always, and 3 | 2ⁿ + 1 fails at n = 2. At most `most` sets of values are tried for m,
 * and as many for each of its prime powers, whose periods are shorter.
 */
export function dividesAlways(m: bigint, expr: E.Expr, most: number): Decision {
  const whole = tryOnePeriod(m, expr, most);
  if (whole.kind !== 'undecided') return whole;
  const powers = factorInteger(m);
  for (const { prime, exponent } of powers) {
    const part = powers.length > 1 ? tryOnePeriod(prime ** BigInt(exponent), expr, most) : whole;
    if (part.kind === 'fails') return { ...part, remainder: residueAt(expr, part.values, m) };
    if (part.kind === 'undecided') return part;
  }
  return { kind: 'always' };
}
