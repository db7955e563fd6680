import { LIMITS } from '../../limits.js';
import { Refusal } from '../../refusal.js';
import { Effort } from '../cost/effort.js';
import { repeatedSquaring } from '../fields/field.js';
import { bitLength } from '../integers/integers.js';
import type { Multinomial } from './multinomial.js';

/** What an operation on an irrational coefficient costs, as the length of a whole one. */
const IRRATIONAL_BITS = 800;
/** A fraction is reduced after each operation, which costs as much as multiplying numbers so many times as long. */
const FRACTION_WEIGHT = 10;

/** Judged by a few of the coefficients. */
function bitsIn<T>({ field, terms }: Multinomial<T>): number {
  if (field.characteristic > 0n) return bitLength(field.characteristic);
  const lengths = [terms[0], terms[terms.length >> 1], terms.at(-1)].map((term) => {
    const value = field.toRational(term?.coefficient ?? field.zero);
    return value ? bitLength(value.n) + FRACTION_WEIGHT * (bitLength(value.d) - 1) : IRRATIONAL_BITS;
  });
  return Math.max(...lengths);
}

/** Arithmetic in several letters, where growth is hard to foresee: it counts its work, and refuses too much. */
export class TermWork {
  private readonly effort = new Effort(LIMITS.letterProducts);

  constructor(private readonly reason: 'factoring-work' | 'volume' = 'factoring-work') {}

  /** Pays for so many operations on terms like those of these polynomials. */
  charge<T>(count: number, ...like: Multinomial<T>[]): void {
    const bits = like.reduce((sum, f) => sum + bitsIn(f), 0);
    if (!this.effort.spend(count, bits)) throw new Refusal('limit', this.reason);
  }

  mul<T>(f: Multinomial<T>, g: Multinomial<T>): Multinomial<T> {
    this.charge(f.terms.length * g.terms.length, f, g);
    return f.mul(g);
  }

  pow<T>(f: Multinomial<T>, exponent: number): Multinomial<T> {
    const one = f.constant(f.field.one);
    if (f.terms.length <= 2) return repeatedSquaring(f, exponent, one, (a, b) => this.mul(a, b));
    // The powers of a longer sum have so many terms that squaring them costs more than it saves.
    return new Array<Multinomial<T>>(exponent).fill(f).reduce((power) => this.mul(f, power), one);
  }

  tryDivide<T>(f: Multinomial<T>, divisor: Multinomial<T>): Multinomial<T> | undefined {
    this.charge(f.terms.length / 8);
    return f.tryDivide(divisor, () => this.charge(divisor.terms.length, f));
  }

  divideOut<T>(f: Multinomial<T>, divisor: Multinomial<T>): { rest: Multinomial<T>; multiplicity: number } {
    return f.divideOut(divisor, Infinity, (rest) => this.tryDivide(rest, divisor));
  }
}
