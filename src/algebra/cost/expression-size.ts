import { LIMITS } from '../../limits.js';
import { Refusal } from '../../refusal.js';
import { children, type Expr, lettersOf, nodesOf } from '../expressions/expression.js';
import { rationalValue } from '../expressions/rational-value.js';
import { Q } from '../fields/rationals.js';
import { bitLength } from '../integers/integers.js';

/** Upper estimates for one side of a fraction, multiplied out. `digits` is log₁₀ of the sum of the coefficients. */
interface Size {
  readonly degree: number;
  readonly digits: number;
  readonly terms: number;
}

type Sides = readonly [numerator: Size, denominator: Size];

const UNIT: Size = { degree: 0, digits: 0, terms: 1 };

function log10(n: bigint): number {
  const value = Number(n);
  return Number.isFinite(value) ? Math.log10(Math.max(1, value)) : bitLength(n) * Math.log10(2);
}

const times = (a: Size, b: Size): Size => ({
  degree: a.degree + b.degree,
  digits: a.digits + b.digits,
  terms: a.terms * b.terms,
});

const plus = (a: Size, b: Size): Size => ({
  degree: Math.max(a.degree, b.degree),
  digits: Math.max(a.digits, b.digits) + Math.log10(1 + 10 ** -Math.abs(a.digits - b.digits)),
  terms: a.terms + b.terms,
});

/** How many monomials of degree at most `degree` there are in so many letters. */
export function monomialCount(degree: number, letters: number): number {
  let count = 1;
  for (let k = 1; k <= letters && Number.isFinite(count); k++) count *= (degree + k) / k;
  return count;
}

function raised(size: Size, exponent: number): Size {
  const terms = monomialCount(Math.ceil(exponent), size.terms - 1);
  return { degree: size.degree && size.degree * exponent, digits: size.digits && size.digits * exponent, terms };
}

/** Refuses an expression that would be too large once multiplied out, without multiplying it out. */
export function checkSize(expr: Expr, modulus?: bigint): void {
  estimateSize(expr, modulus);
}

/** Refuses a number of so many digits, if they are too many. */
export function checkDigits(digits: number, at?: number): void {
  if (digits > LIMITS.digits) throw new Refusal('limit', 'digits', { limit: LIMITS.digits }, at);
}

/** Refuses a letter where only numbers make sense; but what is too large is refused for that first. */
export function refuseLetters(exprs: readonly Expr[]): void {
  for (const expr of exprs) {
    const letter = nodesOf(expr).find((node) => node.kind === 'letter');
    if (letter === undefined) continue;
    checkSize(expr);
    throw new Refusal('domain', 'not-number', { letter: letter.name }, letter.at);
  }
}

/** Roughly how many digits it takes to write an expression as it stands. */
export function digitsIn(expr: Expr): number {
  return nodesOf(expr).reduce(
    (digits, node) => (node.kind === 'number' ? digits + 1 + log10(node.value.n) + log10(node.value.d) : digits),
    0,
  );
}

/** The size once multiplied out, above and below the line together. Refuses what `checkSize` does. */
export function estimateSize(expr: Expr, modulus?: bigint): Size {
  const letters = lettersOf(expr).length;
  const checked = (size: Size, longest: number, at: number | undefined): Size => {
    const { degree } = size;
    if (degree > LIMITS.degree) throw new Refusal('limit', 'degree', { limit: LIMITS.degree }, at);
    const digits = Math.min(size.digits, longest);
    checkDigits(digits, at);
    const terms = Math.min(size.terms, monomialCount(Math.ceil(degree), letters));
    if (terms * Math.max(1, digits) > LIMITS.volume) throw new Refusal('limit', 'volume', {}, at);
    return { degree, digits, terms };
  };
  const measure = (node: Expr, residueDigits: number): Sides => {
    const longest = residueDigits < Infinity && staysInField(node) ? residueDigits : Infinity;
    const parts = children(node).map((child, k) => measure(child, node.kind === 'power' && k > 0 ? Infinity : longest));
    if (node.kind === 'power' && longest === Infinity) parts[0] = cancelledBase(node, parts) ?? parts[0];
    const [numerator, denominator] = combine(node, parts);
    return [checked(numerator, longest, node.at), checked(denominator, longest, node.at)];
  };
  // In several letters it is the number of terms that costs, and residues do not lessen it.
  return times(...measure(expr, modulus === undefined || letters > 1 ? Infinity : log10(modulus)));
}

/** Past this exponent even a base that is 1 may be too costly for those who work it out in decimals. */
const MAX_EXPONENT_DIGITS = 9;

/** The true size of a rational base whose estimate would refuse the power: (2·1 − 3)^1000000 is small. */
function cancelledBase({ base }: Expr & { kind: 'power' }, [sides, [exponent]]: readonly Sides[]): Sides | undefined {
  const isRefused = sides.some(({ digits }) => digits * 10 ** exponent.digits > LIMITS.digits);
  const value = isRefused && exponent.digits <= MAX_EXPONENT_DIGITS ? rationalValue(base) : undefined;
  return value && combine({ kind: 'number', value }, []);
}

/** Whether a node is worked out in the field of the problem. Radicals and factorials are found as numbers first. */
function staysInField(node: Expr): boolean {
  if (node.kind !== 'power') return node.kind !== 'root' && node.kind !== 'call';
  checkSize(node.exponent);
  return rationalValue(node.exponent)?.d === 1n;
}

function combine(node: Expr, parts: readonly Sides[]): Sides {
  switch (node.kind) {
    case 'number':
      return [
        { degree: 0, digits: log10(node.value.n), terms: 1 },
        { degree: 0, digits: log10(node.value.d), terms: 1 },
      ];
    case 'letter':
      return [{ degree: 1, digits: 0, terms: 1 }, UNIT];
    case 'sum':
      return parts.reduce(([a, b], [c, d]) => [plus(times(a, d), times(c, b)), times(b, d)]);
    case 'quotient':
      return [times(parts[0][0], parts[1][1]), times(parts[0][1], parts[1][0])];
    case 'power': {
      // The exponent has been measured already, so it is safe to calculate.
      const exponent = rationalValue(node.exponent) ?? Q.one;
      const size = exponent.n === 0n ? 0 : 10 ** (log10(exponent.n) - log10(exponent.d));
      const [above, below] = parts[0].map((side) => raised(side, exponent.d === 1n ? Number(exponent.n) : size));
      return exponent.s < 0n ? [below, above] : [above, below];
    }
    case 'call':
      if (node.name === 'factorial') {
        const n = Number(rationalValue(node.args[0])?.n ?? 0n);
        return [{ ...UNIT, digits: n * Math.log10(Math.max(1, n / Math.E)) }, UNIT];
      }
  }
  return parts.reduce<Sides>(([a, b], [c, d]) => [times(a, c), times(b, d)], [UNIT, UNIT]);
}
