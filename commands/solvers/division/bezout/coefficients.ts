import { bezoutSystem, type Multipliers, unknownCounts } from '../../../../src/algebra/division/bezout.js';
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

/** Whether the system is one that a page can hold. */
export const suitsCoefficients = <T>(f: Polynomial<T>, g: Polynomial<T>, h: Polynomial<T>): boolean =>
  f.degree > 0 && g.degree > 0 && Math.max(f.degree + g.degree, h.degree + 1) <= MAX_EQUATIONS;

/** uf + vg = h by undetermined coefficients, for h divisible by the gcd. */
export function byCoefficients<T>(
  f: Polynomial<T>,
  g: Polynomial<T>,
  h: Polynomial<T>,
  t: Translator,
): Multipliers<T> & { steps: Step[] } {
  const { field } = f;
  const { value: gcd, steps } = shortGcd(f, g, `d = ${applied('gcd', ['f', 'g'], t)}`, t);
  const counts = unknownCounts(f, g, h, gcd.degree);
  const system = bezoutSystem(f, g, h, counts);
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
    toTex(E.power(x, system.rows.length - 1 - k)),
    linearEquation(field, row, unknowns),
  ]);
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
      step(t('bezout-equate', { variable: toTex(x) }), table(equations, { headerColumns: 1 })),
      step(t('bezout-eliminate'), ...braced(system.triangular.map((row) => linearEquation(field, row, unknowns)))),
      step(t('bezout-solve'), valuesOfUnknowns(field, unknowns.toReversed(), system.solution.toReversed())),
    ],
  };
}
