import { LIMITS } from '../../../limits.js';
import { Refusal } from '../../../refusal.js';
import { type Radical, radicalsOf, type Surd } from '../../fields/surd.js';
import { SurdField } from '../../fields/surd-field.js';
import { compareMonomials, type Multinomial } from '../../multinomials/multinomial.js';
import {
  commonMonomial,
  derivativeIn,
  imageAt,
  leadingIn,
  lettersIn,
  tidyMultinomial,
  totalDegree,
} from '../../multinomials/multinomial-values.js';
import { TermWork } from '../../multinomials/term-work.js';
import type { Polynomial } from '../../polynomials/polynomial.js';
import { choices } from '../../vieta/symmetric.js';
import type { Power } from '../factorization.js';
import { factorize } from '../factorize.js';
import { binaryForm, formOf } from './binary-form.js';
import { liftedFactor, shifted } from './lifting.js';

export interface MultinomialPower<T> {
  readonly factor: Multinomial<T>;
  readonly multiplicity: number;
}

/** What a polynomial becomes with numbers for all letters but one. */
interface Image<T> {
  readonly point: readonly number[];
  readonly factors: readonly Power<T>[];
}

/** Each round takes larger numbers, at which an image is less likely to split by chance. */
const ROUNDS = 6;
const IMAGES_IN_ROUND = 3;
const POINTS_IN_ROUND = 20;

export const radicalsInAll = <T>(...polynomials: Multinomial<T>[]): Radical[] =>
  polynomials[0].field instanceof SurdField
    ? radicalsOf(polynomials.flatMap(({ terms }) => terms.map(({ coefficient }) => coefficient as Surd)))
    : [];

/** Scattered points, the same on every run, with coordinates up to `reach` in size. */
export function* pointsWithin(reach: number, { length }: readonly unknown[], count: number): Generator<number[]> {
  let state = reach;
  for (let k = 0; k < count; k++)
    yield Array.from({ length }, () => {
      state = (state * 48271 + 11) % 2147483647;
      return ((state >> 7) % (2 * reach + 1)) - reach;
    });
}

/** Letters first, then by degree and length, with a − b before a + b. */
function compareMultinomials<T>(f: Multinomial<T>, g: Multinomial<T>): number {
  const isSum = (p: Multinomial<T>): number => Number(p.terms.length > 1);
  const sizeOf = (c: T): number => Number(f.field.toRational(c) ?? (typeof c === 'bigint' ? c : 0));
  let order = isSum(f) - isSum(g) || totalDegree(f) - totalDegree(g) || f.terms.length - g.terms.length;
  if (order !== 0) return order;
  for (const [k, term] of f.terms.entries()) order ||= compareMonomials(g.terms[k].exponents, term.exponents);
  for (const [k, term] of f.terms.entries()) {
    const [a, b] = [term, g.terms[k]].map(({ coefficient }) => sizeOf(coefficient));
    order ||= Math.sign(a) - Math.sign(b) || Math.abs(a) - Math.abs(b);
  }
  return order;
}

/** In order, with equal factors joined. */
export function collectPowers<T>(powers: readonly MultinomialPower<T>[]): MultinomialPower<T>[] {
  const collected: MultinomialPower<T>[] = [];
  for (const { factor, multiplicity } of powers) {
    const place = collected.findIndex((power) => power.factor.equals(factor));
    if (place < 0) collected.push({ factor, multiplicity });
    else collected[place] = { factor, multiplicity: multiplicity + collected[place].multiplicity };
  }
  return collected.sort((a, b) => compareMultinomials(a.factor, b.factor));
}

/** Factoring in any letters over Z_p, Q or the field of some square roots. All its calls share one allowance of work. */
export class Factorer {
  constructor(
    readonly radicals: readonly Radical[],
    readonly work = new TermWork(),
  ) {}

  /** The irreducible factors of f ≠ 0, tidy and in order, without its constant. */
  factors<T>(f: Multinomial<T>): MultinomialPower<T>[] {
    const monomial = commonMonomial(f);
    const letters = lettersIn(monomial).map((name) => ({
      factor: f.letter(name),
      multiplicity: monomial.degreeIn(name),
    }));
    const others = this.split(tidyMultinomial(f.divideExactly(monomial)));
    return collectPowers([...letters, ...others.map((power) => ({ ...power, factor: tidyMultinomial(power.factor) }))]);
  }

  private inOneLetter<T>(f: Polynomial<T>): readonly Power<T>[] {
    this.work.charge(Math.min(f.degree, LIMITS.factoringDegree) ** 2 * 4 ** (1 + this.radicals.length));
    return factorize(f, this.radicals).factors;
  }

  /** For an f that no letter divides. */
  private split<T>(f: Multinomial<T>): MultinomialPower<T>[] {
    if (f.isConstant) return [];
    const form = binaryForm(f);
    if (form) return this.inOneLetter(form.inner).map((power) => ({ ...power, factor: formOf(form, power.factor) }));
    const root = frobeniusRoot(f);
    if (root)
      return this.split(root.factor).map((power) => ({
        ...power,
        multiplicity: power.multiplicity * root.multiplicity,
      }));

    const costIn = (letter: string): number => {
      const [degree, leading] = [f.degreeIn(letter), leadingIn(f, letter)];
      return degree === 1 ? 0 : degree * (1 + totalDegree(leading)) * leading.terms.length;
    };
    const costs = new Map(lettersIn(f).map((letter) => [letter, costIn(letter)]));
    for (const [main] of [...costs].sort((a, b) => a[1] - b[1])) {
      const powers = this.splitIn(f, main);
      if (powers) return powers;
    }
    throw f.field.characteristic > 0n
      ? new Refusal('domain', 'letters-modulus')
      : new Refusal('limit', 'factoring-work');
  }

  /** Undefined where no image in this letter tells, as happens modulo a small prime. */
  private splitIn<T>(f: Multinomial<T>, main: string): MultinomialPower<T>[] | undefined {
    const powers: MultinomialPower<T>[] = [];
    let rest = f;
    const takeOut = (factor: Multinomial<T>): void => {
      const left = this.work.divideOut(rest, factor);
      if (left.multiplicity > 0) powers.push({ factor, multiplicity: left.multiplicity });
      rest = left.rest;
    };
    // A factor without the main letter divides every coefficient, so no gcd is needed to find it.
    const coefficients = f.coefficientsIn(main).filter((c) => !c.isZero);
    const shortest = coefficients.reduce((best, c) => (c.terms.length < best.terms.length ? c : best));
    for (const { factor } of this.factors(shortest)) takeOut(factor);

    if (powers.length === 0) {
      const divisor = f.degreeIn(main) === 1 ? f : this.irreducibleDivisor(f, main);
      if (divisor === undefined) return undefined;
      takeOut(tidyMultinomial(divisor));
    }
    return [...powers, ...this.split(rest)];
  }

  /** For an f whose coefficients in the main letter are coprime. */
  private irreducibleDivisor<T>(f: Multinomial<T>, main: string): Multinomial<T> | undefined {
    if (f.degreeIn(main) > LIMITS.factoringDegree)
      throw new Refusal('limit', 'factoring-degree', { limit: LIMITS.factoringDegree });
    for (let round = 0; round < ROUNDS; round++) {
      const image = this.bestImage(f, main, 2 * 3 ** round);
      if (image === undefined) continue;
      const isSquarefree = image.factors.every(({ multiplicity }) => multiplicity === 1);
      // Fewer factors are tried first, so the first divisor found is irreducible.
      for (let size = 1; size <= (isSquarefree ? round + 2 : 1); size++) {
        if (isSquarefree && 2 * size > image.factors.length) return f;
        const divisor = this.liftedDivisor(f, image, size);
        if (divisor) return divisor;
      }
    }
    return undefined;
  }

  /** Of a few images of the full degree, one whose factors have merged least and split least. */
  private bestImage<T>(f: Multinomial<T>, main: string, reach: number): Image<T> | undefined {
    const images: Image<T>[] = [];
    for (const point of pointsWithin(reach, f.letters, POINTS_IN_ROUND)) {
      this.work.charge(f.terms.length, f);
      const image = imageAt(f, main, point);
      if (image.degree < f.degreeIn(main)) continue;
      const factors = this.inOneLetter(image);
      if (factors[0].factor.degree === image.degree) return { point, factors };
      if (images.push({ point, factors }) === IMAGES_IN_ROUND) break;
    }
    const distinct = ({ factors }: Image<T>): number => factors.reduce((sum, { factor }) => sum + factor.degree, 0);
    const moves = ({ point }: Image<T>): number => point.filter(Boolean).length;
    return images.sort(
      (a, b) => distinct(b) - distinct(a) || a.factors.length - b.factors.length || moves(a) - moves(b),
    )[0];
  }

  /** A divisor of f whose image is a product of so many of the factors. */
  private liftedDivisor<T>(f: Multinomial<T>, { point, factors }: Image<T>, size: number): Multinomial<T> | undefined {
    const { work } = this;
    const main = factors[0].factor.variable;
    const [origin, back] = [point.map(() => 0), point.map((value) => -value)];
    const moved = shifted(f, main, point, work);
    for (const chosen of choices(factors, size)) {
      // A factor of multiplicity m is a simple factor of the derivative of order m − 1.
      let whole = moved;
      for (let order = 1; order < chosen[0].multiplicity; order++) whole = derivativeIn(whole, main);
      const g = chosen.map(({ factor }) => factor).reduce((a, b) => a.mul(b));
      const h = imageAt(whole, main, origin).divideExactly(g);
      if (h.mod(g).isZero || g.degree + h.degree < whole.degreeIn(main)) continue;
      const lifted = liftedFactor(whole, g, h, work);
      if (lifted === undefined) continue;
      let divisor = shifted(lifted, main, back, work);
      for (const { factor } of this.factors(leadingIn(divisor, main))) divisor = work.divideOut(divisor, factor).rest;
      if (work.tryDivide(f, divisor)) return divisor;
    }
    return undefined;
  }
}

/** Over Z_p, g(xᵖ, yᵖ) = g(x, y)ᵖ. */
function frobeniusRoot<T>(f: Multinomial<T>): MultinomialPower<T> | undefined {
  const p = Number(f.field.characteristic);
  if (p === 0 || f.terms.some(({ exponents }) => exponents.some((exponent) => exponent % p !== 0))) return undefined;
  const terms = f.terms.map((term) => ({ ...term, exponents: term.exponents.map((exponent) => exponent / p) }));
  return { factor: f.with(terms), multiplicity: p };
}
