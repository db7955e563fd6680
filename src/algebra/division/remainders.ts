import { attempt, Refusal } from '../../refusal.js';
import { Effort } from '../cost/effort.js';
import { checkDigits } from '../cost/expression-size.js';
import type { Domain } from '../expressions/domain.js';
import * as E from '../expressions/expression.js';
import { hasHighPower, mapOperands, naturalExponent, operandsOf } from '../expressions/high-powers.js';
import { bitLength } from '../integers/integers.js';
import type { Polynomial } from '../polynomials/polynomial.js';
import { divideOutRoot } from './horner.js';

type Remainder = Polynomial<unknown>;

/** base^exponent modulo the divisor. */
export interface ReducedPower {
  readonly exponent: bigint;
  readonly value: Remainder;
}

/** A power as it was typed, the remainder of its base, and the powers on the way: each the square of the last, or that times the base. */
export interface Raising {
  readonly power: E.Expr & { kind: 'power' };
  readonly base: Remainder;
  readonly chain: readonly ReducedPower[];
}

/** Steps of `Effort` for the product of two terms, and for any one product of remainders. */
const TERM_STEPS = 3;
const PRODUCT_STEPS = 100;
/** The multiplicity of a root at which terms cancel is looked for up to this. */
const MOST_CANCELLED = 16;

/** Finds remainders on division by g without multiplying out: x¹⁰⁰⁰⁰⁰ + 1 leaves x + 1 modulo x² + x + 1. */
export class Remainders {
  /** Inner powers first. */
  readonly raisings: Raising[] = [];
  private readonly known = new Map<E.Expr, Remainder>();

  constructor(
    private readonly domain: Domain,
    readonly divisor: Polynomial<unknown>,
    private readonly effort = new Effort(),
  ) {}

  of(expr: E.Expr): Remainder {
    const value = this.known.get(expr) ?? this.reduce(expr);
    this.known.set(expr, value);
    return value;
  }

  /** The expression with its high powers left standing, and remainders in place of all else: (−1)⁹⁹⁹ + 1. */
  withBasesReduced(expr: E.Expr): E.Expr {
    return hasHighPower(expr) ? mapOperands(expr, (part) => this.withBasesReduced(part)) : this.of(expr).express();
  }

  /** The expression with remainders in place of its powers too. */
  withPowersReduced(expr: E.Expr): E.Expr {
    const isOpen = hasHighPower(expr) && expr.kind !== 'power';
    return isOpen ? mapOperands(expr, (part) => this.withPowersReduced(part)) : this.of(expr).express();
  }

  /** base¹, base², … up to the first that is a number, if that comes within `most` steps. */
  cycleOf(base: Remainder, most: number): Remainder[] | undefined {
    const powers = [base];
    for (let last = base; last.degree > 0; powers.push(last)) {
      if (powers.length === most) return undefined;
      last = this.multiply(last, base);
    }
    return powers;
  }

  multiply(a: Remainder, b: Remainder): Remainder {
    const [left, right] = [a, b].map((factor) => sizeOf(factor));
    const pairs = left.terms * right.terms + (a.degree + b.degree) * this.divisor.terms().length;
    this.effort.charge(PRODUCT_STEPS + TERM_STEPS * pairs, Math.min(left.bits, right.bits));
    const product = a.mul(b).mod(this.divisor);
    if (a.field.characteristic === 0n) checkDigits(sizeOf(product).bits * Math.log10(2));
    return product;
  }

  private reduce(node: E.Expr): Remainder {
    if (!hasHighPower(node)) return this.domain.polynomial(node).mod(this.divisor);
    const operands = operandsOf(node).map((operand) => this.of(operand));
    const [first] = operands;
    switch (node.kind) {
      case 'sum':
        return operands.reduce((a, b) => a.add(b));
      case 'product':
        return operands.reduce((a, b) => this.multiply(a, b));
      case 'quotient':
        return first.scale(first.field.div(first.field.one, this.domain.constant(node.denominator)));
      case 'power':
        return this.raise(node, first);
      default:
        return first.neg();
    }
  }

  private raise(power: Raising['power'], base: Remainder): Remainder {
    const exponent = naturalExponent(power) as bigint;
    if (exponent === 0n) return base.with([base.field.one]).mod(this.divisor);
    let last: ReducedPower = { exponent: 1n, value: base };
    const chain = [last];
    for (const digit of exponent.toString(2).slice(1)) {
      const square = this.multiply(last.value, last.value);
      last = {
        exponent: 2n * last.exponent + BigInt(digit),
        value: digit === '1' ? this.multiply(square, base) : square,
      };
      chain.push(last);
    }
    this.raisings.push({ power, base, chain });
    return last.value;
  }
}

/** How many numbers and letters it is written with, and the length of the longest number. */
function sizeOf(f: Remainder): { terms: number; bits: number } {
  const leaves = E.nodesOf(f.express()).filter(({ kind }) => kind === 'number' || kind === 'letter');
  const lengths = leaves.map((leaf) => (leaf.kind === 'number' ? bitLength(leaf.value.n * leaf.value.d) : 0));
  return { terms: Math.ceil(leaves.length / 2), bits: lengths.reduce((a, b) => Math.max(a, b), 0) };
}

/** How often x − c divides a polynomial that is not multiplied out. Undefined where too much cancels to tell. */
export function multiplicityIn(expr: E.Expr, binomial: Polynomial<unknown>, domain: Domain): bigint | undefined {
  const [effort, point] = [new Effort(), domain.field.neg(binomial.coefficient(0))];
  const counted = (f: Remainder): bigint | undefined =>
    f.isZero ? undefined : BigInt(divideOutRoot(f, point).multiplicity);
  const byRemainders = (node: E.Expr): bigint | undefined => {
    for (let power = 2; power <= MOST_CANCELLED; power *= 2) {
      const count = counted(new Remainders(domain, binomial.pow(power), effort).of(node));
      if (count !== undefined) return count;
    }
    return undefined;
  };
  const visit = (node: E.Expr): bigint | undefined => {
    if (!hasHighPower(node)) return counted(domain.polynomial(node));
    const counts = operandsOf(node).map(visit);
    // Among zero divisors the multiplicities of factors do not add up.
    if (domain.isRing || !counts.every((count) => count !== undefined)) return byRemainders(node);
    if (node.kind !== 'sum') return counts.reduce((a, b) => a + b) * (naturalExponent(node) ?? 1n);
    const least = counts.toSorted((a, b) => Number(a - b))[0];
    return counts.filter((count) => count === least).length === 1 ? least : byRemainders(node);
  };
  const count = attempt(() => visit(expr));
  return count instanceof Refusal ? undefined : count;
}
