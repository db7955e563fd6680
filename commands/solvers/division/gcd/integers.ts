import * as E from '../../../../src/algebra/expressions/expression.js';
import { abs, extendedGcd, gcd } from '../../../../src/algebra/integers/integers.js';
import { factor, tex, toTex } from '../../../../src/notation/tex.js';
import { verify } from '../../../../src/refusal.js';
import { formula, step, text } from '../../../../src/solution/blocks.js';
import type { Step, Working } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { chain } from '../../steps/equations.js';
import { applied } from '../../steps/euclid.js';
import {
  backSubstitutionStep,
  type IntegerGcd,
  integerCombination,
  integerGcd,
  shortDivisions,
} from '../../steps/integer-chain.js';
import { integersByFactors } from '../by-factors.js';
import { positiveSteps } from '../positive-steps.js';

function pairByPair([first, ...others]: readonly bigint[], method: string, t: Translator): IntegerGcd {
  const steps = others.length > 1 ? [step(t('gcd-pairs'))] : [];
  let common = first;
  for (const [k, n] of others.entries()) {
    if (common === 1n && k > 0) return { value: common, steps: [...steps, step(t('gcd-already-one'))] };
    const pair = integerGcd(common, n, t, method);
    steps.push(...pair.steps);
    common = pair.value;
  }
  return { value: common, steps };
}

function bezoutSteps(a: bigint, b: bigint, method: string, identity: string, t: Translator): Step[] {
  const divisions = method === 'euclid' && a * b !== 0n ? shortDivisions(abs(a), abs(b)) : undefined;
  if (a * b === 0n || divisions?.length === 1) return [step(t('gcd-bezout-plain'), identity)];
  if (divisions === undefined) return [step(t('gcd-bezout-extended'), identity)];
  return [backSubstitutionStep(divisions, t), ...(a < 0n || b < 0n ? [step(t('gcd-bezout-signs'), identity)] : [])];
}

/** For integers that are not all zero. */
export function gcdOfIntegers(integers: readonly bigint[], method: string, t: Translator): Working {
  const positive = integers.filter((n) => n !== 0n).map(abs);
  const { value: d, steps } =
    method === 'factors' ? integersByFactors('gcd', positive, t) : pairByPair(positive, method, t);
  const cofactors = integers.map((n) => n / d);
  verify(integers.every((n) => n % d === 0n) && cofactors.reduce(gcd) === 1n, 'the cofactors are whole and coprime');
  const asked = applied('gcd', integers.map(toTex), t);
  const working = {
    problem: [text(t('gcd-find', { asked }))],
    steps: [...positiveSteps(integers, 'gcd', t), ...steps],
    answer: [formula(tex`${asked} = ${d}`)],
    verification: integers.map((n, k) => formula(tex`${n} = ${d} \cdot ${factor(cofactors[k])}`)),
    data: { gcd: String(d) },
  };
  if (integers.length > 2) return { ...working, verification: [...working.verification, text(t('gcd-cofactors'))] };

  const [a, b] = integers;
  const { u, v } = extendedGcd(a, b);
  verify(a * u + b * v === d, 'au + bv = d');
  const combination = integerCombination(a, u, b, v);
  return {
    ...working,
    problem: [text(t('gcd-find-pair', { asked, combination: tex`${a} u + ${factor(b)} v` }))],
    steps: [...working.steps, ...bezoutSteps(a, b, method, tex`${d} = ${combination}`, t)],
    answer: [...working.answer, formula(tex`u = ${u}, \quad v = ${v}`)],
    verification: [
      ...working.verification,
      formula(chain(combination, toTex(E.sum(E.integer(a * u), E.integer(b * v))), toTex(d))),
    ],
    data: { ...working.data, u: String(u), v: String(v) },
  };
}
