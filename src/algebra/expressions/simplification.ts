import { Refusal } from '../../refusal.js';
import { type Expanded, type Expansion, wholeScale } from './expansion.js';
import * as E from './expression.js';
import { rationalValue } from './rational-value.js';

export type Quotient<P> = Record<'numerator' | 'denominator', P>;

/** One piece of work that a person would write down. */
export type Operation<P> =
  | { readonly kind: 'collect'; readonly summands: readonly { value: P; isSubtracted: boolean }[]; readonly result: P }
  /** `partials` are the products of each term by each, if they are few. */
  | {
      readonly kind: 'multiply';
      readonly left: P;
      readonly right: P;
      readonly partials: readonly P[];
      readonly result: P;
    }
  | { readonly kind: 'raise'; readonly base: P; readonly exponent: number; readonly result: P }
  | { readonly kind: 'divide'; readonly dividend: P; readonly divisor: P; readonly result: P }
  | {
      readonly kind: 'add-fractions';
      readonly left: Quotient<P>;
      readonly right: Quotient<P>;
      readonly isSubtracted: boolean;
      readonly multipliers: readonly [P, P];
      readonly result: Quotient<P>;
    }
  | {
      readonly kind: 'multiply-fractions' | 'divide-fractions';
      readonly left: Quotient<P>;
      readonly right: Quotient<P>;
      readonly result: Quotient<P>;
    }
  | { readonly kind: 'reduce'; readonly fraction: Quotient<P>; readonly gcd: P; readonly result: Quotient<P> };

const MAX_PARTIALS = 20;

const countTerms = (p: { express(): E.Expr }): number => E.termsOf(p.express()).length;

/** Works an expression out from the inside, cancelling at every stage, and keeps the operations worth showing. */
export class Simplification<P extends Expanded<P>> {
  readonly operations: Operation<P>[] = [];
  /** In lowest terms; the denominator of a polynomial is 1. */
  readonly value: Quotient<P>;

  constructor(
    expr: E.Expr,
    private readonly expansion: Expansion<P>,
  ) {
    const value = this.visit(expr);
    const scale = wholeScale(expansion, value.denominator, value.numerator);
    this.value = this.isPolynomial(value)
      ? value
      : { numerator: value.numerator.scale(scale), denominator: value.denominator.scale(scale) };
    // Where nothing cancels, showing that is the last piece of work.
    if (!this.isPolynomial(value) && this.operations.at(-1)?.kind !== 'reduce') {
      this.operations.push({ kind: 'reduce', fraction: value, gcd: expansion.one, result: this.value });
    }
  }

  private whole(numerator: P): Quotient<P> {
    return { numerator, denominator: this.expansion.one };
  }

  private isPolynomial({ denominator }: Quotient<P>): boolean {
    return this.expansion.isConstant(denominator);
  }

  private visit(node: E.Expr): Quotient<P> {
    switch (node.kind) {
      case 'letter':
        return this.whole(this.expansion.letter(node.name));
      case 'negation': {
        const value = this.visit(node.operand);
        return { ...value, numerator: value.numerator.neg() };
      }
      case 'sum':
        return this.sum(node.terms);
      case 'product':
        return node.factors.map((factor) => this.visit(factor)).reduce((a, b) => this.product(a, b));
      case 'quotient':
        return this.quotient(this.visit(node.numerator), this.visit(node.denominator));
      case 'power':
        return this.power(node);
      default:
        return this.whole(this.expansion.constant(node));
    }
  }

  private sum(terms: readonly E.Expr[]): Quotient<P> {
    const parts = terms.map((term) => ({
      value: this.visit(E.unsigned(term)),
      isSubtracted: term.kind === 'negation',
    }));
    const summands = parts
      .filter(({ value }) => this.isPolynomial(value))
      .map((part) => ({ ...part, value: part.value.numerator }));
    const fractions = parts.filter(({ value }) => !this.isPolynomial(value));
    if (summands.length > 0) {
      const result = summands
        .map(({ value, isSubtracted }) => (isSubtracted ? value.neg() : value))
        .reduce((a, b) => a.add(b));
      const typedTerms = summands.reduce((count, { value }) => count + countTerms(value), 0);
      if (summands.length > 1 && (typedTerms > summands.length || countTerms(result) < typedTerms)) {
        this.operations.push({ kind: 'collect', summands, result });
      }
      const place = parts.findIndex(({ value }) => this.isPolynomial(value));
      fractions.splice(place, 0, { value: this.whole(result), isSubtracted: false });
    }
    const [{ value, isSubtracted }, ...others] = fractions;
    const first = isSubtracted ? { ...value, numerator: value.numerator.neg() } : value;
    return others.reduce((total, part) => this.addFractions(total, part.value, part.isSubtracted), first);
  }

  private addFractions(left: Quotient<P>, right: Quotient<P>, isSubtracted: boolean): Quotient<P> {
    const common = this.gcd(left.denominator, right.denominator);
    const multipliers = [right.denominator.divideExactly(common), left.denominator.divideExactly(common)] as const;
    const second = right.numerator.mul(multipliers[1]);
    const result = {
      numerator: left.numerator.mul(multipliers[0]).add(isSubtracted ? second.neg() : second),
      denominator: left.denominator.mul(multipliers[0]),
    };
    this.operations.push({ kind: 'add-fractions', left, right, isSubtracted, multipliers, result });
    return this.reduced(result);
  }

  private product(left: Quotient<P>, right: Quotient<P>): Quotient<P> {
    if (this.isPolynomial(left) && this.isPolynomial(right))
      return this.whole(this.multiply(left.numerator, right.numerator));
    const result = {
      numerator: left.numerator.mul(right.numerator),
      denominator: left.denominator.mul(right.denominator),
    };
    this.operations.push({ kind: 'multiply-fractions', left, right, result });
    return this.reduced(result);
  }

  private multiply(left: P, right: P): P {
    const result = left.mul(right);
    const isNumeric = this.expansion.isConstant(left) && this.expansion.isConstant(right);
    // Beside a letter, a number such as 1 + i is one coefficient.
    const [leftTerms, rightTerms] = [left, right].map((p) =>
      !isNumeric && this.expansion.isConstant(p) ? [p.express()] : E.termsOf(p.express()),
    );
    const count = leftTerms.length * rightTerms.length;
    if (count > 1) {
      const evaluate = (term: E.Expr): P => new Simplification(term, this.expansion).value.numerator;
      const isShown = count <= MAX_PARTIALS && leftTerms.length > 1 && rightTerms.length > 1;
      const [lefts, rights] = isShown ? [leftTerms.map(evaluate), rightTerms.map(evaluate)] : [[], []];
      const partials = lefts.flatMap((a) => rights.map((b) => a.mul(b)));
      this.operations.push({ kind: 'multiply', left, right, partials, result });
    }
    return result;
  }

  private quotient(left: Quotient<P>, right: Quotient<P>): Quotient<P> {
    const { field, leading } = right.numerator;
    // The field refuses a zero divisor in its own words.
    const inverse = field.div(field.one, leading);
    const result = {
      numerator: left.numerator.mul(right.denominator),
      denominator: left.denominator.mul(right.numerator),
    };
    if (!this.isPolynomial(left) || !this.isPolynomial(right))
      this.operations.push({ kind: 'divide-fractions', left, right, result });
    else if (
      this.isPolynomial(result) &&
      (countTerms(left.numerator) > 1 || right.numerator.express().kind !== 'number')
    ) {
      this.operations.push({
        kind: 'divide',
        dividend: left.numerator,
        divisor: right.numerator,
        result: left.numerator.scale(inverse),
      });
    }
    return this.reduced(result);
  }

  private power(node: E.Expr & { kind: 'power' }): Quotient<P> {
    const exponent = rationalValue(node.exponent);
    if (exponent === undefined || exponent.d > 1n) return this.whole(this.expansion.constant(node));
    const base = this.visit(node.base);
    if (base.numerator.isZero && exponent.n === 0n) throw new Refusal('domain', 'zero-to-zero', {}, node.at);
    // Only such numbers as 1 and i can have an exponent that is not a safe integer.
    if (!Number.isSafeInteger(Number(exponent.n))) return this.whole(this.expansion.constant(node));
    const [numerator, denominator] = [base.numerator, base.denominator].map((side) => {
      const result = side.pow(Number(exponent.n));
      if (exponent.n > 1n && countTerms(side) > 1)
        this.operations.push({ kind: 'raise', base: side, exponent: Number(exponent.n), result });
      return result;
    });
    return exponent.s < 0n ? this.quotient(this.whole(denominator), this.whole(numerator)) : { numerator, denominator };
  }

  private gcd(a: P, b: P): P {
    const gcd = this.expansion.gcd(a, b);
    return gcd.scale(wholeScale(this.expansion, gcd));
  }

  private reduced(fraction: Quotient<P>): Quotient<P> {
    if (this.isPolynomial(fraction) || fraction.numerator.isZero)
      return this.whole(fraction.numerator.divideExactly(fraction.denominator));
    const gcd = this.gcd(fraction.numerator, fraction.denominator);
    if (this.expansion.isConstant(gcd)) return fraction;
    const result = {
      numerator: fraction.numerator.divideExactly(gcd),
      denominator: fraction.denominator.divideExactly(gcd),
    };
    this.operations.push({ kind: 'reduce', fraction, gcd, result });
    return this.isPolynomial(result) ? this.reduced(result) : result;
  }
}
