import { Effort } from '../cost/effort.js';
import { raise } from '../fields/field.js';
import { contentOf } from '../fields/rationals.js';
import * as S from '../fields/surd.js';
import { absoluteValue, heightOf, type RealPolynomial, rationalsIn, signAt, signChanges } from './real-numbers.js';

/** scale · dividend = quotient · divisor + remainder, where scale > 0. */
export interface SturmDivision {
  readonly scale: S.Surd;
  readonly quotient: RealPolynomial;
  readonly remainder: RealPolynomial;
}

/** The signs of a Sturm sequence at a point, and their number of changes W. */
export interface SignColumn {
  readonly signs: readonly number[];
  readonly changes: number;
}

/** f times the positive rational that leaves coprime whole numbers in it. */
const primitive = (f: RealPolynomial): RealPolynomial => f.scale(contentOf(rationalsIn(f.coefficients)).inverse());

/** f times a positive number that makes its leading coefficient rational, or else lengths would double at each division. */
function simplified(f: RealPolynomial): RealPolynomial {
  const { leading } = f;
  if (S.isRational(leading)) return primitive(f);
  return simplified(f.scale(absoluteValue(S.join(leading.a, S.neg(leading.b), leading.radical))));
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
    this.chain = [primitive(f), primitive(f.derivative())];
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
    this.effort.charge(weight * (degree + 1), bits);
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
    // The second part pays for the gcd of the coefficients. The factors are shorter than their products.
    this.effort.charge(this.weight * ((stages + 1) * divisor.terms().length + bits / 50), bits / 2.5);
    // With this scale the division makes no fractions.
    const scale = raise(divisor.field, absoluteValue(divisor.leading), stages);
    const { quotient, remainder } = dividend.scale(scale).divide(divisor);
    if (remainder.isZero) return false;
    this.chain.push(simplified(remainder.neg()));
    this.divisions.push({ scale, quotient, remainder });
    return true;
  }
}
