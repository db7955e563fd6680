import { Refusal } from '../../refusal.js';
import * as E from '../expressions/expression.js';
import * as S from '../fields/surd.js';
import { expressSurd } from '../fields/surd-form.js';
import { expressDecimals } from '../numeric/decimals.js';
import { isOverSurds } from '../polynomials/coefficients.js';
import type { Polynomial } from '../polynomials/polynomial.js';
import { ClosedForm } from '../roots/closed-form.js';
import { locateRoots } from '../roots/locate.js';
import { deriveRoots } from '../roots/plan.js';
import type { Component } from './component.js';
import type { Found } from './moves.js';
import { solveRelation } from './relation.js';
import type { Value } from './system.js';

/** One solution or family of a component. */
export interface Listed {
  /** A value may use the letters before it. */
  readonly values: readonly Found[];
  /** Of the first value, where that is a root of the component's polynomial. The value is it too if it has no closed form. */
  readonly decimal?: E.Expr;
}

/** Each value in the free letters alone. */
export function writtenOut({ values }: Listed): Map<string, E.Expr> {
  const known = new Map<string, E.Expr>();
  for (const [letter, value] of values) known.set(letter, E.substitute(value, known));
  return known;
}

/** The numbers that a component's values are made of. */
const numbersOf = ({ values, root }: Component): S.Surd[] =>
  [...values.values()]
    .flatMap(({ numerator, denominator }) => [...numerator.terms, ...denominator.terms])
    .flatMap(({ coefficient }) => (root ? (coefficient as Polynomial<S.Surd>).coefficients : [coefficient as S.Surd]));

/** Whether a component can lie in R or Q. Refuses where free letters or an unsolved equation leave that unclear. */
function mayLieIn(component: Component, isPoint: boolean, over: 'R' | 'Q'): boolean {
  const { root, relation } = component;
  if (root && over === 'Q') return false;
  const isInside = [...numbersOf(component), ...(root?.coefficients ?? [])].every(
    over === 'R' ? S.isReal : S.isRational,
  );
  if (relation || (!isInside && (root || !isPoint))) throw new Refusal('domain', 'params-over');
  return isInside;
}

function byRoots(component: Component, root: Polynomial<S.Surd>, isPoint: boolean, isRealOnly: boolean): Listed[] {
  const others = [...component.values].filter(([letter]) => letter !== root.variable);
  const canEvaluate = isPoint && numbersOf(component).every(S.isRational);
  const roots = isOverSurds(root) ? locateRoots(deriveRoots(root)) : [];
  return roots
    .filter(({ ball }) => !isRealOnly || ball.im.isZero)
    .map(({ value, decimals }) => {
      const decimal = expressDecimals(decimals);
      const exact = value instanceof ClosedForm ? value : undefined;
      const surd = exact?.surd;
      const write = (other: Value): E.Expr =>
        surd && canEvaluate
          ? expressSurd((other.numerator.leading as Polynomial<S.Surd>).evaluate(surd))
          : component.field.express(other);
      const rest = others.map(([letter, other]): Found => [letter, write(other)]);
      return { values: [[root.variable, exact?.inFull() ?? decimal], ...rest], decimal };
    });
}

/** Writes a component out, a line for each root. A relation with no formula for its letter is left to stand. */
export function listComponent(component: Component, unknowns: number, over?: 'R' | 'Q'): Listed[] {
  const { field, values, root, relation } = component;
  const isPoint = values.size === unknowns;
  if (over && !mayLieIn(component, isPoint, over)) return [];
  const lines = root
    ? byRoots(component, root, isPoint, over === 'R')
    : [{ values: [...values].map(([letter, value]): Found => [letter, field.express(value)]) }];
  const choices = relation && solveRelation(component, relation);
  if (!relation || !choices) return lines;
  return lines.flatMap((line) =>
    choices.map((choice) => ({ ...line, values: line.values.toSpliced(root ? 1 : 0, 0, [relation.letter, choice]) })),
  );
}
