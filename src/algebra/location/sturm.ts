import { Effort } from '../effort.js';
import { raise } from '../fields/field.js';
import { contentOf, Q } from '../fields/rationals.js';
import * as S from '../fields/surd.js';
import { absoluteValue, heightOf, type RealPolynomial, rationalParts, signAt, signChanges } from './real-numbers.js';

/** scale · dividend = quotient · divisor − factor · next, where scale > 0 and factor > 0. */
export interface SturmDivision {
  readonly scale: S.Surd;
  readonly quotient: RealPolynomial;
  readonly factor: S.Surd;
}

/** The signs of a Sturm sequence at a point, and their number of changes W. */
export interface SignColumn {
  readonly signs: readonly number[];
  readonly changes: number;
}

/** f = factor · simple, with factor > 0 and coprime whole numbers in `simple`. */
function simplified(f: RealPolynomial): { factor: S.Surd; simple: RealPolynomial } {
  // Irrational common factors would double the length of the numbers at each division.
  const leading = S.isRational(f.leading) ? Q.one : absoluteValue(f.leading);
  const scaled = f.scale(S.div(Q.one, leading));
  const content = contentOf(rationalParts(scaled.coefficients));
  return { factor: S.mul(leading, content), simple: scaled.scale(content.inverse()) };
}

const columnOf = (signs: number[]): SignColumn => ({ signs, changes: signChanges(signs) });

/**
 * f, f′ and the remainders of Euclid's algorithm with their signs changed, each scaled by a positive number.
 * For x⁵ − 4x − 2 they go on with 5x⁴ − 4, 8x + 5, 1. Then f has W(a) − W(b) distinct roots in (a, b].
 */
export class SturmSequence {
  /** The last is gcd(f, f′). */
  readonly chain: RealPolynomial[];
  /** Division k gives member k + 2 of the chain. */
  readonly divisions: SturmDivision[] = [];
  /** The chain divided by its last member, so that it serves at a multiple root too. The first has simple roots. */
  readonly members: readonly RealPolynomial[];
  /** How many operations on fractions one on coefficients takes. */
  private readonly weight: number;
  private readonly heights: readonly number[];

  /** For f of degree 1 or more. */
  constructor(
    f: RealPolynomial,
    private readonly effort = new Effort(),
  ) {
    this.weight = 5 ** S.radicalsOf(f.coefficients).length;
    const first = f.scale(contentOf(rationalParts(f.coefficients)).inverse());
    const derivative = first.derivative();
    this.chain = [first, derivative.scale(contentOf(rationalParts(derivative.coefficients)).inverse())];
    while (this.extend());
    const common = this.chain[this.chain.length - 1];
    const divisor = S.sign(common.leading) < 0 ? common.neg() : common;
    this.members = common.degree === 0 ? this.chain : this.chain.map((member) => member.divideExactly(divisor));
    this.heights = this.members.map((member) => heightOf(member.coefficients));
  }

  get hasMultipleRoots(): boolean {
    return this.members !== this.chain;
  }

  /** The sign of one member at x. */
  sign(index: number, x: S.Surd): number {
    const { degree } = this.members[index];
    const weight = this.weight * 5 ** S.radicalsOf([x]).length;
    // A long number times a short one costs no more than two of the length of their geometric mean.
    const bits = Math.sqrt((this.heights[index] + degree * heightOf([x])) * Math.max(64, heightOf([x])));
    this.effort.charge(4 * weight * (degree + 1), bits);
    return signAt(this.members[index], x);
  }

  at(x: S.Surd): SignColumn {
    return columnOf(this.members.map((_, index) => this.sign(index, x)));
  }

  atInfinity(side: 1 | -1): SignColumn {
    return columnOf(this.members.map(({ leading, degree }) => S.sign(leading) * side ** degree));
  }

  /** Adds the next member, if there is one. */
  private extend(): boolean {
    const [dividend, divisor] = this.chain.slice(-2);
    if (divisor.degree === 0) return false;
    const stages = dividend.degree - divisor.degree + 1;
    const bits = heightOf(dividend.coefficients) + stages * heightOf(divisor.coefficients);
    // The second part pays for the gcd of the coefficients.
    this.effort.charge(this.weight * (2 * (stages + 1) * divisor.terms().length + bits / 50), bits);
    // With this scale the division makes no fractions.
    const scale = raise(divisor.field, absoluteValue(divisor.leading), stages);
    const { quotient, remainder } = dividend.scale(scale).divide(divisor);
    if (remainder.isZero) return false;
    const { factor, simple } = simplified(remainder.neg());
    this.chain.push(simple);
    this.divisions.push({ scale, quotient, factor });
    return true;
  }
}
