import type Fraction from 'fraction.js';
import { Refusal } from '../../refusal.js';
import * as E from '../expressions/expression.js';
import { inverseMod, mod } from '../integers/integers.js';
import { isPrime } from '../primes/primes.js';
import type { Field } from './field.js';
import { numeratorOf } from './rationals.js';

/** Z_m, with values 0 … m − 1. Unless m is prime, only its units can be divided by. */
export class ResidueRing implements Field<bigint> {
  readonly zero = 0n;
  readonly one = 1n;

  constructor(readonly characteristic: bigint) {}

  add(a: bigint, b: bigint): bigint {
    return (a + b) % this.characteristic;
  }

  sub(a: bigint, b: bigint): bigint {
    return a >= b ? a - b : a - b + this.characteristic;
  }

  mul(a: bigint, b: bigint): bigint {
    return (a * b) % this.characteristic;
  }

  div(a: bigint, b: bigint): bigint {
    const inverse = inverseMod(b, this.characteristic);
    if (inverse === undefined)
      throw new Refusal('domain', 'division-by-zero-mod', { modulus: `${this.characteristic}` });
    return this.mul(a, inverse);
  }

  neg(a: bigint): bigint {
    return this.sub(0n, a);
  }

  isZero(a: bigint): boolean {
    return a === 0n;
  }

  equals(a: bigint, b: bigint): boolean {
    return a === b;
  }

  fromRational(value: Fraction): bigint {
    const numerator = mod(numeratorOf(value), this.characteristic);
    return value.d === 1n ? numerator : this.div(numerator, value.d);
  }

  toRational(): undefined {
    return undefined;
  }

  express(a: bigint): E.Expr {
    return E.integer(a);
  }
}

/** Z_p. */
export class PrimeField extends ResidueRing {
  constructor(prime: bigint) {
    super(prime);
    if (!isPrime(prime)) throw new Refusal('domain', 'modulus-not-prime', { modulus: `${prime}` });
  }
}
