import * as E from '../../../src/algebra/expressions/expression.js';
import type { Field } from '../../../src/algebra/fields/field.js';
import { rational } from '../../../src/algebra/fields/rationals.js';
import type { Multinomial } from '../../../src/algebra/multinomials/multinomial.js';
import { evaluateAt } from '../../../src/algebra/multinomials/multinomial-values.js';
import { Polynomial } from '../../../src/algebra/polynomials/polynomial.js';
import { elementaryOfRoots } from '../../../src/algebra/vieta/symmetric.js';
import { brief, type Tex, toTex } from '../../../src/notation/tex.js';
import { verify } from '../../../src/refusal.js';
import { formula, text } from '../../../src/solution/blocks.js';
import type { Block } from '../../../src/solution/solution.js';
import type { Translator } from '../../../src/solution/solver.js';
import { valueOfLetter } from '../steps/elimination/writing.js';
import { chain, commaList } from '../steps/equations.js';
import { withValues } from './written.js';

const MAX_LISTED = 12;

export const sigma = (k: number): E.Expr => E.letter(`sigma${k}`);

export const valuesNamed = <T>(field: Field<T>, stem: string, values: readonly T[]): [string, E.Expr][] =>
  values.map((value, k) => [`${stem}${k + 1}`, field.express(value)]);

export const valueAt = <T>(p: Multinomial<T>, values: readonly T[]): T =>
  evaluateAt(p, { field: p.field, embed: (c) => c, at: (letter) => values[p.letters.indexOf(letter)] });

/** Compares a symmetric p with its form in σ₁ … σₙ at the point 1, 2, …, n. */
export function checkAtPoint<T>(p: Multinomial<T>, inSigmas: Multinomial<T>, name: Tex, t: Translator): Block[] {
  const { field } = p;
  const one = new Polynomial(field, [field.one], 'x');
  const point = p.letters.map((_, k) => field.fromRational(rational(k + 1)));
  const elementary = elementaryOfRoots(point.reduce((g, root) => g.mul(one.linear(root)), one));
  const direct = valueAt(p, point);
  verify(field.equals(direct, valueAt(inSigmas, elementary)), 'both forms agree at a point');
  const values = new Map(valuesNamed(field, 'sigma', elementary));
  const equalities = (pairs: readonly (readonly [string, E.Expr])[]): Tex =>
    commaList(pairs.map(valueOfLetter), MAX_LISTED);
  return [
    text(
      t('vieta-check-point', {
        name,
        point: equalities(p.letters.map((letter, k) => [letter, field.express(point[k])])),
        sigmas: equalities([...values]),
        value: toTex(field.express(direct)),
      }),
    ),
    formula(chain(brief(inSigmas), brief(withValues(inSigmas.express(), values)), field.express(direct))),
  ];
}
