import type Fraction from 'fraction.js';
import { raise } from '../fields/field.js';
import { Q, rational } from '../fields/rationals.js';
import { PrimeField } from '../fields/residues.js';
import { gcd as integerGcd, mod } from '../integers/integers.js';
import { overRationals, primitiveForm, rationalContent } from '../polynomials/coefficients.js';
import { Polynomial } from '../polynomials/polynomial.js';
import { isPrime } from '../primes/primes.js';

/** Below this sum of degrees Euclid's algorithm over Q is quicker than the modular one. */
const MODULAR_FROM_DEGREE = 16;

/** The monic greatest common divisor; zero only for two zeros. */
export function polynomialGcd<T>(f: Polynomial<T>, g: Polynomial<T>): Polynomial<T> {
  if (f.degree === 0 || g.degree === 0) return f.with([f.field.one]);
  if (!f.isZero && !g.isZero && f.degree + g.degree >= MODULAR_FROM_DEGREE) {
    const [a, b] = [overRationals(f), overRationals(g)];
    if (a && b) return modularGcd(a, b).map(f.field, (c) => f.field.fromRational(c));
  }
  return euclideanGcd(f, g);
}

/** Monic; zero if either is zero. */
export function polynomialLcm<T>(f: Polynomial<T>, g: Polynomial<T>): Polynomial<T> {
  return f.isZero || g.isZero ? f.with([]) : f.divideExactly(polynomialGcd(f, g)).mul(g).monic();
}

/** Euclid's algorithm, with each remainder made monic. */
export function euclideanGcd<T>(f: Polynomial<T>, g: Polynomial<T>): Polynomial<T> {
  while (!g.isZero) [f, g] = [g, f.mod(g).monic()];
  return f.monic();
}

/** uf + vg = gcd. */
export type Bezout<T> = Record<'gcd' | 'u' | 'v', Polynomial<T>>;

/** Returns the monic d = gcd(f, g) and u, v of least degree with uf + vg = d. */
export const bezout = <T>(f: Polynomial<T>, g: Polynomial<T>): Bezout<T> => bezoutWhile(f, g, () => true) as Bezout<T>;

/** The same, but given up as soon as `mayDivide` declines a division; `u` is the divisor's multiplier of f. */
export function bezoutWhile<T>(
  f: Polynomial<T>,
  g: Polynomial<T>,
  mayDivide: (dividend: Polynomial<T>, divisor: Polynomial<T>, u: Polynomial<T>) => boolean,
): Bezout<T> | undefined {
  const { field } = f;
  const inverse = (value: T): T => field.div(field.one, value);
  // Over Q the rows are kept whole: reducing a fraction at every operation would take nearly all the time.
  const isRational = f.rationalCoefficients() !== undefined && g.rationalCoefficients() !== undefined;
  const normalized = (r: Polynomial<T>, u: Polynomial<T>): Polynomial<T>[] => {
    if (r.isZero) return [r, u];
    const scale = inverse(isRational ? rationalContent(r, u) : r.leading);
    return [r.scale(scale), u.scale(scale)];
  };
  let [gcd, u] = normalized(f, f.with([field.one]));
  let [next, nextU] = normalized(g, f.with([]));
  while (!next.isZero) {
    if (!mayDivide(gcd, next, nextU)) return undefined;
    const multiplier = raise(field, next.leading, Math.max(0, gcd.degree - next.degree + 1));
    const { quotient, remainder } = gcd.scale(multiplier).divide(next);
    const remainderU = remainder.isZero ? remainder : u.scale(multiplier).sub(quotient.mul(nextU));
    [gcd, u, next, nextU] = [next, nextU, ...normalized(remainder, remainderU)];
  }
  const v = g.isZero ? g : gcd.sub(u.mul(f)).divideExactly(g);
  const scale = gcd.isZero ? field.one : inverse(gcd.leading);
  return { gcd: gcd.scale(scale), u: u.scale(scale), v: v.scale(scale) };
}

const wordFields: PrimeField[] = [];

function wordField(index: number): PrimeField {
  let candidate = wordFields.at(-1)?.characteristic ?? 2n ** 31n + 1n;
  while (wordFields.length <= index) {
    candidate -= 2n;
    if (isPrime(candidate)) wordFields.push(new PrimeField(candidate));
  }
  return wordFields[index];
}

/** Brown's algorithm: gcds modulo many primes, joined by the Chinese remainder theorem and proved by division. */
export function modularGcd(f: Polynomial<Fraction>, g: Polynomial<Fraction>): Polynomial<Fraction> {
  const [a, b] = [primitiveForm(f).primitive, primitiveForm(g).primitive];
  const leading = integerGcd(a[f.degree], b[g.degree]);
  let joined: bigint[] = [];
  let modulus = 1n;
  for (let index = 0; ; index++) {
    const field = wordField(index);
    const prime = field.characteristic;
    if (leading % prime === 0n) continue;
    const image = euclideanGcd(Polynomial.fromIntegers(field, a), Polynomial.fromIntegers(field, b)).scale(
      leading % prime,
    );
    if (image.degree === 0) return f.with([Q.one]);
    // An unlucky prime gives too high a degree, so the lowest degree seen is the one to trust.
    if (modulus > 1n && image.degree >= joined.length) continue;
    if (image.degree + 1 !== joined.length) [joined, modulus] = [image.coefficients.map(() => 0n), 1n];
    const inverse = field.div(1n, modulus);
    const corrections = joined.map((c, k) => {
      const digit = mod((image.coefficients[k] - c) * inverse, prime);
      return 2n * digit > prime ? digit - prime : digit;
    });
    joined = joined.map((c, k) => c + corrections[k] * modulus);
    modulus *= prime;
    if (corrections.some((digit) => digit !== 0n)) continue;
    const candidate = f.with(joined.map((c) => rational(c))).monic();
    if (f.tryDivide(candidate) && g.tryDivide(candidate)) return candidate;
  }
}
