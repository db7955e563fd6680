import {
  bezoutSystem,
  equationCount,
  type Multipliers,
  smallPoints,
  unknownCounts,
} from '../../../../src/algebra/division/bezout.js';
import * as E from '../../../../src/algebra/expressions/expression.js';
import type { Polynomial } from '../../../../src/algebra/polynomials/polynomial.js';
import { tex, toTex } from '../../../../src/notation/tex.js';
import { verify } from '../../../../src/refusal.js';
import { step, table } from '../../../../src/solution/blocks.js';
import type { Step } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { system as braced, linearEquation, valuesOfUnknowns } from '../../steps/equations.js';
import { applied } from '../../steps/euclid.js';
import { shortGcd } from '../polynomial-chain.js';

const MAX_EQUATIONS = 14;
/** Further points have powers too large to work with by hand. */
const MAX_POINTS = 9;

/** Whether the system is one that a page can hold. */
export const suitsCoefficients = <T>(f: Polynomial<T>, g: Polynomial<T>, h: Polynomial<T>): boolean =>
  f.degree > 0 && g.degree > 0 && Math.max(f.degree + g.degree, h.degree + 1) <= MAX_EQUATIONS;

/** Whether a few points are enough, and the field has as many. */
export function suitsValues<T>(f: Polynomial<T>, g: Polynomial<T>, h: Polynomial<T>, gcd: Polynomial<T>): boolean {
  const count = equationCount(f, g, unknownCounts(f, g, h, gcd.degree));
  const p = f.field.characteristic;
  return suitsCoefficients(f, g, h) && count <= MAX_POINTS && (p === 0n || p >= count);
}

/** uf + vg = h by undetermined coefficients, for h divisible by the gcd. The equations come from powers or values. */
export function byCoefficients<T>(
  f: Polynomial<T>,
  g: Polynomial<T>,
  h: Polynomial<T>,
  t: Translator,
  byValues: boolean,
): Multipliers<T> & { steps: Step[] } {
  const { field } = f;
  const { value: gcd, steps } = shortGcd(f, g, `d = ${applied('gcd', ['f', 'g'], t)}`, t);
  const counts = unknownCounts(f, g, h, gcd.degree);
  const points = byValues ? smallPoints(f, equationCount(f, g, counts)) : undefined;
  const system = bezoutSystem(f, g, h, counts, points);
  verify(system !== undefined, 'a multiple of the gcd is a combination of f and g');

  const x = E.letter(f.variable);
  const letters = ['a', 'b'].map((name, side) =>
    Array.from({ length: counts[side] }, (_, k) => E.letter(`${name}${counts[side] - 1 - k}`)),
  );
  const [u, v] = letters.map((side) =>
    E.sum(...side.map((letter, k) => E.product(letter, E.power(x, side.length - 1 - k)))),
  );
  const unknowns = letters.flat();
  const equations = system.rows.map((row, k) => [
    points ? tex`${x} = ${field.express(points[k])}` : toTex(E.power(x, system.rows.length - 1 - k)),
    linearEquation(field, row, unknowns),
  ]);
  const variable = toTex(x);
  const valueRows = points?.map((point) =>
    [point, ...[f, g, h].map((p) => p.evaluate(point))].map((value) => toTex(field.express(value))),
  );
  const comparing = valueRows
    ? [
        step(
          t('bezout-points', { variable, count: valueRows.length }),
          table([[variable, 'f', 'g', 'uf + vg'], ...valueRows], { headerRows: 1, headerColumns: 1 }),
        ),
        step(t('bezout-substitute'), table(equations, { headerColumns: 1 })),
      ]
    : [step(t('bezout-equate', { variable }), table(equations, { headerColumns: 1 }))];
  return {
    u: system.u,
    v: system.v,
    steps: [
      ...steps,
      step(
        t(h.degree < f.degree + g.degree - gcd.degree ? 'bezout-form' : 'bezout-form-high'),
        tex`u = ${u}, \quad v = ${v}`,
        tex`${E.sum(E.product(u, f.express()), E.product(v, g.express()))} = ${h}`,
      ),
      ...comparing,
      step(t('bezout-eliminate'), ...braced(system.triangular.map((row) => linearEquation(field, row, unknowns)))),
      step(t('bezout-solve'), valuesOfUnknowns(field, unknowns.toReversed(), system.solution.toReversed())),
    ],
  };
}
