import { horner } from '../../algebra/division/horner.js';
import * as E from '../../algebra/expressions/expression.js';
import { Refusal } from '../../refusal.js';
import { FOLLOWS, fault, GIVEN, type Outcome, outcomeOf, RIGHT } from '../outcome.js';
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

  constructor(private readonly context: Context) {
    this.arithmetic = context.task?.arithmetic ?? new Arithmetic();
    this.variable = E.letter(context.task?.variable ?? 'x');
  }

  check({ point, entries }: TableRow, index: number): Outcome {
    if (point === undefined) return this.checkHead(entries);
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
      return outcomeOf(fault('table-entry', { place }, isMirrored ? 'horner-sign' : 'arithmetic'));
    }
    if (hasSlip) return FOLLOWS;
    this.context.noticeDivision(E.difference(this.variable, point), this.polynomial(quotient), remainder, index);
    return RIGHT;
  }

  /** A head may be that of another polynomial, so only what is plainly meant for f is held against it. */
  private checkHead(entries: readonly E.Expr[]): Outcome {
    const { arithmetic } = this;
    const own = this.coefficientsOfF();
    const lists = (coefficients: readonly E.Expr[]): boolean =>
      coefficients.length === entries.length && coefficients.every((c, k) => arithmetic.equal(c, entries[k]));
    const isMultiple = arithmetic.areAssociates(this.polynomial(own), this.polynomial(entries));
    const skipsZeros = !isMultiple && lists(own.filter((c) => !arithmetic.isZero(c)));
    const hasSlip = skipsZeros || (!isMultiple && own.length === entries.length && this.context.lent.has('f'));
    this.dividends.unshift({ coefficients: entries, hasSlip });
    if (hasSlip) return outcomeOf(fault('table-head', {}, skipsZeros ? 'skipped-zero' : undefined));
    return isMultiple ? RIGHT : GIVEN;
  }

  /** The place of the first entry that is not as it should be, or −1. */
  private firstFault({ coefficients }: Dividend, point: E.Expr, entries: readonly E.Expr[]): number {
    const [f, c, row] =
      this.arithmetic.polynomials(this.polynomial(coefficients), point, this.polynomial(entries)) ?? [];
    if (f === undefined) throw new Refusal('syntax', 'check-table-row');
    const { quotient, value } = horner(f, c.coefficient(0));
    const difference = row.sub(f.with([value, ...quotient.coefficients]));
    return difference.isZero ? -1 : entries.length - 1 - difference.degree;
  }

  private coefficientsOfF(): E.Expr[] {
    const { truth } = this.context;
    const [f] = (truth.has('f') && this.arithmetic.polynomials(truth.lookUp('f'))) || [];
    return f?.coefficients.map((c) => f.field.express(c)).toReversed() ?? [];
  }

  private polynomial(coefficients: readonly E.Expr[]): E.Expr {
    return E.sum(...coefficients.toReversed().map((c, k) => (k === 0 ? c : E.product(c, E.power(this.variable, k)))));
  }
}
