import type Fraction from 'fraction.js';
import { Q, rational, signOf } from './rationals.js';

/** √radicand, which lies outside the field made by the radicals of lower level. */
export interface Radical {
  readonly level: number;
  readonly radicand: Surd;
}

/** a + b·radical, where b ≠ 0 and a and b use lower levels only. */
export class Irrational {
  constructor(
    readonly a: Surd,
    readonly b: Surd,
    readonly radical: Radical,
  ) {}
}

/** A number made of rationals, square roots and i. Rationals are plain `Fraction`s. */
export type Surd = Fraction | Irrational;

/** Every other radicand is a positive real and i stands above them all, so a surd splits at once into re + im·i. */
export const IMAGINARY: Radical = { level: Number.POSITIVE_INFINITY, radicand: rational(-1) };

export const I: Surd = new Irrational(Q.zero, Q.one, IMAGINARY);

export const isRational = (x: Surd): x is Fraction => !(x instanceof Irrational);
export const isZero = (x: Surd): boolean => isRational(x) && x.n === 0n;
const levelOf = (x: Surd): number => (isRational(x) ? 0 : x.radical.level);

/** a + b·radical, for a and b of lower level. */
export const join = (a: Surd, b: Surd, radical: Radical): Surd => (isZero(b) ? a : new Irrational(a, b, radical));

/** The inverse of `join`, for a radical no lower than any in x. */
export function split(x: Surd, radical: Radical): [a: Surd, b: Surd] {
  return !isRational(x) && x.radical === radical ? [x.a, x.b] : [x, Q.zero];
}

export const realPart = (x: Surd): Surd => split(x, IMAGINARY)[0];
export const imaginaryPart = (x: Surd): Surd => split(x, IMAGINARY)[1];
export const isReal = (x: Surd): boolean => levelOf(x) !== IMAGINARY.level;

function higherRadical(x: Surd, y: Surd): Radical {
  if (!isRational(x) && !isRational(y) && x.radical.level === y.radical.level && x.radical !== y.radical) {
    throw new Error('These surds come from different SurdFields; make every root of one problem with the same field');
  }
  return ((levelOf(x) > levelOf(y) ? x : y) as Irrational).radical;
}

export function add(x: Surd, y: Surd): Surd {
  if (isRational(x) && isRational(y)) return x.add(y);
  const radical = higherRadical(x, y);
  const [a, b] = split(x, radical);
  const [c, d] = split(y, radical);
  return join(add(a, c), add(b, d), radical);
}

export const neg = (x: Surd): Surd => (isRational(x) ? x.neg() : new Irrational(neg(x.a), neg(x.b), x.radical));

export const sub = (x: Surd, y: Surd): Surd => (isRational(x) && isRational(y) ? x.sub(y) : add(x, neg(y)));

export function mul(x: Surd, y: Surd): Surd {
  if (isRational(x) && isRational(y)) return x.mul(y);
  if (isZero(x) || isZero(y)) return Q.zero;
  const radical = higherRadical(x, y);
  const [a, b] = split(x, radical);
  const [c, d] = split(y, radical);
  return join(add(mul(a, c), mul(mul(b, d), radical.radicand)), add(mul(a, d), mul(b, c)), radical);
}

/** (a + b√r)(a − b√r), which is one level lower. */
export const relativeNorm = (x: Irrational): Surd => sub(mul(x.a, x.a), mul(mul(x.b, x.b), x.radical.radicand));

export function div(x: Surd, y: Surd): Surd {
  if (isRational(y)) return isRational(x) ? Q.div(x, y) : mul(x, Q.div(Q.one, y));
  return mul(x, mul(new Irrational(y.a, neg(y.b), y.radical), div(Q.one, relativeNorm(y))));
}

export function equals(x: Surd, y: Surd): boolean {
  if (isRational(x) || isRational(y)) return isRational(x) && isRational(y) && Q.equals(x, y);
  const radical = higherRadical(x, y);
  return x.radical === radical && y.radical === radical && equals(x.a, y.a) && equals(x.b, y.b);
}

/** Changes the sign of one radical: an automorphism where no other radicand holds it. By default, of i. */
export function conjugate(x: Surd, radical: Radical = IMAGINARY): Surd {
  if (isRational(x) || x.radical.level < radical.level) return x;
  if (x.radical === radical) return new Irrational(x.a, neg(x.b), radical);
  return new Irrational(conjugate(x.a, radical), conjugate(x.b, radical), x.radical);
}

/** −1, 0 or 1 for a real surd, exactly: where a and b√r differ in sign, their squares decide. */
export function sign(x: Surd): number {
  if (isRational(x)) return signOf(x);
  if (!isReal(x)) throw new Error('A complex number has no sign');
  const [signA, signB] = [sign(x.a), sign(x.b)];
  return signA === 0 || signA === signB ? signB : signA * sign(relativeNorm(x));
}

export const compare = (x: Surd, y: Surd): number => sign(sub(x, y));

/** One term of a surd multiplied out: coefficient · the product of the radicals, lowest first. */
export interface SurdTerm {
  readonly coefficient: Fraction;
  readonly radicals: readonly Radical[];
}

export function termsOf(x: Surd): SurdTerm[] {
  if (isRational(x)) return isZero(x) ? [] : [{ coefficient: x, radicals: [] }];
  return [...termsOf(x.a), ...termsOf(x.b).map((term) => ({ ...term, radicals: [...term.radicals, x.radical] }))];
}

/** The radicals that these numbers are built from, those under other radicals included, lowest first. */
export function radicalsOf(values: readonly Surd[]): Radical[] {
  const found = new Set<Radical>();
  const visit = (x: Surd): void => {
    if (isRational(x)) return;
    if (!found.has(x.radical)) visit(x.radical.radicand);
    found.add(x.radical);
    visit(x.a);
    visit(x.b);
  };
  values.forEach(visit);
  return [...found].sort((low, high) => low.level - high.level);
}

/** Whether no radical stands under another. */
export const isFlat = (x: Surd): boolean => radicalsOf([x]).every(({ radicand }) => isRational(radicand));
