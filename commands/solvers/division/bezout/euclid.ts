import { type Multipliers, rescaleBezout } from '../../../../src/algebra/division/bezout.js';
import { type EuclidChain, euclidChain } from '../../../../src/algebra/division/euclid.js';
import type { Bezout } from '../../../../src/algebra/division/gcd.js';
import type { Polynomial } from '../../../../src/algebra/polynomials/polynomial.js';
import { plain } from '../../../../src/notation/plain.js';
import { brief, type Tex, tex, toTex } from '../../../../src/notation/tex.js';
import { formula, step, table } from '../../../../src/solution/blocks.js';
import type { Block, Step } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { applied, briefProduct } from '../../steps/euclid.js';
import { combinationOf, conclusionStep, rowNames } from '../polynomial-chain.js';

/** Characters in a row of the table, past which its entries are written as lines. */
const MAX_ROW_LENGTH = 85;

function tableBlocks<T>(chain: EuclidChain<T>): Block[] {
  const nameOf = rowNames(chain);
  const [{ dividend, divisor }] = chain.divisions;
  const rows = chain.divisions.filter(({ remainder }) => !remainder.value.isZero);
  if (rows.some(({ quotient, remainder: { u, v } }) => [quotient, u, v].map(plain).join('').length > MAX_ROW_LENGTH)) {
    return rows.flatMap(({ remainder: { u, v } }, k) => [
      formula(`u_{${k + 1}} = ${brief(u)}`),
      formula(`v_{${k + 1}} = ${brief(v)}`),
    ]);
  }
  const cells = [
    ...[dividend, divisor].map((row) => [nameOf(row), '', row.u, row.v]),
    ...rows.map(({ quotient, remainder }) => [nameOf(remainder), quotient, remainder.u, remainder.v]),
  ];
  return [
    table([['', 'q_k', 'u_k', 'v_k'], ...cells.map((row) => row.map(toTex))], { headerRows: 1, headerColumns: 1 }),
  ];
}

function identitySteps<T>(f: Polynomial<T>, g: Polynomial<T>, { gcd, u, v }: Bezout<T>, t: Translator): Step[] {
  const identity = tex`d = ${combinationOf({ value: gcd, u, v })}`;
  const found = `d = ${applied('gcd', ['f', 'g'], t)} = ${brief(gcd)}`;
  if (f.isZero || g.isZero) return [step(t('gcd-only', { name: f.isZero ? 'g' : 'f' }), found, identity)];
  const chain = euclidChain(f, g, false);
  if (chain === undefined) return [step(t('bezout-long'), found, 'd = uf + vg')];
  const nameOf = rowNames(chain);
  const lines = chain.divisions.map(({ dividend, divisor, quotient, remainder }, k): Tex => {
    const head = tex`${nameOf(dividend)} = ${nameOf(divisor)} q_{${k + 1}}`;
    const value = `q_{${k + 1}} = ${brief(quotient)}`;
    return remainder.value.isZero
      ? `${head}, \\quad ${value}`
      : tex`${head} + ${nameOf(remainder)}, \quad ${value}, \quad ${nameOf(remainder)} = ${brief(remainder.value)}`;
  });
  const opening = [...(lines.length > 0 ? [step(t('bezout-divide'), ...lines)] : []), conclusionStep(chain, t)];
  if (chain.start.includes(chain.last)) return [...opening, step(t('gcd-bezout-plain'), identity)];
  const { field, leading } = chain.last.value;
  const ending = field.equals(leading, field.one)
    ? t('bezout-last-row')
    : t('bezout-last-row-scaled', { leading: toTex(field.express(leading)) });
  return [
    ...opening,
    step(t('bezout-table', { combination: 'u_k f + v_k g' }), ...tableBlocks(chain)),
    step(ending, identity),
  ];
}

/** uf + vg = h by the table of Euclid's algorithm, for h divisible by the gcd. */
export function byEuclid<T>(
  f: Polynomial<T>,
  g: Polynomial<T>,
  h: Polynomial<T>,
  identity: Bezout<T>,
  t: Translator,
): Multipliers<T> & { steps: Step[] } {
  const steps = identitySteps(f, g, identity, t);
  const { cofactor, product, excess, u, v } = rescaleBezout(f, g, identity, h);
  if (!h.equals(identity.gcd)) {
    const multiplied = combinationOf({ value: h, u: product, v: identity.v.mul(cofactor) });
    steps.push(step(t('bezout-multiply', { cofactor: `h/d = ${brief(cofactor)}` }), tex`h = ${multiplied}`));
  }
  if (!excess.isZero) {
    steps.push(
      step(
        t('bezout-lower'),
        `${brief(product)} = ${briefProduct(g.divideExactly(identity.gcd), excess)} + u`,
        `u = ${brief(u)}`,
        `v = \\frac{h - uf}{g} = ${brief(v)}`,
      ),
    );
  }
  return { u, v, steps };
}
