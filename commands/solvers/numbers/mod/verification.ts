import * as E from '../../../../src/algebra/expressions/expression.js';
import { abs, mod } from '../../../../src/algebra/integers/integers.js';
import { powersByHalving } from '../../../../src/algebra/modular/powers.js';
import { Reduction } from '../../../../src/algebra/modular/reduction.js';
import type { Stage } from '../../../../src/algebra/modular/trace.js';
import { factor, tex } from '../../../../src/notation/tex.js';
import { verify } from '../../../../src/refusal.js';
import { formula, text } from '../../../../src/solution/blocks.js';
import type { Block } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { briefNumber, congruent } from '../writing.js';
import { divisionTex, residueTable } from './steps.js';

const MAX_VALUE_SHOWN = 10n ** 24n;
const MAX_TABLES = 3;
const MAX_TABLE_EXPONENT = 2n ** 20n;
const MAX_TABLE_MODULUS = 10n ** 6n;

/** The powers in an expression that are not inside another, nor in a fraction. */
function outerPowers(expr: E.Expr): (E.Expr & { kind: 'power' })[] {
  if (expr.kind === 'power') return [expr];
  return expr.kind === 'quotient' || expr.kind === 'call' ? [] : E.children(expr).flatMap(outerPowers);
}

/** A power of a number worked out anew with no period, or for a tower with the period that all residues share. */
function powerBlocks(power: E.Expr & { kind: 'power' }, modulus: bigint, t: Translator): Block[] {
  const direct = new Reduction('direct');
  const [base, size] = [direct.sizeOf(power.base), direct.sizeOf(power.exponent)];
  if (typeof base !== 'bigint' || abs(base) > MAX_VALUE_SHOWN) return [];
  const residue = direct.residue(power, modulus);
  const last = direct.stages.at(-1);
  const period = direct.stages.find((stage) => stage.kind === 'exponent' && stage.expr === power.exponent)?.modulus;
  const exponent = period && last?.kind === 'squaring' ? last.exponent : size;
  if (typeof exponent !== 'bigint' || exponent < 2n || exponent > MAX_TABLE_EXPONENT) return [];

  const powers = powersByHalving(mod(base, modulus), exponent, modulus);
  verify(powers[powers.length - 1].residue === residue, 'halving the exponent gives the same residue');
  const columns = powers.map((entry) => [entry.exponent, entry.residue] as const);
  const lowering = period && { period: `${period}`, lowered: congruent([power.exponent, exponent], period) };
  return [...(lowering ? [text(t('mod-check-period', lowering))] : []), residueTable(`${factor(base)}^k`, columns)];
}

function byHalving(expr: E.Expr, modulus: bigint, t: Translator): Block[] {
  const powers = modulus <= MAX_TABLE_MODULUS ? outerPowers(expr) : [];
  const tables = powers.length <= MAX_TABLES ? powers.flatMap((power) => powerBlocks(power, modulus, t)) : [];
  return [text(t(tables.length > 0 ? 'mod-check-halving' : 'mod-check')), ...tables];
}

/** Finds the residue again without the shortcuts that the steps took, and shows as much of that as is short. */
export function residueCheck(
  expr: E.Expr,
  modulus: bigint,
  residue: bigint,
  byHand: readonly Stage[],
  t: Translator,
): Block[] {
  const direct = new Reduction('direct');
  verify(direct.residue(expr, modulus) === residue, 'the direct computation gives the same residue');
  const [first] = direct.stages;
  if (direct.stages.length === 1 && first.kind === 'remainder' && abs(first.value) < MAX_VALUE_SHOWN) {
    const { value } = first;
    const multiple = tex`${value} - ${residue} = ${value - residue} = ${modulus} \cdot ${factor((value - residue) / modulus)}`;
    const isDivided = byHand.length === 1 && byHand[0].kind === 'remainder';
    return [formula(isDivided ? multiple : tex`${expr} = ${divisionTex(value, modulus)}`)];
  }
  const last = byHand.at(-1);
  if (last?.kind !== 'inverse' || expr.kind !== 'power') return last ? byHalving(expr, modulus, t) : [];
  verify((last.of * residue - 1n) % modulus === 0n, 'the product with the inverse is 1');
  return [formula(briefNumber(tex`${last.of} \cdot ${residue} = ${divisionTex(last.of * residue, modulus)}`))];
}
