import { attempt, Refusal } from '../../refusal.js';
import { RadicalField } from '../algebraic/radical-field.js';
import { signOfConstant } from '../algebraic/zero-test.js';
import * as E from '../expressions/expression.js';
import type { Surd } from '../fields/surd.js';
import { Ball, refine } from '../numeric/ball.js';
import { certifiedRoots } from '../numeric/certified-roots.js';
import { ComplexBall, valueAt } from '../numeric/complex-ball.js';
import { DIGITS, expressDecimals, toDecimals } from '../numeric/decimals.js';
import { encloseSurd } from '../numeric/enclose.js';
import type { Polynomial } from '../polynomials/polynomial.js';
import type { Component } from './component.js';
import { type Listed, listComponent, writtenOut } from './listing.js';

/** One solution, with a number for every unknown. */
export type Point = ReadonlyMap<string, E.Expr>;

/** The same solutions in several forms, each list in an order of its own. */
export interface Points {
  readonly exact?: readonly Point[];
  /** With the others in terms of the root, where that alone is short. */
  readonly chained?: readonly Point[];
  /** Given where there are no closed forms, or they are too long to read. */
  readonly decimals?: readonly Point[];
}

const MAX_NODES = 32;
/** A part so many binary places below the other is written as zero. */
const NEGLIGIBLE = 100n;

const sizeOf = (value: E.Expr): number => E.nodesOf(value).length;

/** (∛2)² as ∛4, where multiplying out makes it no longer. */
function multipliedOut(value: E.Expr): E.Expr {
  const field = new RadicalField();
  const result = attempt(() => field.express(field.value(value)));
  return result instanceof Refusal || sizeOf(result) > sizeOf(value) ? value : result;
}

function decimalOf(z: ComplexBall): E.Expr {
  const snap = (part: Ball, other: Ball): Ball =>
    part.holdsZero && !other.holdsZero && part.reach << NEGLIGIBLE < other.reach ? Ball.of(0n, part.bits) : part;
  return expressDecimals(toDecimals(new ComplexBall(snap(z.re, z.im), snap(z.im, z.re))));
}

/** The values at each root of the component's polynomial. */
function decimalPoints({ values }: Component, root: Polynomial<Surd>, isRealOnly: boolean): Point[] {
  return refine((bits) =>
    certifiedRoots(root, Math.max(DIGITS, Math.floor(bits / 4)))
      .filter(({ im }) => !isRealOnly || im.isZero)
      .map((z) => {
        const entries = [...values].map(([letter, { numerator }]) => {
          const { coefficients } = numerator.leading as Polynomial<Surd>;
          const balls = coefficients.map((c) => encloseSurd(c, z.re.bits));
          return [letter, balls.length === 0 ? E.ZERO : decimalOf(valueAt(balls, z))] as const;
        });
        return new Map(entries);
      }),
  );
}

const hasDecimal = ({ values }: Listed): boolean => E.nodesOf(values[0][1]).some(({ kind }) => kind === 'decimal');

function closedForms(line: Listed): Point {
  const values = writtenOut(line);
  const isShort = sizeOf(line.values[0][1]) <= MAX_NODES;
  for (const [letter, value] of line.values)
    if (isShort && E.lettersOf(value).length > 0) values.set(letter, multipliedOut(values.get(letter) as E.Expr));
  return values;
}

/**
 * The solutions of a component with no free letter, whose coefficients are real if only real ones are wanted.
 * Undefined for a family, and where one equation with no formula leads to another.
 */
export function pointsOf(component: Component, unknowns: number, over?: 'R' | 'Q'): Points | undefined {
  const { values, root, relation } = component;
  if (values.size + (relation ? 1 : 0) < unknowns) return undefined;
  if (relation) {
    if (over === 'Q') return { exact: [] };
    const lines = listComponent(component, unknowns);
    if (lines.some((line) => line.values.length < unknowns || hasDecimal(line))) return undefined;
    const isReal = (point: Point): boolean => [...point.values()].every((value) => signOfConstant(value) !== undefined);
    return { exact: lines.map(closedForms).filter((point) => !over || isReal(point)) };
  }
  const lines = listComponent(component, unknowns, over);
  const exact = lines.some(hasDecimal) ? undefined : lines.map(closedForms);
  const isReadable = exact?.every((point) => [...point.values()].every((value) => sizeOf(value) <= MAX_NODES));
  if (isReadable || !root) return { exact };
  if (exact && lines.every(({ values: [[, first]] }) => sizeOf(first) <= MAX_NODES))
    return { exact, chained: lines.map((line) => new Map(line.values)) };
  return { exact, decimals: decimalPoints(component, root, over === 'R') };
}
