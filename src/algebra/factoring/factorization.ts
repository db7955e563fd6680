import type Fraction from 'fraction.js';
import * as E from '../expressions/expression.js';
import { raise } from '../fields/field.js';
import * as S from '../fields/surd.js';
import { isOverSurds, overRationals, primitiveForm } from '../polynomials/coefficients.js';
import type { Polynomial } from '../polynomials/polynomial.js';

export interface Power<T> {
  readonly factor: Polynomial<T>;
  readonly multiplicity: number;
}

/** constant · the product of factor^multiplicity. */
export interface Factorization<T> {
  readonly constant: T;
  readonly factors: readonly Power<T>[];
}

export const once = <T>(factor: Polynomial<T>): Power<T> => ({ factor, multiplicity: 1 });

/** The product, over the field and in the variable of `like`. */
export function multiplyOut<T>({ constant, factors }: Factorization<T>, like: Polynomial<T>): Polynomial<T> {
  return factors.reduce((product, power) => product.mul(power.factor.pow(power.multiplicity)), like.with([constant]));
}

/** The factorization of f into these powers, whose product is f up to a constant. */
export function factorizationOf<T>(f: Polynomial<T>, factors: readonly Power<T>[]): Factorization<T> {
  const { field } = f;
  const constant = factors.reduce(
    (rest, { factor, multiplicity }) => field.div(rest, raise(field, factor.leading, multiplicity)),
    f.leading,
  );
  return { constant, factors };
}

/** The multiple of f that one writes by hand: with coprime whole coefficients if they can be rational, else monic. */
export function tidy<T>(f: Polynomial<T>): Polynomial<T> {
  const monic = f.monic();
  const rational = overRationals(monic);
  return rational ? monic.scale(f.field.fromRational(primitiveForm(rational).content.inverse())) : monic;
}

/** The same factorization of f with each factor `tidy`: (2x + 1)² for 4(x + 1/2)². */
export const tidied = <T>(f: Polynomial<T>, factors: readonly Power<T>[]): Factorization<T> =>
  factorizationOf(
    f,
    factors.map((power) => ({ ...power, factor: tidy(power.factor) })),
  );

export const inFieldOf = <T>(like: Polynomial<T>, f: Polynomial<Fraction>): Polynomial<T> =>
  f.map(like.field, (c) => like.field.fromRational(c));

export function expressFactorization<T>({ constant, factors }: Factorization<T>, like: Polynomial<T>): E.Expr {
  const powers = factors.map(({ factor, multiplicity }) => E.power(factor.express(), multiplicity));
  return E.product(like.field.express(constant), ...powers);
}

/** Rational numbers come first, then real ones, then the rest. */
const rankOf = (f: Polynomial<unknown>): number =>
  !isOverSurds(f) || f.coefficients.every(S.isRational) ? 0 : f.coefficients.every(S.isReal) ? 1 : 2;

/** Rationals as in (x − 1)(x − 2)(x + 1); surds by size alone, so that conjugates stay side by side. */
function compareBySize(a: S.Surd, b: S.Surd): number {
  if (S.isRational(a) !== S.isRational(b)) return S.isRational(a) ? -1 : 1;
  const order = S.compare(a, b);
  if (S.isRational(a) && S.isRational(b) && a.s !== b.s) return order;
  return order && (order * S.sign(S.add(a, b)) || order);
}

function compareCoefficients(a: unknown, b: unknown): number {
  if (typeof a === 'bigint' && typeof b === 'bigint') return Number(a - b);
  const [x, y] = [a as S.Surd, b as S.Surd];
  return compareBySize(S.realPart(x), S.realPart(y)) || compareBySize(S.imaginaryPart(x), S.imaginaryPart(y));
}

/** The order in which factors are written: x, then by degree. For coefficients that are residues or surds. */
export function compareFactors<T>(f: Polynomial<T>, g: Polynomial<T>): number {
  const hasConstant = (p: Polynomial<T>): number => Number(!p.field.isZero(p.coefficient(0)));
  let order = f.degree - g.degree || hasConstant(f) - hasConstant(g) || rankOf(f) - rankOf(g);
  for (let k = f.degree; order === 0 && k >= 0; k--) order = compareCoefficients(f.coefficient(k), g.coefficient(k));
  return order;
}

/** In order, with equal factors joined. */
export function collect<T>(powers: readonly Power<T>[]): Power<T>[] {
  const collected: Power<T>[] = [];
  for (const { factor, multiplicity } of powers.toSorted((a, b) => compareFactors(a.factor, b.factor))) {
    const earlier = collected.at(-1)?.factor.equals(factor) ? collected.pop() : undefined;
    collected.push({ factor, multiplicity: multiplicity + (earlier?.multiplicity ?? 0) });
  }
  return collected;
}
