import * as E from '../../../../src/algebra/expressions/expression.js';
import { euclidTable } from '../../../../src/algebra/integers/integer-euclid.js';
import { abs, extendedGcd } from '../../../../src/algebra/integers/integers.js';
import { factor, tex, toTex } from '../../../../src/notation/tex.js';
import { Refusal, verify } from '../../../../src/refusal.js';
import { formula, step, table, text } from '../../../../src/solution/blocks.js';
import type { Step, Working } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { chain } from '../../steps/equations.js';
import { applied } from '../../steps/euclid.js';
import { integerCombination, integerGcd, shortDivisions } from '../../steps/integer-chain.js';
import { positiveSteps } from '../positive-steps.js';

/** The steps to the gcd of a, b > 0 and its table, the last of which ends with `identity`. */
function tableSteps(a: bigint, b: bigint, identity: string, t: Translator): Step[] {
  const { steps } = integerGcd(a, b, t);
  const divisions = shortDivisions(a, b);
  if (divisions === undefined) return [...steps, step(t('gcd-bezout-extended'), identity)];
  if (divisions.length === 1) return [...steps, step(t('gcd-bezout-plain'), identity)];
  const [{ dividend, divisor }] = divisions;
  const rows = [
    [dividend, '', 1n, 0n],
    [divisor, '', 0n, 1n],
    ...euclidTable(divisions).map(({ remainder, quotient, u, v }) => [remainder, quotient, u, v]),
  ].map(([r, q, u, v]) => (a < b ? [r, q, v, u] : [r, q, u, v]).map(toTex));
  const block = table([['r_k', 'q_k', 'u_k', 'v_k'], ...rows], { headerRows: 1 });
  return [
    ...steps,
    step(t('bezout-table', { combination: tex`${a} u_k + ${b} v_k` }), block),
    step(t('bezout-last-row'), identity),
  ];
}

/** For a and b that are not both zero. */
export function bezoutOfIntegers([a, b, asked]: readonly bigint[], t: Translator): Working {
  const base = extendedGcd(a, b);
  const h = asked ?? base.gcd;
  if (h % base.gcd !== 0n) throw new Refusal('domain', 'bezout-not-multiple', { gcd: String(base.gcd) });
  const cofactor = h / base.gcd;
  const [u, v] = [base.u * cofactor, base.v * cofactor];
  verify(a * u + b * v === h, 'au + bv = h');
  const identity = tex`${base.gcd} = ${integerCombination(a, base.u, b, base.v)}`;
  const combination = integerCombination(a, u, b, v);
  const right = asked === undefined ? applied('gcd', [toTex(a), toTex(b)], t) : toTex(h);
  return {
    problem: [text(t('bezout-integers-problem', { equation: tex`${a} u + ${factor(b)} v = ${right}` }))],
    steps: [
      ...positiveSteps([a, b], 'gcd', t),
      ...(a * b === 0n ? [step(t('gcd-bezout-plain'), identity)] : tableSteps(abs(a), abs(b), identity, t)),
      ...(cofactor === 1n
        ? []
        : [step(t('bezout-multiply', { cofactor: toTex(cofactor) }), tex`${h} = ${combination}`)]),
    ],
    answer: [formula(tex`u = ${u}, \quad v = ${v}`)],
    verification: [formula(chain(combination, toTex(E.sum(E.integer(a * u), E.integer(b * v))), toTex(h)))],
    data: { u: String(u), v: String(v) },
  };
}
