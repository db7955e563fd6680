import * as E from '../../../src/algebra/expressions/expression.js';
import { rational } from '../../../src/algebra/fields/rationals.js';
import * as S from '../../../src/algebra/fields/surd.js';
import type { SurdField } from '../../../src/algebra/fields/surd-field.js';
import type { Random } from '../../../src/solution/random.js';

export const SQUAREFREE = [2, 3, 5, 6, 7, 10, 11, 13];
export const gaussian = (random: Random, bound: number): S.Surd =>
  S.join(rational(random.nonZero(bound)), rational(random.nonZero(bound)), S.IMAGINARY);

/** ±1 ± i, ±√3 ± i or ±1 ± √3·i. */
export function withTableAngle(random: Random, field: SurdField): S.Surd {
  const root = field.sqrt(rational(3));
  const legs = random.pick([
    [field.one, field.one],
    [root, field.one],
    [field.one, root],
  ]);
  const [re, im] = legs.map((leg) => S.mul(leg, rational(random.nonZero(1))));
  return S.join(re, im, S.IMAGINARY);
}

export const radical = (coefficient: number, radicand: number, index = 2): E.Expr =>
  E.product(E.integer(coefficient), E.root(E.integer(radicand), index));
