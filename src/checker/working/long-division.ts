import { digitDivision, longDivision } from '../../algebra/division/long-division.js';
import * as E from '../../algebra/expressions/expression.js';
import type { Polynomial } from '../../algebra/polynomials/polynomial.js';
import { attempt, provably } from '../../refusal.js';
import { doubted, FOLLOWS, fault, type Outcome, outcomeOf, RIGHT } from '../outcome.js';
import { Arithmetic } from '../values/arithmetic.js';
import { integersOf } from '../values/functions.js';
import type { Context } from './context.js';

/** All that one long division may show. */
interface Sheet {
  readonly divisor: E.Expr;
  readonly quotient: E.Expr;
  readonly remainder: E.Expr;
  /** What is taken away, in order. */
  readonly products: readonly E.Expr[];
  /** What is left at each step, with as many terms brought down as one likes, and the beginnings of the quotient. */
  readonly others: readonly E.Expr[];
}

/** Nobody types a longer one. */
const MAX_DEGREE = 20;

const beginningsOf = (f: Polynomial<unknown>): E.Expr[] =>
  f.terms().map(([power]) => f.with(f.coefficients.map((c, k) => (k < power ? f.field.zero : c))).express());

function integerSheet(a: bigint, b: bigint): Sheet {
  const { stages, quotient, remainder } = digitDivision(a, b);
  const heads = [...`${a}`].map((_, k) => BigInt(`${a}`.slice(0, k + 1)));
  return {
    divisor: E.integer(b),
    quotient: E.integer(quotient),
    remainder: E.integer(remainder),
    products: stages.map(({ product }) => E.integer(product)),
    others: [a, ...stages.map(({ minuend }) => minuend), ...heads.flatMap((head) => [head % b, head / b])].map(
      E.integer,
    ),
  };
}

function sheetOf(dividend: E.Expr, divisor: E.Expr, arithmetic: Arithmetic): Sheet | undefined {
  const [a, b] = integersOf([dividend, divisor]) ?? [];
  if (a !== undefined) return b > 0n && a >= b && `${a}`.length <= MAX_DEGREE ? integerSheet(a, b) : undefined;
  const [f, g] = arithmetic.polynomials(dividend, divisor) ?? [];
  if (f === undefined || g.degree < 1 || f.degree < g.degree || f.degree > MAX_DEGREE) return undefined;
  const { quotient, remainder, stages } = longDivision(f, g);
  return {
    divisor,
    quotient: quotient.express(),
    remainder: remainder.express(),
    products: stages.map(({ product }) => product.express()),
    others: [...stages.map(({ minuend }) => minuend), remainder, quotient].flatMap(beginningsOf),
  };
}

/** Checks a long division that is typed row by row, in any of its layouts. */
export class LongDivision {
  private readonly arithmetic: Arithmetic;
  private sheet: Sheet | undefined;
  private hasSlip = false;
  private lastIndex = -1;
  /** The quotient as it was typed, once it is whole. */
  private quotient: E.Expr | undefined;

  /** `rows[k]` are the expressions of line k, if it has nothing else. */
  constructor(
    private readonly context: Context,
    private readonly rows: readonly (readonly E.Expr[] | undefined)[],
  ) {
    this.arithmetic = context.task?.arithmetic ?? new Arithmetic();
  }

  /** Undefined if the line is no row of a long division. */
  check(index: number): Outcome | undefined {
    const cells = this.rows[index];
    if (cells === undefined) return undefined;
    const begun = attempt(() => this.begunAt(index));
    if (begun !== undefined && 'products' in begun)
      [this.sheet, this.hasSlip, this.quotient] = [begun, false, undefined];
    const { sheet } = this;
    if (sheet === undefined) return undefined;
    const isNext = this.rows.slice(this.lastIndex + 1, index).length <= 1;
    this.lastIndex = index;
    const known = [sheet.divisor, sheet.remainder, ...sheet.others, ...sheet.products];
    if (cells.every((cell) => this.isAmong(cell, [...known, ...sheet.products.map(E.negate)]))) {
      this.noteResults(cells, sheet, index);
      return RIGHT;
    }
    this.context.remember(cells);
    if (this.hasSlip) return FOLLOWS;
    this.hasSlip = true;
    const outcome = outcomeOf(fault('division-row'));
    // In Euclid's algorithm a remainder may be scaled half way.
    return isNext && (this.context.marker?.divides ?? !this.context.task) ? outcome : doubted(outcome);
  }

  /** A division starts at its heading, or at the first rows of the task's own, if the first product comes soon. */
  private begunAt(index: number): Sheet | undefined {
    const [first, second] = this.rows[index] ?? [];
    const own = this.sheet ? undefined : this.context.marker?.divides;
    const pairs = [
      ...(second
        ? [
            [first, second],
            [second, first],
          ]
        : []),
      ...(own ? [own] : []),
    ];
    const soon = this.rows
      .slice(index)
      .filter((row) => row !== undefined)
      .slice(0, 3);
    for (const pair of pairs) {
      const sheet = sheetOf(pair[0], pair[1], this.arithmetic);
      if (sheet === undefined) continue;
      const [product] = sheet.products;
      const isHeading = second !== undefined && own?.every((arg) => this.isAmong(arg, [first, second]));
      const isWorked = soon.some(
        (row, k) => (k > 0 || pair === own) && this.isAmong(row[0], [product, E.negate(product)]),
      );
      if (
        isHeading ||
        (isWorked &&
          soon.length > 1 &&
          (pair !== own || this.isAmong(first, [own[0], product, E.negate(product), sheet.quotient])))
      )
        return sheet;
    }
    return undefined;
  }

  private noteResults(cells: readonly E.Expr[], sheet: Sheet, index: number): void {
    this.quotient ??= cells.find((cell) => this.isAmong(cell, [sheet.quotient]));
    const isLast = cells.length === 1 && this.isAmong(cells[0], [sheet.remainder]);
    if (
      !isLast ||
      this.rows
        .slice(index + 1, index + 3)
        .some((row) => row && this.isAmong(row[0], [...sheet.products, ...sheet.products.map(E.negate)]))
    )
      return;
    if (this.quotient) this.context.noticeDivision(sheet.divisor, this.quotient, cells[0], index);
    this.sheet = undefined;
  }

  private isAmong(cell: E.Expr, values: readonly E.Expr[]): boolean {
    return values.some((value) => provably(() => this.arithmetic.equal(cell, value)));
  }
}
