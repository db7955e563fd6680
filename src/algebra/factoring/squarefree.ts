import { Refusal } from '../../refusal.js';
import { polynomialGcd } from '../division/gcd.js';
import type { Polynomial } from '../polynomials/polynomial.js';
import { deflate, lowestPower } from './exponents.js';
import type { Factorization, Power } from './factorization.js';

/** Stage k of separating f = F₁F₂²F₃³…, all monic. In characteristic p, powers that p divides stay inside d. */
export interface SquarefreeStage<T> {
  /** d_k = F_(k+1) F_(k+2)² …; in characteristic 0 it is the gcd of d_(k−1) and its derivative. */
  readonly d: Polynomial<T>;
  /** e_k = d_(k−1) / d_k = F_k F_(k+1) … */
  readonly e: Polynomial<T>;
  /** F_k = e_k / e_(k+1). */
  readonly factor: Polynomial<T>;
}

/** Musser's algorithm, for a monic f. The last d is 1 or, in characteristic p, a p-th power. */
export function* squarefreeStages<T>(f: Polynomial<T>): Generator<SquarefreeStage<T>> {
  let d = polynomialGcd(f, f.derivative());
  let e = f.divideExactly(d);
  while (e.degree > 0) {
    const next = polynomialGcd(d, e);
    yield { d, e, factor: e.divideExactly(next) };
    [d, e] = [d.divideExactly(next), next];
  }
}

function separate<T>(f: Polynomial<T>): Power<T>[] {
  const powers: Power<T>[] = [];
  let [rest, multiplicity] = [f, 0];
  for (const { d, factor } of squarefreeStages(f)) {
    multiplicity++;
    if (factor.degree > 0) powers.push({ factor, multiplicity });
    rest = d;
  }
  if (rest.degree === 0) return powers;
  // Over Z_p, g(x^p) = g(x)^p.
  const p = Number(f.field.characteristic);
  return [
    ...powers,
    ...separate(deflate(rest, p)).map((power) => ({ ...power, multiplicity: power.multiplicity * p })),
  ];
}

/**
 * Writes f ≠ 0 with one monic squarefree factor for each multiplicity, lowest first.
 * For 2x³ − 6x + 4: 2 · (x + 2) · (x − 1)².
 */
export function squarefree<T>(f: Polynomial<T>): Factorization<T> {
  if (f.isZero) throw new Refusal('domain', 'zero-polynomial');
  // A high power of x would take a stage for each unit of its exponent.
  const zeros = lowestPower(f);
  const powers = separate(f.with(f.coefficients.slice(zeros)).monic());
  const x = f.monomial(f.field.one, 1);
  const alike = powers.find(({ multiplicity }) => multiplicity === zeros);
  const withX = zeros === 0 ? [] : [{ factor: alike?.factor.mul(x) ?? x, multiplicity: zeros }];
  const factors = [...powers.filter((power) => power !== alike), ...withX];
  return { constant: f.leading, factors: factors.sort((a, b) => a.multiplicity - b.multiplicity) };
}

export const isSquarefree = <T>(f: Polynomial<T>): boolean => polynomialGcd(f, f.derivative()).degree === 0;

/** The monic product of the distinct irreducible factors of f ≠ 0, in characteristic 0. */
export const squarefreePart = <T>(f: Polynomial<T>): Polynomial<T> =>
  f.divideExactly(polynomialGcd(f, f.derivative())).monic();
