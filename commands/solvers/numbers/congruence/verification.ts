import * as E from '../../../../src/algebra/expressions/expression.js';
import { gcd } from '../../../../src/algebra/integers/integers.js';
import { residuesModulo, valueModulo } from '../../../../src/algebra/modular/congruence.js';
import type { ResidueClasses } from '../../../../src/algebra/modular/systems.js';
import { LIMITS } from '../../../../src/limits.js';
import { brief, type Tex, tex, toTex } from '../../../../src/notation/tex.js';
import { Refusal, verify } from '../../../../src/refusal.js';
import { formula, table, text } from '../../../../src/solution/blocks.js';
import type { Block } from '../../../../src/solution/solution.js';
import type { Translator } from '../../../../src/solution/solver.js';
import { briefNumber } from '../writing.js';
import { type Congruence, classesTex, commonModulus, expressed, MAX_TRIAL_WORK } from './problem.js';

const MAX_SOLUTIONS_SHOWN = 5;
const MAX_LINES = 9;
const MAX_COEFFICIENTS = 12;
const MAX_TABLE_MODULUS = 12n;

/** The congruence as it was given, with a number put for the unknown. */
function substituted({ left, right, variable, modulus }: Congruence, x: bigint): Tex {
  const [first, second] = [left, right].map((side) => expressed(side, variable, x));
  const value = left.reduceRight((sum, c) => sum * x + c, 0n);
  const evaluated = [...new Set([toTex(first), toTex(value)])].join(' = ');
  return briefNumber(tex`${evaluated} \equiv ${second} \pmod{${modulus}}`);
}

function tableOfSides({ left, right, variable, modulus }: Congruence): Block {
  const residues = residuesModulo(modulus);
  const rows = [left, right].map((side) => [
    brief(expressed(side, variable), 4),
    ...residues.map((x) => `${valueModulo(side, x, modulus)}`),
  ]);
  return table([[toTex(E.letter(variable)), ...residues.map(String)], ...rows], { headerRows: 1, headerColumns: 1 });
}

/** Puts the solutions into the congruences as they were given; where there are none, every residue of a small modulus. */
export function substitutionCheck(given: readonly Congruence[], solutions: readonly bigint[], t: Translator): Block[] {
  const sizes = given.map(({ left, right }) => left.length + right.length);
  const [size, m] = [BigInt(sizes.reduce((a, b) => a + b)), commonModulus(given)];
  const holds = (x: bigint): boolean =>
    given.every(({ left, right, modulus }) => valueModulo(left, x, modulus) === valueModulo(right, x, modulus));
  if (size * BigInt(solutions.length) > 2n * MAX_TRIAL_WORK) throw new Refusal('limit', 'effort');
  verify(solutions.every(holds), 'each solution satisfies every congruence');
  if (solutions.length === 0) {
    if (m * size > LIMITS.residues) return [];
    verify(!residuesModulo(m).some(holds), 'no residue is a solution');
    if (given.length > 1) return [text(t('congruence-system-check-none', { m: `${m}` }))];
    return [text(t('congruence-check-none')), ...(m > MAX_TABLE_MODULUS ? [] : [tableOfSides(given[0])])];
  }
  const count =
    Math.max(...sizes) > MAX_COEFFICIENTS ? 0 : Math.min(MAX_SOLUTIONS_SHOWN, Math.floor(MAX_LINES / given.length));
  const lines = solutions.slice(0, count).flatMap((x) => given.map((one) => formula(substituted(one, x))));
  return count < solutions.length ? [...lines, text(t('congruence-check-all'))] : lines;
}

/** Linear congruences have no common solution just when two of them differ modulo the gcd of their moduli. */
export function contradiction(parts: readonly ResidueClasses[], x: Tex, t: Translator): Block[] {
  const clash = (a: ResidueClasses, b: ResidueClasses): boolean =>
    (a.residues[0] - b.residues[0]) % gcd(a.modulus, b.modulus) !== 0n;
  const first = parts.find((one) => parts.some((other) => clash(one, other)));
  const second = first && parts.find((other) => clash(first, other));
  verify(second !== undefined, 'two of the congruences contradict each other');
  const pair = [first, second] as ResidueClasses[];
  const d = gcd(pair[0].modulus, pair[1].modulus);
  const lines = pair.map((one) => {
    const implied = classesTex(x, { residues: [one.residues[0] % d], modulus: d });
    return formula([...new Set([classesTex(x, one), implied])].join(' \\;\\Rightarrow\\; '));
  });
  return [text(t('congruence-system-check-clash', { d: briefNumber(d) })), ...lines];
}
