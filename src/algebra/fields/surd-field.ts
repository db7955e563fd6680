import type Fraction from 'fraction.js';
import { LIMITS } from '../../limits.js';
import { Refusal } from '../../refusal.js';
import type { Field } from './field.js';
import { Q, rational, rationalRoot } from './rationals.js';
import type { Radical, Surd } from './surd.js';
import * as S from './surd.js';
import { expressSurd, squareFactorOf } from './surd-form.js';

const TWO = rational(2);

/**
 * A tower of square roots over Q(i) that grows on demand: Q(√2, √3), Q(i, √(2 + √2)).
 * Values stay valid as it grows. One problem uses one tower; rationals and i belong to every tower.
 */
export class SurdField implements Field<Surd> {
  readonly characteristic = 0n;
  readonly zero: Surd = Q.zero;
  readonly one: Surd = Q.one;
  readonly add = S.add;
  readonly sub = S.sub;
  readonly mul = S.mul;
  readonly div = S.div;
  readonly neg = S.neg;
  readonly isZero = S.isZero;
  readonly equals = S.equals;
  readonly express = expressSurd;
  private readonly radicals: Radical[] = [];

  constructor(private readonly maxRadicals: number = LIMITS.radicals) {}

  fromRational(value: Fraction): Surd {
    return value;
  }

  toRational(a: Surd): Fraction | undefined {
    return S.isRational(a) ? a : undefined;
  }

  /** The principal square root (re > 0, or re = 0 and im ≥ 0), denested where it can be: √(5 + 2√6) = √2 + √3. */
  sqrt(x: Surd): Surd {
    if (S.isReal(x)) return S.sign(x) < 0 ? S.mul(S.I, this.realSqrt(S.neg(x))) : this.realSqrt(x);
    const modulus = this.realSqrt(S.mul(x, S.conjugate(x)));
    const re = this.realSqrt(S.div(S.add(modulus, S.realPart(x)), TWO));
    return S.join(re, S.div(S.imaginaryPart(x), S.mul(TWO, re)), S.IMAGINARY);
  }

  private realSqrt(x: Surd): Surd {
    const root = sqrtWithin(x, this.radicals) ?? this.denest(x) ?? this.adjoin(x);
    return S.sign(root) < 0 ? S.neg(root) : root;
  }

  /** √(a + b√r) = u + b√r/(2u) with u² = (a + √(a² − b²r))/2: simpler whenever the inner root exists lower down. */
  private denest(x: Surd): Surd | undefined {
    if (S.isRational(x)) return undefined;
    const norm = sqrtWithin(S.relativeNorm(x), S.radicalsOf([x]).slice(0, -1));
    if (norm === undefined) return undefined;
    const u = this.realSqrt(S.div(S.add(x.a, norm), TWO));
    return S.add(u, S.div(S.join(Q.zero, x.b, x.radical), S.mul(TWO, u)));
  }

  private adjoin(x: Surd): Surd {
    if (this.radicals.length >= this.maxRadicals) throw new Refusal('limit', 'radicals', { limit: this.maxRadicals });
    const outside = squareFactorOf(x);
    const radical = { level: this.radicals.length + 1, radicand: S.div(x, outside.mul(outside)) };
    this.radicals.push(radical);
    return S.join(Q.zero, outside, radical);
  }
}

/** Some square root of x in the field made by `radicals` (lowest first, holding all of x's), if it has one. */
export function sqrtWithin(x: Surd, radicals: readonly Radical[]): Surd | undefined {
  const top = radicals.at(-1);
  if (top === undefined) return S.isRational(x) ? rationalRoot(x) : undefined;
  const lower = radicals.slice(0, -1);
  if (S.isRational(x) || x.radical !== top) {
    const root = sqrtWithin(x, lower);
    if (root !== undefined) return root;
    const cofactor = sqrtWithin(S.div(x, top.radicand), lower);
    return cofactor && S.join(Q.zero, cofactor, top);
  }
  const norm = sqrtWithin(S.relativeNorm(x), lower);
  if (norm === undefined) return undefined;
  const u = sqrtWithin(S.div(S.add(x.a, norm), TWO), lower) ?? sqrtWithin(S.div(S.sub(x.a, norm), TWO), lower);
  return u && S.join(u, S.div(x.b, S.mul(TWO, u)), top);
}

/** Undefined where the attempt needs more radicals than its tower may hold. */
export function unlessTowerIsFull<T>(attempt: () => T): T | undefined {
  try {
    return attempt();
  } catch (error) {
    if (error instanceof Refusal && error.reason === 'radicals') return undefined;
    throw error;
  }
}
