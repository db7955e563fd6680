import { Refusal } from '../../refusal.js';
import { signOfConstant } from '../algebraic/zero-test.js';
import * as E from '../expressions/expression.js';
import { floorOf } from '../fields/rationals.js';
import { refine } from '../numeric/ball.js';
import { enclose } from '../numeric/enclose.js';

/** An interval, a ray or a point. A missing end is infinite. */
export interface Span<End = E.Expr> {
  readonly from?: End;
  readonly to?: End;
  readonly includesFrom: boolean;
  readonly includesTo: boolean;
}

/** The union of its spans. */
export type RealSet = readonly Span[];

export const WHOLE_LINE: RealSet = [{ includesFrom: false, includesTo: false }];

export const pointAt = (value: E.Expr): Span => ({ from: value, to: value, includesFrom: true, includesTo: true });

/** n points cut the line into 2n + 1 cells: gap k is cell 2k, and point k is cell 2k + 1. These tell which are in a set. */
export type Cells = readonly boolean[];

/** The set as spans in ascending order, no two of which could be joined. */
export function spansOf<End>(points: readonly End[], cells: Cells): Span<End>[] {
  return cells.flatMap((isIn, first) => {
    if (!isIn || cells[first - 1]) return [];
    const last = [...cells, false].indexOf(false, first) - 1;
    const [from, to] = [points[(first - 1) >> 1], points[last >> 1]];
    return { from, to, includesFrom: first % 2 === 1, includesTo: last % 2 === 1 };
  });
}

/** −1, 0 or 1 for real constants. An approximation is equal only to the same digits. */
function compareEnds(a: E.Expr, b: E.Expr): number {
  const difference = E.difference(a, b);
  const { re, im } = refine((bits) => enclose(difference, bits), 256);
  const isExact = E.nodesOf(difference).every(({ kind }) => kind !== 'decimal');
  const sign = !im.holdsZero ? undefined : !re.holdsZero ? re.sign() : isExact ? signOfConstant(difference) : 0;
  if (sign === undefined) throw new Refusal('domain', 'check-complex-order');
  return sign;
}

/** Cuts the line at the ends of all these sets, so that they can be compared and combined cell by cell. */
export function onOneLine(sets: readonly RealSet[]): { points: E.Expr[]; cells: Cells[] } {
  const ends = [...new Set(sets.flat().flatMap(({ from, to }) => [from ?? [], to ?? []].flat()))].sort(compareEnds);
  const points: E.Expr[] = [];
  const cellAt = new Map<E.Expr, number>();
  for (const end of ends) {
    if (points.length === 0 || compareEnds(points[points.length - 1], end) < 0) points.push(end);
    cellAt.set(end, 2 * points.length - 1);
  }
  const holds = ({ from, to, includesFrom, includesTo }: Span, cell: number): boolean =>
    (!from || cell >= Number(cellAt.get(from)) + Number(!includesFrom)) &&
    (!to || cell <= Number(cellAt.get(to)) - Number(!includesTo));
  const cellsOf = (set: RealSet): Cells =>
    Array.from({ length: 2 * points.length + 1 }, (_, cell) => set.some((span) => holds(span, cell)));
  return { points, cells: sets.map(cellsOf) };
}

/** The points where `keeps` is true of whether each of the sets has them. */
function combined(sets: readonly RealSet[], keeps: (...isIn: boolean[]) => boolean): RealSet {
  const { points, cells } = onOneLine(sets);
  return spansOf(
    points,
    cells[0].map((_, cell) => keeps(...cells.map((own) => own[cell]))),
  );
}

export const intersection = (sets: readonly RealSet[]): RealSet => combined(sets, (...isIn) => isIn.every(Boolean));

export const without = (set: RealSet, other: RealSet): RealSet => combined([set, other], (a, b) => a && !b);

export const areSameSets = (set: RealSet, other: RealSet): boolean =>
  combined([set, other], (a, b) => a !== b).length === 0;

/** The whole number next to an end on this side of it, or the end itself where it is one and is included. */
function wholeBeside(end: E.Expr, side: 1 | -1, isIncluded: boolean): bigint {
  const ball = refine((bits) => {
    const { re } = enclose(end, bits);
    return re.upper.sub(re.lower).lt(0.5) ? re : undefined;
  }, 64);
  const nearest = floorOf(ball.lower.add(0.5));
  const order = side * compareEnds(E.integer(nearest), end);
  return order > 0 || (order === 0 && isIncluded) ? nearest : nearest + BigInt(side);
}

/** The whole or the natural numbers of a set, as ascending runs no two of which could be joined. */
export function runsIn(set: RealSet, among: 'Z' | 'N'): Span<bigint>[] {
  const runs: Span<bigint>[] = [];
  for (const span of intersection([set, among === 'N' ? [{ ...WHOLE_LINE[0], from: E.ZERO }] : WHOLE_LINE])) {
    const first = span.from && wholeBeside(span.from, 1, span.includesFrom);
    const to = span.to && wholeBeside(span.to, -1, span.includesTo);
    if (first !== undefined && to !== undefined && first > to) continue;
    const from = first !== undefined && runs.at(-1)?.to === first - 1n ? runs.pop()?.from : first;
    runs.push({ from, to, includesFrom: from !== undefined, includesTo: to !== undefined });
  }
  return runs;
}

export const withEnds = <A, B>(spans: readonly Span<A>[], map: (end: A) => B): Span<B>[] =>
  spans.map((span) => ({
    ...span,
    from: span.from === undefined ? undefined : map(span.from),
    to: span.to === undefined ? undefined : map(span.to),
  }));
