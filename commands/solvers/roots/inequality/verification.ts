import type Fraction from 'fraction.js';
import * as E from '../../../../src/algebra/expressions/expression.js';
import { surdValue } from '../../../../src/algebra/expressions/surd-value.js';
import * as S from '../../../../src/algebra/fields/surd.js';
import { holdsFor, type Inequality, type SolvedInequalities } from '../../../../src/algebra/location/inequalities.js';
import { heightOf } from '../../../../src/algebra/location/real-numbers.js';
import { surdOf } from '../../../../src/algebra/roots/derivation.js';
import { tex, words } from '../../../../src/notation/tex.js';
import { attempt, Refusal, verify } from '../../../../src/refusal.js';
import { table, text } from '../../../../src/solution/blocks.js';
import type { Block, Cell } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { compared } from './writing.js';

/** Past these, the page only says that the check was made. */
const MAX_ROWS = 12;
const MAX_VALUE_BITS = 50;

/** x⁰ is 1 as a polynomial, also at 0. */
const withoutZeroPowers = (expr: E.Expr): E.Expr => {
  const inner = E.mapChildren(expr, withoutZeroPowers);
  return inner.kind === 'power' && E.isZero(inner.exponent)
    ? E.sum(E.ONE, { kind: 'product', factors: [E.ZERO, inner.base] })
    : inner;
};

/** Puts a number from each interval, and each rational point, into the inequalities as they were typed. */
export function checkBlocks({ domain, charts, points, samples }: SolvedInequalities, t: Translator): Block[] {
  const sidesAt = ({ left, right }: Inequality, value: Fraction): S.Surd[] => {
    const values = new Map([[domain.variable, E.rational(value)]]);
    return [left, right].map((side) => surdValue(E.substitute(withoutZeroPowers(side), values), domain.surds));
  };
  const holds = ({ relation }: Inequality, [left, right]: readonly S.Surd[]): boolean =>
    holdsFor(relation, S.compare(left, right));

  for (const [k, { root }] of points.entries()) {
    const value = surdOf(root);
    if (!value || !S.isRational(value)) continue;
    for (const { given, cells } of charts) {
      const sides = attempt(() => sidesAt(given, value));
      verify(
        cells[2 * k + 1] === (!(sides instanceof Refusal) && holds(given, sides)),
        'each point is rightly in or out',
      );
    }
  }
  const values = samples.map((sample) => charts.map(({ given }) => sidesAt(given, sample)));
  const rows = values.map((own, k): Cell[] => [
    tex`${E.letter(domain.variable)} = ${samples[k]}`,
    ...charts.map(({ given, cells }, n): Cell => {
      const isTrue = holds(given, own[n]);
      verify(isTrue === cells[2 * k], 'a number from each interval agrees with its sign');
      const verdict = words(t(isTrue ? 'inequality-true' : 'inequality-false'));
      return {
        tex: `${compared(own[n][0], given.relation, own[n][1])}\\quad ${verdict}`,
        tone: isTrue ? 'accent' : 'muted',
      };
    }),
  ]);
  const isShown = rows.length <= MAX_ROWS && heightOf([...samples, ...values.flat(2)]) <= MAX_VALUE_BITS;
  return isShown
    ? [text(t('inequality-check', { count: charts.length })), table(rows, { headerColumns: 1 })]
    : [text(t('inequality-checked'))];
}
