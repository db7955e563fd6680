import { horner } from '../../algebra/division/horner.js';
import * as E from '../../algebra/expressions/expression.js';
import { Refusal } from '../../refusal.js';
import { doubted, FOLLOWS, fault, GIVEN, type Outcome, outcomeOf, RIGHT } from '../outcome.js';
import type { TableRow } from '../reading/table-rows.js';
import { Arithmetic } from '../values/arithmetic.js';
import type { Context } from './context.js';

/** A polynomial that a row may divide, by its coefficients from the leading one down. */
interface Dividend {
  readonly coefficients: readonly E.Expr[];
  readonly hasSlip: boolean;
}

/** Checks the rows of Horner's table. Each divides f, the head of the table or the quotient in a row above it. */
export class HornerTable {
  private readonly arithmetic: Arithmetic;
  private readonly variable: E.Expr;
  /** The latest first. */
  private readonly dividends: Dividend[] = [];
  /** Of the last row. */
  private point: E.Expr | undefined;
  private lastIndex = -Infinity;

  constructor(private readonly context: Context) {
    this.arithmetic = context.task?.arithmetic ?? new Arithmetic();
    this.variable = E.letter(context.task?.variable ?? 'x');
  }

  /**
   * For a line of numbers that is not ruled as a row: the head of a table, the products of its middle row, or a row
   * with its point left out. Undefined if it is none of them.
   */
  checkNumbers(entries: readonly E.Expr[], index: number, hasNumbersBelow: boolean): Outcome | undefined {
    if (hasNumbersBelow && this.lists(this.coefficientsOfF(), entries)) return this.check({ entries }, index);
    const [dividend] = this.dividends;
    const point = this.point ?? this.context.marker?.point;
    if (this.lastIndex < index - 2 || dividend === undefined || point === undefined) return undefined;
    const row = this.rowOf(dividend, point);
    const products = row.slice(0, -1).map((entry) => E.product(point, entry));
    if (this.lists(row, entries)) return this.check({ point, entries }, index);
    if (![products, [E.ZERO, ...products]].some((known) => this.lists(known, entries))) {
      const isRow = entries.length > 2 && entries.length === row.length && this.arithmetic.equal(entries[0], row[0]);
      return isRow ? doubted(this.check({ point, entries }, index)) : undefined;
    }
    this.lastIndex = index;
    return RIGHT;
  }

  check({ point, entries }: TableRow, index: number): Outcome {
    [this.point, this.lastIndex] = [point, index];
    // In the layout of three rows the point stands before the coefficients.
    const isHead = [{ coefficients: this.coefficientsOfF() }, ...this.dividends].some(({ coefficients }) =>
      this.lists(coefficients, entries),
    );
    if (point === undefined || (isHead && !this.arithmetic.isZero(point))) return this.checkHead(entries);
    const candidates = [...this.dividends, { coefficients: this.coefficientsOfF(), hasSlip: false }].filter(
      ({ coefficients }) => coefficients.length === entries.length,
    );
    if (candidates.length === 0) throw new Refusal('syntax', 'check-table-row');
    const source = candidates.find((dividend) => this.firstFault(dividend, point, entries) < 0);
    const hasSlip = source?.hasSlip ?? true;
    const [quotient, remainder] = [entries.slice(0, -1), entries[entries.length - 1]];
    this.dividends.unshift({ coefficients: quotient, hasSlip });
    if (hasSlip) this.context.remember([this.polynomial(quotient), remainder]);
    if (source === undefined) {
      const place = Math.max(...candidates.map((dividend) => this.firstFault(dividend, point, entries))) + 1;
      const isMirrored = candidates.some((dividend) => this.firstFault(dividend, E.negate(point), entries) < 0);
      const outcome = outcomeOf(fault('table-entry', { place }, isMirrored ? 'horner-sign' : 'arithmetic'));
      // A row of Horner's table starts with the leading coefficient, and a row of signs or values need not.
      return place > 1 ? outcome : doubted(outcome);
    }
    if (hasSlip) return FOLLOWS;
    this.context.noticeDivision(E.difference(this.variable, point), this.polynomial(quotient), remainder, index);
    return RIGHT;
  }

  /** A head may be that of another polynomial, so only what is plainly meant for f is held against it. */
  private checkHead(entries: readonly E.Expr[]): Outcome {
    const { arithmetic } = this;
    const own = this.coefficientsOfF();
    const isMultiple = arithmetic.areAssociates(this.polynomial(own), this.polynomial(entries));
    const skipsZeros =
      !isMultiple &&
      this.lists(
        own.filter((c) => !arithmetic.isZero(c)),
        entries,
      );
    const hasSlip = skipsZeros || (!isMultiple && own.length === entries.length && this.context.lent.has('f'));
    this.dividends.unshift({ coefficients: entries, hasSlip });
    const outcome = outcomeOf(fault('table-head', {}, skipsZeros ? 'skipped-zero' : undefined));
    // That of f(−x), say, is as long as that of f.
    if (hasSlip) return skipsZeros || this.context.marker?.divides ? outcome : doubted(outcome);
    return isMultiple ? RIGHT : GIVEN;
  }

  private lists(values: readonly E.Expr[], entries: readonly E.Expr[]): boolean {
    return values.length === entries.length && values.every((value, k) => this.arithmetic.equal(value, entries[k]));
  }

  private rowOf({ coefficients }: Dividend, point: E.Expr): E.Expr[] {
    const [f, c] = this.arithmetic.polynomials(this.polynomial(coefficients), point) ?? [];
    if (f === undefined) throw new Refusal('syntax', 'check-table-row');
    const { quotient, value } = horner(f, c.coefficient(0));
    return coefficients.map((_, k) => f.field.express(k === 0 ? value : quotient.coefficient(k - 1))).toReversed();
  }

  /** The place of the first entry that is not as it should be, or −1. */
  private firstFault(dividend: Dividend, point: E.Expr, entries: readonly E.Expr[]): number {
    return this.rowOf(dividend, point).findIndex((entry, k) => !this.arithmetic.equal(entry, entries[k]));
  }

  private coefficientsOfF(): E.Expr[] {
    const { truth, subject } = this.context;
    const given = truth.has('f') ? truth.lookUp('f') : subject.kind === 'letter' ? truth.lookUp(subject.name) : subject;
    const [f] = (given.kind === 'sum' || truth.has('f') ? this.arithmetic.polynomials(given) : undefined) ?? [];
    return f?.coefficients.map((c) => f.field.express(c)).toReversed() ?? [];
  }

  private polynomial(coefficients: readonly E.Expr[]): E.Expr {
    return E.sum(...coefficients.toReversed().map((c, k) => (k === 0 ? c : E.product(c, E.power(this.variable, k)))));
  }
}
