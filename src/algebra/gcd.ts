import type Fraction from 'fraction.js';
import { overRationals, primitiveForm } from './coefficients.js';
import { Q, rational } from './fields/rationals.js';
import { PrimeField } from './fields/residues.js';
import { gcd as integerGcd, mod } from './integers.js';
import { Polynomial } from './polynomial.js';
import { isPrime } from './primes.js';

/** Below this degree Euclid's algorithm over Q is quicker than the modular one. */
const MODULAR_FROM_DEGREE = 8;

/** The monic greatest common divisor; zero only for two zeros. */
export function polynomialGcd<T>(f: Polynomial<T>, g: Polynomial<T>): Polynomial<T> {
  if (f.degree === 0 || g.degree === 0) return f.with([f.field.one]);
  if (Math.min(f.degree, g.degree) >= MODULAR_FROM_DEGREE) {
    const [a, b] = [overRationals(f), overRationals(g)];
    if (a && b) return modularGcd(a, b).map(f.field, (c) => f.field.fromRational(c));
  }
  return euclideanGcd(f, g);
}

/** Monic; zero if either is zero. */
export function polynomialLcm<T>(f: Polynomial<T>, g: Polynomial<T>): Polynomial<T> {
  return f.isZero || g.isZero ? f.with([]) : f.divideExactly(polynomialGcd(f, g)).mul(g).monic();
}

export function euclideanGcd<T>(f: Polynomial<T>, g: Polynomial<T>): Polynomial<T> {
  while (!g.isZero) [f, g] = [g, f.mod(g).monic()];
  return f.monic();
}

/** Returns the monic d = gcd(f, g) and u, v of least degree with uf + vg = d. */
export function bezout<T>(f: Polynomial<T>, g: Polynomial<T>): Record<'gcd' | 'u' | 'v', Polynomial<T>> {
  const { field } = f;
  const normalized = (r: Polynomial<T>, u: Polynomial<T>): Polynomial<T>[] =>
    r.isZero ? [r, u] : [r.monic(), u.scale(field.div(field.one, r.leading))];
  let [gcd, u] = normalized(f, f.with([field.one]));
  let [next, nextU] = normalized(g, f.with([]));
  while (!next.isZero) {
    const { quotient, remainder } = gcd.divide(next);
    [gcd, u, next, nextU] = [next, nextU, ...normalized(remainder, u.sub(quotient.mul(nextU)))];
  }
  return { gcd, u, v: g.isZero ? g : gcd.sub(u.mul(f)).divideExactly(g) };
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
    if (f.mod(candidate).isZero && g.mod(candidate).isZero) return candidate;
  }
}
