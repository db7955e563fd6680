import { Refusal } from '../../refusal.js';
import { Effort } from '../cost/effort.js';
import * as E from '../expressions/expression.js';
import { numeratorOf } from '../fields/rationals.js';
import { abs, bitLength, gcd, inverseMod, mod, powerMod } from '../integers/integers.js';
import { factorInteger } from '../primes/factoring.js';
import { type Magnitude, magnitudeOf } from './magnitude.js';
import { commonPeriod, eulerPeriod, type Period, powerCycle, powerFromSquares } from './powers.js';
import type { ResiduePower, Stage } from './trace.js';

/** Numbers below this are simply worked out and divided. */
const SMALL = 10_000n;
/** The longest cycle of powers that is looked for by hand. */
const LONGEST_CYCLE = 12;
/** The largest factorial whose every partial product is traced. */
const LONGEST_FACTORIAL = 24n;
/** A larger modulus is not factored just to shorten an exponent. */
const EASY_MODULUS = 10n ** 12n;

/** Whether a node may stand in an integer expression. */
export const isArithmetic = (node: E.Expr): boolean =>
  node.kind === 'call' ? node.name === 'factorial' : !['letter', 'constant', 'root'].includes(node.kind);

const isSignedNumber = (expr: E.Expr): boolean => E.unsigned(expr).kind === 'number';

/**
 * Finds residues of integer expressions without writing the integers down: 7^222 is 49 modulo 100.
 * `by hand` takes the shortcuts of a student; `direct` takes none that it can do without, and so can check it.
 */
export class Reduction {
  readonly stages: Stage[] = [];
  private readonly sizes = new Map<E.Expr, Magnitude | undefined>();
  private readonly effort = new Effort();

  constructor(private readonly route: 'by hand' | 'direct') {}

  /** The value of a part, or its sign and size where it is huge; undefined unless it is plainly an integer. */
  readonly sizeOf = (expr: E.Expr): Magnitude | undefined => {
    if (!this.sizes.has(expr)) this.sizes.set(expr, magnitudeOf(expr, this.sizeOf, this.isOdd));
    return this.sizes.get(expr);
  };

  residue(expr: E.Expr, modulus: bigint): bigint {
    const value = this.plainValue(expr);
    if (value !== undefined) {
      const isResidue = expr.kind === 'number' && value < modulus;
      if (!isResidue) this.stages.push({ kind: 'remainder', modulus, expr, value });
      return mod(value, modulus);
    }
    switch (expr.kind) {
      case 'sum':
      case 'product':
      case 'negation': {
        const { replaced, value } = this.replace(expr, modulus);
        this.stages.push({ kind: 'arithmetic', modulus, expr, replaced, value });
        return mod(value, modulus);
      }
      case 'number':
        return this.fraction(expr, E.integer(numeratorOf(expr.value)), E.integer(expr.value.d), modulus);
      case 'quotient':
        return this.fraction(expr, expr.numerator, expr.denominator, modulus);
      case 'power':
        return this.power(expr.base, expr.exponent, modulus);
      default:
        return this.factorial(expr, modulus);
    }
  }

  private readonly isOdd = (exponent: E.Expr): boolean => {
    const recorded = this.stages.length;
    const size = this.sizeOf(exponent);
    const parity = typeof size === 'bigint' ? size % 2n : this.residue(exponent, 2n);
    this.stages.length = recorded;
    return parity !== 0n;
  };

  /** The value of a part that is best worked out in full. */
  private plainValue(expr: E.Expr): bigint | undefined {
    if (this.route === 'direct' || isSignedNumber(expr) || expr.kind === 'quotient') return this.exactValue(expr);
    const value = this.exactValue(expr);
    return value !== undefined && abs(value) < SMALL ? value : undefined;
  }

  private exactValue(expr: E.Expr): bigint | undefined {
    // Only the size of an exponent has to be known; elsewhere huge numbers may cancel as they like.
    const parts = expr.kind === 'power' ? [expr.base] : E.children(expr);
    const size = parts.every((part) => this.exactValue(part) !== undefined) ? this.sizeOf(expr) : undefined;
    return typeof size === 'bigint' ? size : undefined;
  }

  private replace(expr: E.Expr, modulus: bigint): { replaced: E.Expr; value: bigint } {
    if (expr.kind !== 'sum' && expr.kind !== 'product' && expr.kind !== 'negation') {
      const isWhole = expr.kind === 'number' && expr.value.d === 1n;
      const value = isWhole ? expr.value.n % modulus : this.residue(expr, modulus);
      return { replaced: E.integer(value), value };
    }
    const values: bigint[] = [];
    const replaced = E.mapChildren(expr, (part) => {
      const done = this.replace(part, modulus);
      values.push(done.value);
      return done.replaced;
    });
    if (expr.kind === 'negation') return { replaced, value: -values[0] };
    const value = values.reduce((a, b) => (expr.kind === 'sum' ? a + b : a * b));
    this.effort.charge(values.length, bitLength(value) / values.length);
    return { replaced, value };
  }

  private invert(of: bigint, modulus: bigint, at?: number): bigint {
    this.effort.charge(bitLength(modulus), bitLength(modulus) / 4);
    const inverse = inverseMod(of, modulus);
    if (inverse === undefined) {
      const values = { residue: `${of}`, modulus: `${modulus}`, gcd: `${gcd(of, modulus)}` };
      throw new Refusal('domain', 'no-inverse', values, at);
    }
    this.stages.push({ kind: 'inverse', modulus, of, inverse });
    return inverse;
  }

  private fraction(expr: E.Expr, numerator: E.Expr, denominator: E.Expr, modulus: bigint): bigint {
    const divisor = this.exactValue(denominator);
    if (divisor === 0n) throw new Refusal('domain', 'division-by-zero', {}, denominator.at);
    let factors: [bigint, bigint];
    if (divisor === undefined || gcd(divisor, modulus) === 1n) {
      factors = [this.residue(numerator, modulus), this.residue(denominator, modulus)];
    } else {
      // The denominator has no inverse, but may cancel: the numerator is needed modulo their product.
      const above = this.residue(numerator, modulus * abs(divisor));
      const common = gcd(above, divisor);
      this.stages.push({ kind: 'cancel', modulus, expr, divisor, above, common });
      factors = [mod(above / common, modulus), mod(divisor / common, modulus)];
    }
    if (factors[1] === 1n) return factors[0];
    factors[1] = this.invert(factors[1], modulus, denominator.at);
    this.stages.push({ kind: 'fraction', modulus, expr, factors });
    return (factors[0] * factors[1]) % modulus;
  }

  private factorial(expr: E.Expr, modulus: bigint): bigint {
    const isFactorial = expr.kind === 'call' && this.sizeOf(expr) !== undefined;
    if (!isFactorial) throw new Refusal('domain', 'not-integer', {}, expr.at);
    const n = this.exactValue(expr.args[0]);
    const hasModulus = n === undefined || n >= modulus;
    let residue = hasModulus ? 0n : 1n;
    if (!hasModulus) this.effort.charge(Number(n), Math.sqrt(64 * bitLength(modulus)));
    const running: bigint[] | undefined = !hasModulus && n <= LONGEST_FACTORIAL ? [] : undefined;
    for (let k = 2n; residue !== 0n && n !== undefined && k <= n; k++) {
      residue = (residue * k) % modulus;
      running?.push(residue);
    }
    this.stages.push({ kind: 'factorial', modulus, expr, hasModulus, running, residue });
    return residue;
  }

  private power(given: E.Expr, exponent: E.Expr, modulus: bigint): bigint {
    const size = this.sizeOf(exponent);
    if (size === undefined) throw new Refusal('domain', 'exponent-not-integer', {}, exponent.at);
    const base = this.residue(given, modulus);
    if ((typeof size === 'object' ? size.sign : size) >= 0n) return this.naturalPower({ base, exponent }, modulus);
    const inverse = this.invert(base, modulus, given.at);
    return size === -1n ? inverse : this.naturalPower({ base: inverse, exponent: E.negate(exponent) }, modulus);
  }

  private naturalPower(power: ResiduePower, modulus: bigint): bigint {
    const { base, exponent } = power;
    const size = this.sizeOf(exponent);
    const exact = typeof size === 'bigint' ? size : undefined;
    if (base <= 1n || exact === 0n) {
      const residue = exact === 0n ? 1n % modulus : base;
      this.stages.push({ kind: 'plain-power', modulus, ...power, residue });
      return residue;
    }
    if (this.route === 'direct') {
      const period = exact === undefined && commonPeriod(factorInteger(modulus, this.effort), modulus);
      return this.square(base, period ? this.lower(exponent, period) : (exact as bigint), modulus);
    }
    const cycle = powerCycle(base, modulus, LONGEST_CYCLE);
    if (cycle && (exact === undefined || exact > cycle.powers.length)) {
      this.stages.push({ kind: 'cycle', modulus, ...power, period: cycle, powers: cycle.powers });
      const lowered = this.lower(exponent, cycle);
      const residue = powerMod(base, lowered, modulus);
      this.stages.push({ kind: 'lower', modulus, ...power, period: cycle, lowered, residue });
      return residue;
    }
    if (exact !== undefined && modulus >= EASY_MODULUS) return this.square(base, exact, modulus);
    const factors = factorInteger(modulus, this.effort);
    const period = eulerPeriod(factors, gcd(base, modulus) === 1n);
    if (exact !== undefined && exact < period.start + period.length) return this.square(base, exact, modulus);
    this.stages.push({ kind: 'euler', modulus, ...power, period, factors });
    const lowered = this.lower(exponent, period);
    const residue = lowered <= 1n ? base ** lowered : undefined;
    this.stages.push({ kind: 'lower', modulus, ...power, period, lowered, residue });
    return residue ?? this.square(base, lowered, modulus);
  }

  /** The least exponent within the period that gives the same power as this one, which is past its start. */
  private lower(exponent: E.Expr, { start, length }: Period): bigint {
    if (length === 1n) return start;
    if (exponent.kind === 'number') return start + mod(exponent.value.n - start, length);
    this.stages.push({ kind: 'exponent', modulus: length, expr: exponent });
    return start + mod(this.residue(exponent, length) - start, length);
  }

  private square(base: bigint, exponent: bigint, modulus: bigint): bigint {
    this.effort.charge(2 * bitLength(exponent), bitLength(modulus));
    const residue = (this.route === 'direct' ? powerMod : powerFromSquares)(base, exponent, modulus);
    this.stages.push({ kind: 'squaring', modulus, base, exponent, residue });
    return residue;
  }
}
